import type { Launch } from '../../fixes/subject.ts';
import { CHAIN_METHODS } from '../../summary/calls.ts';
import type { CallTerm } from '../../summary/terms.ts';
import { asMethodCall, unwrap, type NodeOf } from '../../syntax.ts';
import type { Facts } from '../facts.ts';
import { collectionOf, loopsAround } from './launches.ts';
import { riskOf, type Risk } from './risk.ts';

/** The summary rules most statements out, with no walk up the tree. */
function mayBeRepeated(call: CallTerm | undefined): boolean {
  return call !== undefined && (call.loop !== undefined || call.owner.passedTo !== undefined);
}

/**
 * The flood from a statement that a loop repeats, and whose task nothing joins. A bare call is also a floating
 * promise; it counts as a flood, and not as that, only where the flood is plain to see.
 */
export function riskOfLooseTask(
  facts: Facts,
  statement: NodeOf<'ExpressionStatement'>,
  possible: boolean = false,
): Risk | undefined {
  const { expression } = statement;
  const isVoided = expression.type === 'UnaryExpression' && expression.operator === 'void';
  const task = unwrap(isVoided ? expression.argument : expression);
  if (task.type !== 'CallExpression' || !mayBeRepeated(facts.callOf(task))) return undefined;
  const [loop] = loopsAround(facts, statement);
  if (loop === undefined) return undefined;
  const external = facts.externalOf(task.callee);
  const takesCallback = external !== undefined && facts.references.catalog.io(external)?.style === 'callback';
  if (!takesCallback && (facts.promise(task) !== 'yes' || facts.isTrackedElsewhere(task))) return undefined;

  const launch: Launch = { kind: 'loop', loop, collection: collectionOf(facts, loop), task };
  const risk = riskOf(facts, launch, undefined, possible);
  if (risk === undefined || takesCallback || isVoided || facts.rejectionOf(task) === undefined) return risk;
  const isPlain =
    risk.size.kind === 'grows' || (risk.work.trail.length === 1 && !CHAIN_METHODS.has(asMethodCall(task)?.method));
  return risk.isLikely && isPlain ? risk : undefined;
}
