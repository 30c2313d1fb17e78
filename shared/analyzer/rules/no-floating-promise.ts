import { droppedValues } from '../facts/dropped.ts';
import type { Facts } from '../facts/facts.ts';
import { riskOfLooseTask } from '../facts/fan-out/loose-tasks.ts';
import { isDroppedByTask } from '../facts/limiter-use/dropped-work.ts';
import type { Rejection } from '../facts/rejections.ts';
import { repair } from '../fixes/repair.ts';
import type { FloatingPromise } from '../fixes/subject.ts';
import type { Clue, Rule, RuleContext } from '../rule.ts';
import { asMethodCall, isFunction, unwrap, type Node } from '../syntax.ts';
import { quote } from './quote.ts';

/** These return an array that is still kept elsewhere. */
const CHANGES_IN_PLACE = /^(splice|sort|reverse|fill)$/;

interface Floating {
  promise: Node;
  shape: FloatingPromise['shape'];
  rejection: Rejection;
}

export const noFloatingPromise: Rule = {
  name: 'no-floating-promise',
  summary: 'a promise, or an array of them, whose rejection reaches nobody',
  preset: 'recommended',
  severity: 'warning',
  hasFixes: true,
  options: {
    void: { description: 'Also report promises that are dropped with `void`.', default: false },
  },
  check(context) {
    const { file, facts, options } = context;
    for (const statement of file.nodesOfType('ExpressionStatement')) {
      const floating = firstFloating(context, droppedValues(statement.expression, options.void === true));
      if (floating === undefined || riskOfLooseTask(facts, statement)?.isLikely) continue;
      if (isDroppedByTask(facts, floating.promise)) continue;
      const { promise, shape, rejection } = floating;
      context.report({
        node: statement,
        message: describe(context, floating),
        evidence: [...definitionClues(context, promise), ...rejection.clues],
        repair: () => repair({ kind: 'floating', statement, promise, shape }, context),
      });
    }
  },
};

function firstFloating(context: RuleContext, dropped: readonly Node[]): Floating | undefined {
  let found: Floating | undefined;
  for (const value of dropped) found ??= asFloating(context, value);
  return found;
}

function asFloating({ facts }: RuleContext, dropped: Node): Floating | undefined {
  const promise = dropped.type === 'AwaitExpression' ? unwrap(dropped.argument) : dropped;
  const isArray = promise !== dropped || facts.promise(promise) !== 'yes';
  if (isArray && !isArrayOfPromises(facts, promise)) return undefined;
  if (facts.isTrackedElsewhere(promise)) return undefined;
  const rejection = isArray ? facts.rejectionOfItems(promise) : facts.rejectionOf(promise);
  if (rejection === undefined) return undefined;
  const chained = asMethodCall(promise);
  const rethrows =
    chained?.method === 'catch' && chained.call.arguments.some((handler) => facts.functionsOf(handler).length > 0);
  return { promise, rejection, shape: isArray ? 'array' : rethrows ? 'rethrowing-catch' : 'promise' };
}

function isArrayOfPromises(facts: Facts, node: Node): boolean {
  if (!facts.surelyHoldsPromises(node) || CHANGES_IN_PLACE.test(asMethodCall(node)?.method ?? '')) return false;
  const type = facts.collectionType(node);
  return type === 'array' || type === 'unknown';
}

function definitionClues({ facts }: RuleContext, promise: Node): Clue[] {
  const [fn] = promise.type === 'CallExpression' ? facts.functionsOf(promise.callee) : [];
  return fn?.name && fn.isAsync && fn.hasBody ? [{ site: fn, note: `\`${fn.name}\` is async` }] : [];
}

function describe({ file }: RuleContext, { promise, shape }: Floating): string {
  if (shape === 'array') return 'Nothing waits for the promises in this array, so a rejection goes unhandled.';
  if (shape === 'rethrowing-catch') return 'The last `.catch` fails again, so the rejection still goes unhandled.';
  if (/^(then|finally)$/.test(asMethodCall(promise)?.method ?? ''))
    return 'This chain has no `.catch` at its end, so a rejection goes unhandled.';
  const isNamed = promise.type === 'CallExpression' && !isFunction(unwrap(promise.callee));
  return `Nothing awaits or catches ${isNamed ? quote(file, promise.callee) : 'this promise'}, so a rejection goes unhandled.`;
}
