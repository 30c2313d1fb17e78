import { type Node, type NodeOf } from '../syntax.ts';
import { appended } from './create.ts';
import { lowerAll, lowerExpression } from './expressions.ts';
import { lastName, methodOf, receiverOf, spell, UNKNOWN, type CallTerm, type Term, type Use } from './terms.ts';
import type { Walk } from './walk.ts';

type CallLike = NodeOf<'CallExpression' | 'NewExpression' | 'TaggedTemplateExpression' | 'ImportExpression'>;

/** `import()` is summarised as a call of this global. */
export const DYNAMIC_IMPORT = 'import';

export const CHAIN_METHODS: ReadonlySet<string | undefined> = new Set(['then', 'catch', 'finally']);
export const COMBINATORS: ReadonlySet<string | undefined> = new Set(['all', 'allSettled', 'any', 'race']);
const ADDING_METHODS: ReadonlySet<string | undefined> = new Set(['push', 'unshift', 'add', 'set']);

export function lowerCall(walk: Walk, node: CallLike): Term {
  const callee = lowerCallee(walk, node);
  const args = lowerAll(walk, argumentsOf(node), node);
  const first = args[0];
  if (callee.kind === 'name' && callee.name === 'require' && first?.kind === 'literal') {
    return walk.importOf(String(first.value), node);
  }
  const call: CallTerm = {
    kind: 'call',
    module: walk.module,
    start: walk.startOf(node),
    callee,
    args,
    isNew: node.type === 'NewExpression',
    castTo: undefined,
    owner: walk.owner,
    use: 'kept',
    guard: walk.guard,
    loop: walk.loop,
  };
  for (const argument of args) if (argument.kind === 'function') argument.passedTo = call;
  walk.owner.calls = appended(walk.owner.calls, call);
  walk.module.calls.push(call);
  walk.index(node);
  if (node.type === 'CallExpression') walk.calleeNames.push(lastName(callee) ?? '');
  if (callee.kind === 'member') noteMethod(walk, call, callee.object);
  return call;
}

function lowerCallee(walk: Walk, node: CallLike): Term {
  if (node.type === 'ImportExpression') return { kind: 'name', name: DYNAMIC_IMPORT, variable: undefined };
  return lowerExpression(walk, node.type === 'TaggedTemplateExpression' ? node.tag : node.callee, node);
}

function argumentsOf(node: CallLike): readonly Node[] {
  if (node.type === 'ImportExpression') return node.options ? [node.source, node.options] : [node.source];
  return node.type === 'TaggedTemplateExpression' ? [node.quasi] : node.arguments;
}

function noteMethod(walk: Walk, call: CallTerm, receiver: Term): void {
  const method = methodOf(call);
  const first = call.args[0] ?? UNKNOWN;
  if (CHAIN_METHODS.has(method)) markUse(receiver, 'awaited');
  else if (COMBINATORS.has(method) && first.kind === 'array' && lastName(receiver) === 'Promise') {
    for (const element of first.elements) markUse(element, 'awaited');
  } else if (ADDING_METHODS.has(method)) {
    for (const value of method === 'set' ? call.args.slice(1) : call.args) {
      const addition = { value, owner: walk.owner, loop: walk.loop, start: call.start };
      walk.writes.push({ kind: 'addition', target: receiver, addition });
    }
  } else if (method === 'assign' && spell(receiver) === 'Object') {
    for (const value of call.args.slice(1))
      walk.writes.push({ kind: 'value', target: first, value, start: call.start });
  }
}

export function markUse(term: Term, use: Use): void {
  if (term.kind === 'call') term.use = use;
  else if (term.kind === 'either') for (const option of term.options) markUse(option, use);
}

/** The call that starts a chain of `.then`, `.catch` and `.finally`. */
export function chainStart(term: Term): Term {
  while (term.kind === 'call' && CHAIN_METHODS.has(methodOf(term))) term = receiverOf(term) ?? UNKNOWN;
  return term;
}
