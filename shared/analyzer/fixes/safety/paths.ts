// Names the things that code reads and changes, so that the two can be compared.
import type { IndexedFile } from '../../indexed-file.ts';
import type { Slot } from '../../summary/terms.ts';
import { asMethodCall, consumerOf, keyName, unwrap, withWrappers, type Node } from '../../syntax.ts';

/** `user.roles[i].name` has the root `user`, and the keys `roles` and, for any computed one, undefined. */
export interface Path {
  /** A variable, or `this`, or the name of a global. */
  root: Slot | string;
  keys: (string | undefined)[];
}

export interface Change {
  node: Node;
  path: Path;
  /** A variable gets another value. Otherwise an object is changed. */
  rebinds: boolean;
}

export const MUTATING_METHOD =
  /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|append|delete|clear|next|dequeue|set([A-Z]\w*)?)$/;

export function pathOf(file: IndexedFile, wrapped: Node): Path | undefined {
  const node = unwrap(wrapped);
  if (node.type === 'ThisExpression') return { root: 'this', keys: [] };
  if (node.type === 'Identifier') {
    return file.termOf(node).kind === 'name' ? { root: file.variableOf(node) ?? node.name, keys: [] } : undefined;
  }
  if (node.type !== 'MemberExpression') return undefined;
  const base = pathOf(file, node.object);
  return base && { root: base.root, keys: [...base.keys, keyName(node.property, node.computed)] };
}

/** Whether one of the two may be part of the other. */
export function overlap(first: Path, second: Path): boolean {
  const mayMatch = (key: string | undefined, index: number): boolean =>
    key === undefined || (second.keys[index] ?? key) === key;
  return first.root === second.root && first.keys.every(mayMatch);
}

export function isSamePath(first: Path, second: Path): boolean {
  return first.keys.length === second.keys.length && overlap(first, second);
}

export function spellPath({ root, keys }: Path): string {
  return (typeof root === 'string' ? root : root.name) + keys.map((key) => (key ? `.${key}` : '[…]')).join('');
}

/** Whether a value is stored in this variable or property, other than by a `let`, a `const` or a parameter. */
export function isAssigned(target: Node): boolean {
  const node = withWrappers(target);
  const { parent } = node;
  switch (parent?.type) {
    case 'AssignmentExpression':
    case 'ForOfStatement':
    case 'ForInStatement':
      return parent.left === node;
    case 'UpdateExpression':
      return true;
    case 'UnaryExpression':
      return parent.operator === 'delete';
    case 'AssignmentPattern':
      return parent.left === node && isAssigned(parent);
    case 'Property':
      return parent.value === node && parent.parent.type === 'ObjectPattern' && isAssigned(parent.parent);
    case 'ArrayPattern':
    case 'RestElement':
    case 'ObjectPattern':
      return isAssigned(parent);
    case 'VariableDeclarator':
      // One `var` serves every round of a loop.
      return parent.id === node && parent.parent.kind === 'var' && (parent.init !== null || isAssigned(parent.parent));
    default:
      return false;
  }
}

/** Whether this is the whole of a path, and not the object of a longer one. */
function endsPath(node: Node): boolean {
  const { type } = node;
  if (type !== 'Identifier' && type !== 'MemberExpression' && type !== 'ThisExpression') return false;
  const consumer = consumerOf(node);
  return !(consumer?.type === 'MemberExpression' && unwrap(consumer.object) === node);
}

function isMutatingCallee(node: Node): boolean {
  const call = consumerOf(node);
  const isCallee = call?.type === 'CallExpression' && unwrap(call.callee) === node;
  return isCallee && MUTATING_METHOD.test(asMethodCall(call)?.method ?? '');
}

function isAssignTarget(file: IndexedFile, node: Node): boolean {
  const call = consumerOf(node);
  const isFirst = call?.type === 'CallExpression' && call.arguments[0] === withWrappers(node);
  return isFirst && /^(Object\.assign|_\.(set|merge|assign|pull|remove))$/.test(file.textOf(call.callee));
}

export function changesIn(file: IndexedFile, nodes: readonly Node[]): Change[] {
  const changed = nodes.filter(
    (node) => endsPath(node) && (isAssigned(node) || isMutatingCallee(node) || isAssignTarget(file, node)),
  );
  return changed.flatMap((node): Change[] => {
    const path = pathOf(file, node);
    if (path === undefined) return [];
    if (isAssigned(node)) return [{ node, path, rebinds: path.keys.length === 0 }];
    const keys = isMutatingCallee(node) ? path.keys.slice(0, -1) : path.keys;
    return [{ node, path: { root: path.root, keys }, rebinds: false }];
  });
}

export interface Read {
  node: Node;
  path: Path;
}

/** Code that only stores into something, as `log.push(line)` does, does not read it. */
export function readsIn(file: IndexedFile, nodes: readonly Node[]): Read[] {
  return nodes.filter(endsPath).flatMap((node) => {
    const path = pathOf(file, node);
    return path && !isAssigned(node) && !isMutatingCallee(node) ? [{ node, path }] : [];
  });
}
