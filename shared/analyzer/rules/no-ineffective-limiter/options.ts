import type { LimiterSignature, Outcome } from '../../catalog/limiter-signature.ts';
import { NAMES_FOR_A_LIMIT } from '../../catalog/limiter-signatures.ts';
import { riskOf } from '../../facts/fan-out/risk.ts';
import { constantOf, optionsIn, type Options } from '../../facts/limiter-use/options.ts';
import { callsOnLimiter, type LimiterUse } from '../../facts/limiter-use/uses.ts';
import { concrete } from '../../facts/values.ts';
import { nameTheCount, renameOption } from '../../fixes/limiter-misuse.ts';
import type { Report, RuleContext } from '../../rule.ts';
import { lastName, receiverOf, type Slot, type Term } from '../../summary/terms.ts';
import { asMethodCall, type Node } from '../../syntax.ts';
import { quote } from '../quote.ts';

const OUTCOMES: Record<Outcome, string> = {
  unbounded: 'runs every task at once',
  throws: 'throws',
  hangs: 'never starts a task',
  rejects: 'rejects every task',
};

type Configured = LimiterUse & { signature: LimiterSignature };

/** A limit that is missing, misspelt, misplaced or of no use. */
export function missingLimit(context: RuleContext, use: LimiterUse): Report | undefined {
  const { signature, args } = use;
  if (signature === undefined || !(signature.limits ?? signature.withoutLimit ?? signature.withZero)) return undefined;
  const configured = { ...use, signature };
  const { file, facts } = context;
  const given = args.options ?? args.count;
  if (given === undefined) return unlimited(context, configured);
  const isObject = concrete(facts.references.of(file.termOf(given))).some(({ kind }) => kind === 'object');
  if (args.options && !isObject && isNumber(context, given)) return bareCount(context, configured, given);
  if (args.count && facts.functionsOf(given).length > 0) return unlimited(context, configured);
  if (args.count && !(isObject && signature.limits)) return uselessValue(context, configured, file.termOf(given));
  const options = optionsIn(facts.references, file.termOf(given));
  return options && wrongOptions(context, configured, options);
}

function isNumber({ file, facts }: RuleContext, node: Node): boolean {
  return facts.numberOf(node) !== undefined || /concurrency$|^limit$/i.test(lastName(file.termOf(node)) ?? '');
}

function failure({ file }: RuleContext, { node }: LimiterUse, cause: string, outcome: Outcome): Report {
  return { node: node.callee, message: `${cause}, so ${quote(file, node.callee)} ${OUTCOMES[outcome]}.` };
}

function bareCount(context: RuleContext, use: Configured, count: Node): Report {
  const { limits: [option = ''] = [], required } = use.signature;
  const name = quote(context.file, use.node.callee);
  return {
    node: count,
    message: `${name} takes its limit as \`{ ${option}: … }\`. A bare number sets none.`,
    repair: required || use.node.arguments.at(-1) !== count ? undefined : () => nameTheCount(context, count, option),
  };
}

function uselessValue(context: RuleContext, use: Configured, limit: Term | Slot | undefined): Report | undefined {
  const { withZero, needsInteger } = use.signature;
  const value = constantOf(context.facts.references, limit);
  if (value === undefined || isSetLater(context, use)) return undefined;
  if (value === Infinity) return unlimited(context, use, 'The limit is `Infinity`', 'unbounded');
  if (value === 0 && withZero) return failure(context, use, 'The limit is 0', withZero);
  if (value === null) return unlimited(context, use);
  const isRefused = needsInteger && !(Number.isInteger(value) && Number(value) > 0);
  return isRefused ? failure(context, use, 'The limit is no positive whole number', 'throws') : undefined;
}

/** Whether one or two slips of the hand turn `meant` into `written`. */
function isTypoOf(meant: string, written: string): boolean {
  const letters = [...meant.toLowerCase()];
  const extra = [...written.toLowerCase()].filter((letter) => {
    const index = letters.indexOf(letter);
    return index === -1 || letters.splice(index, 1).length === 0;
  });
  return meant.length > 5 && meant[0] === written[0]?.toLowerCase() && extra.length + letters.length <= 2;
}

function wrongOptions(context: RuleContext, use: Configured, options: Options): Report | undefined {
  const { limits = [], required = [], pairs = [], withoutLimit = 'unbounded' } = use.signature;
  const [main = ''] = limits;
  const known = [...limits, ...required, ...pairs.flat()];
  for (const [written, slot] of options) {
    const meant = known.find((name) => isTypoOf(name, written)) ?? (NAMES_FOR_A_LIMIT.test(written) ? main : undefined);
    if (meant === undefined || known.includes(written) || options.has(meant)) continue;
    const message = `${quote(context.file, use.node.callee)} has no option \`${written}\`, so that sets no limit. Use \`${meant}\`.`;
    return { node: use.node.callee, message, repair: () => renameOption(context, use.node, slot, meant) };
  }
  const absent = required.find((name) => !options.has(name));
  if (absent) return failure(context, use, `\`${absent}\` is missing`, withoutLimit);
  for (const [first, second] of pairs) {
    if (options.has(first) === options.has(second)) continue;
    const [given, other] = options.has(first) ? [first, second] : [second, first];
    return { node: use.node.callee, message: `\`${given}\` does nothing without \`${other}\`.` };
  }
  const given = limits.filter((name) => options.has(name));
  if (given.length === 0) return unlimited(context, use);
  const isOtherwiseLimited = given.length > 1 && constantOf(context.facts.references, options.get(main)) !== 0;
  return isOtherwiseLimited ? undefined : uselessValue(context, use, options.get(main));
}

function isSetLater({ file, facts }: RuleContext, { call, signature: { setLaterBy = [] } }: Configured): boolean {
  const isAssigned = file.nodesOfType('AssignmentExpression').some(({ left }) => {
    const target = file.termOf(left);
    if (target.kind !== 'member' || !setLaterBy.includes(target.name ?? '')) return false;
    return facts.references.externalOf(target.object)?.call === call;
  });
  return isAssigned || callsOnLimiter(facts, call, setLaterBy).length > 0;
}

function unlimited(context: RuleContext, use: Configured, cause?: string, result?: Outcome): Report | undefined {
  const { withoutLimit, limits, makes, isGeneralPurpose, takes } = use.signature;
  const outcome = result ?? withoutLimit;
  if (outcome === undefined || isSetLater(context, use)) return undefined;
  const missing = limits && takes?.includes('options') ? `\`${limits[0]}\` is not set` : 'No limit is given';
  const report = failure(context, use, cause ?? missing, outcome);
  const { facts } = context;
  const { node, args } = use;
  const collection = args.items ?? args.tasks ?? (receiverOf(use.call) && asMethodCall(node)?.receiver);
  if (makes || outcome !== 'unbounded' || collection === undefined || node.type !== 'CallExpression') return report;
  const callback = args.task ?? args.worker;
  if (args.task && facts.returnsPromise(args.task) === 'no') return undefined;
  if (facts.size(collection).kind === 'small' || (callback && facts.workOfCallback(callback, node).limiter))
    return undefined;
  if (!isGeneralPurpose || callback === undefined) return report;
  const risk = riskOf(facts, { kind: 'map', call: node, collection, callback }, node, true);
  return risk && { ...report, onlyPossible: !risk.isLikely };
}
