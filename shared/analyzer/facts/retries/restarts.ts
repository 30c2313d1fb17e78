// Finds where a function starts itself again, and the failure that leads there.
import { lastName, type CallTerm, type FunctionTerm, type Term } from '../../summary/terms.ts';
import { asMethodCall, consumerOf, contains, enclosingFunction, endOf, ownNodes, startOf } from '../../syntax.ts';
import type { Call, FunctionNode, Node } from '../../syntax.ts';
import type { Facts } from '../facts.ts';
import { leaves } from '../leaks.ts';
import { isErrorCheck, meansFailure } from './failures.ts';
import { mayBeAttempt, mayPause } from './retry.ts';

const CALLS_ITS_ARGUMENT = /^(setTimeout|setImmediate|nextTick|catch|then|finally)$/;

/** A call by which a function starts itself again. */
export interface Restart {
  fn: FunctionNode;
  call: Call;
  /** The function's name, where it is called or handed to a timer or a chain. */
  name: Node;
}

/** The code that runs once `attempt` has failed. */
export interface Failure {
  handler: Node;
  attempt: Node;
}

/** `owner`, or a function around it, that has the term's last name. */
function functionNamedAs(term: Term, owner: FunctionTerm): FunctionTerm | undefined {
  const written = lastName(term);
  let self = written === undefined ? undefined : owner;
  while (self && self.name !== written) self = self.outer;
  return self;
}

function mayRestart({ callee, args, owner }: CallTerm): boolean {
  if (functionNamedAs(callee, owner)) return true;
  for (const argument of args) if (functionNamedAs(argument, owner)) return true;
  return false;
}

export function restartsIn(facts: Facts): Map<FunctionNode, Restart[]> {
  const { file } = facts;
  const restarts = new Map<FunctionNode, Restart[]>();
  // Most files have none, and the summary is quicker to search than the tree.
  if (!file.summary.calls.some(mayRestart)) return restarts;
  for (const call of file.nodesOfType('CallExpression')) {
    const { callee, owner } = facts.callOf(call) as CallTerm;
    for (const name of CALLS_ITS_ARGUMENT.test(lastName(callee) ?? '') ? call.arguments : [call.callee]) {
      const self = functionNamedAs(file.termOf(name), owner);
      if (self === undefined || !facts.functionsOf(name).includes(self)) continue;
      let node = enclosingFunction(call);
      while (node && file.termOf(node) !== self) node = enclosingFunction(node);
      if (node) restarts.set(node, [...(restarts.get(node) ?? []), { fn: node, call, name }]);
    }
  }
  return restarts;
}

function workAwaitedIn(facts: Facts, code: Node, before: Node): Node[] {
  return ownNodes(code)
    .filter((node) => node.type === 'AwaitExpression')
    .map(({ argument }) => argument)
    .filter((work) => endOf(work) <= startOf(before) && mayBeAttempt(facts, work));
}

/** What gave the result that a condition looks at: an `await`, a `.then`'s promise, or the call that calls back. */
function sourceOfResult(facts: Facts, test: Node): Node | undefined {
  const fn = enclosingFunction(test);
  const caller = fn && consumerOf(fn);
  const link = caller && asMethodCall(caller);
  return (
    (fn && workAwaitedIn(facts, fn, test).findLast((work) => mayPause(facts, work))) ??
    (link?.method === 'then' ? link.receiver : caller?.type === 'CallExpression' ? caller : undefined)
  );
}

function lastStatement(node: Node): Node {
  return (node.type === 'BlockStatement' ? node.body.at(-1) : undefined) ?? node;
}

/** The failure after which `outer` runs its child `inner`. */
function failureAt(facts: Facts, outer: Node, inner: Node): Partial<Failure> | undefined {
  if (outer.type === 'TryStatement' && inner === outer.handler)
    return { handler: inner, attempt: workAwaitedIn(facts, outer.block, inner)[0] };
  if ((outer.type === 'IfStatement' || outer.type === 'ConditionalExpression') && inner !== outer.test) {
    const failure = isErrorCheck(facts, outer.test) || meansFailure(facts, outer.test);
    return failure === (inner === outer.consequent)
      ? { handler: outer, attempt: sourceOfResult(facts, outer.test) }
      : undefined;
  }
  if (outer.type === 'BlockStatement') {
    // Success has left the function by now.
    for (const step of outer.body.filter((node) => endOf(node) <= startOf(inner))) {
      if (step.type === 'TryStatement' && step.handler && lastStatement(step.block).type === 'ReturnStatement')
        return { handler: outer, attempt: workAwaitedIn(facts, step.block, step.handler)[0] };
      if (
        step.type === 'IfStatement' &&
        leaves(lastStatement(step.consequent)) &&
        meansFailure(facts, step.test) === false
      )
        return { handler: outer, attempt: sourceOfResult(facts, step.test) };
    }
  }
  const link = outer.type === 'CallExpression' ? asMethodCall(outer) : undefined;
  const index = link?.method === 'catch' ? 0 : link?.method === 'then' ? 1 : -1;
  return link?.call.arguments[index] === inner ? { handler: inner, attempt: link.receiver } : undefined;
}

/** The outermost, since a `catch` may sort its errors further. */
export function failureBefore(facts: Facts, { fn, name }: Restart): Failure | undefined {
  let found: Failure | undefined;
  for (let inner = name; inner !== fn && inner.parent; inner = inner.parent) {
    const { handler, attempt } = failureAt(facts, inner.parent, inner) ?? {};
    if (handler && attempt && contains(fn, attempt)) found = { handler, attempt };
  }
  return found;
}
