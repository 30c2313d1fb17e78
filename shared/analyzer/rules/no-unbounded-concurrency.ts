import { withCommas } from '../../with-commas.ts';
import { combinatorOf, launchesOf } from '../facts/fan-out/launches.ts';
import { riskOfLooseTask } from '../facts/fan-out/loose-tasks.ts';
import { riskOf, type Risk } from '../facts/fan-out/risk.ts';
import type { MeasuredUse } from '../facts/measured.ts';
import { clueFor } from '../facts/work.ts';
import type { Repair } from '../finding.ts';
import { repair } from '../fixes/repair.ts';
import type { FanOut, Launch, Rate } from '../fixes/subject.ts';
import type { Clue, Rule, RuleContext } from '../rule.ts';
import { isTest } from '../summary/tests.ts';
import { asMethodCall, type Node } from '../syntax.ts';
import { quote } from './quote.ts';

const REDUCE_HAS_NO_FIX: Repair = {
  fixes: [],
  noFixReason: '`reduce` builds the list of tasks. Write it as `map` or `flatMap` first.',
};

export const noUnboundedConcurrency: Rule = {
  name: 'no-unbounded-concurrency',
  summary: 'I/O started once per item of a collection that can grow, with nothing capping it',
  preset: 'recommended',
  severity: 'warning',
  hasFixes: true,
  options: {
    possible: { description: 'Also report, as `info`, fan-outs that are only possible.', default: false, strict: true },
  },
  check(context) {
    const { file, facts, options } = context;
    const possible = options.possible === true;
    // In a test a flood is never more than possible.
    if (!possible && isTest(file.summary)) return;
    for (const call of file.callsMatching(/^(all|allSettled|any|race)$/)) {
      const combinator = combinatorOf(facts, call);
      if (combinator === undefined) continue;
      const risks = launchesOf(facts, call).flatMap((launch) => riskOf(facts, launch, call, possible) ?? []);
      reportFlood(context, call.callee, risks, { call, combinator });
    }
    for (const statement of file.nodesOfType('ExpressionStatement')) {
      const risk = riskOfLooseTask(facts, statement, possible);
      if (risk?.launch.kind === 'loop') reportFlood(context, risk.launch.task, [risk], undefined);
    }
  },
};

function reportFlood(context: RuleContext, node: Node, risks: Risk[], join: FanOut['join']): void {
  const worst = risks.find(({ use }) => use) ?? risks.find(({ isLikely }) => isLikely) ?? risks[0];
  if (worst === undefined) return;
  const { use } = worst;
  const launches = risks.filter(({ isLikely }) => isLikely === worst.isLikely).map(({ launch }) => launch);
  const measuredClues = use ? [{ site: use.request, note: `a saved audit measured ${use.measured.origin}` }] : [];
  context.report({
    node,
    message: `${describe(context, worst)} ${use ? quoteLimit(use) : 'Cap how many run together.'}`,
    evidence: [sizeClue(context, worst), ...clueFor(worst.work), ...measuredClues],
    onlyPossible: !worst.isLikely,
    repair: () =>
      launches.some(isReduce)
        ? REDUCE_HAS_NO_FIX
        : repair({ kind: 'fan-out', join, launches, rate: use && taskRate(use) }, context),
  });
}

function isReduce(launch: Launch): boolean {
  return launch.kind === 'map' && asMethodCall(launch.call)?.method === 'reduce';
}

function describe({ file }: RuleContext, { launch, size, work }: Risk): string {
  const item = size.origin === 'query' ? 'row' : 'item';
  const isCounted = launch.collection === undefined || launch.collection.type === 'ObjectExpression';
  const each = launch.collection && !isCounted ? `${item} of ${quote(file, launch.collection)}` : 'round of the loop';
  const count = size.max === undefined ? 'all' : `up to ${withCommas(size.max)}`;
  return `One ${work.unit} per ${each}, ${count} at once.`;
}

function quoteLimit({ measured: { origin, limit, windowMs } }: MeasuredUse): string {
  return `${origin} allows ${withCommas(limit)} requests in ${Number((windowMs / 1000).toFixed(1))} s.`;
}

function taskRate({ measured: { limit, windowMs }, requests }: MeasuredUse): Rate {
  const tasks = Math.floor(limit / requests);
  return tasks > 0 ? { limit: tasks, windowMs } : { limit: 1, windowMs: Math.ceil((windowMs * requests) / limit) };
}

function sizeClue({ file }: RuleContext, { launch, size }: Risk): Clue {
  const source = launch.collection ?? (launch.kind === 'map' ? launch.call : launch.loop);
  const note =
    size.max === undefined ? 'nothing in sight bounds how many there are' : `there can be ${withCommas(size.max)}`;
  return size.clue ?? { site: file.siteOf(source), note };
}
