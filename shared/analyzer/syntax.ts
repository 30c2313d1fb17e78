import type { TSESTree } from '@typescript-eslint/utils';

/**
 * TS-ESTree, with each `type` as a plain string. The tree may come from any parser, and comparing with the
 * package's enum would load that package at run time.
 */
type Plain<T> = T extends TSESTree.Node
  ? { [K in keyof T as K extends 'loc' | 'range' ? never : K]: K extends 'type' ? `${T['type']}` : Plain<T[K]> }
  : T extends readonly (infer Element)[]
    ? Plain<Element>[]
    : T;

export type Node = Plain<TSESTree.Node>;
export type NodeType = Node['type'];
export type NodeOf<Type extends NodeType> = Extract<Node, { type: Type }>;

export type Call = NodeOf<'CallExpression'>;
export type Identifier = NodeOf<'Identifier'>;
export type FunctionNode = NodeOf<'FunctionDeclaration' | 'FunctionExpression' | 'ArrowFunctionExpression'>;
export type Loop = NodeOf<'ForStatement' | 'ForOfStatement' | 'ForInStatement' | 'WhileStatement' | 'DoWhileStatement'>;

export interface Span {
  start: number;
  end: number;
}

/** oxc-parser gives `start` and `end`; ESLint's parsers give `range`. */
type Positioned = Span & { range?: [number, number] };

export function startOf(node: Node): number {
  const positioned = node as unknown as Positioned;
  return positioned.range?.[0] ?? positioned.start;
}

export function endOf(node: Node): number {
  const positioned = node as unknown as Positioned;
  return positioned.range?.[1] ?? positioned.end;
}

export function contains(outer: Node, inner: Node): boolean {
  return startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer);
}

export function isFunction(node: Node | null | undefined): node is FunctionNode {
  const type = node?.type;
  return type === 'ArrowFunctionExpression' || type === 'FunctionExpression' || type === 'FunctionDeclaration';
}

export function isLoop(node: Node): node is Loop {
  const { type } = node;
  return (
    type === 'ForOfStatement' ||
    type === 'ForStatement' ||
    type === 'ForInStatement' ||
    type === 'WhileStatement' ||
    type === 'DoWhileStatement'
  );
}

type Wrapper = NodeOf<
  | 'ChainExpression'
  | 'TSAsExpression'
  | 'TSNonNullExpression'
  | 'TSSatisfiesExpression'
  | 'TSTypeAssertion'
  | 'TSInstantiationExpression'
>;

function isWrapper(node: Node): node is Wrapper {
  const { type } = node;
  return (
    type === 'ChainExpression' ||
    type === 'TSAsExpression' ||
    type === 'TSNonNullExpression' ||
    type === 'TSSatisfiesExpression' ||
    type === 'TSTypeAssertion' ||
    type === 'TSInstantiationExpression'
  );
}

/** The expression inside any casts and optional-chain wrappers. */
export function unwrap(node: Node): Node {
  while (isWrapper(node)) node = node.expression;
  return node;
}

/** The expression with the casts and optional-chain wrappers around it. */
export function withWrappers(node: Node): Node {
  while (node.parent && isWrapper(node.parent)) node = node.parent;
  return node;
}

/** The node that uses this expression's value. */
export function consumerOf(node: Node): Node | undefined {
  return withWrappers(node).parent ?? undefined;
}

export function enclosingFunction(node: Node): FunctionNode | undefined {
  for (let outer = node.parent; outer; outer = outer.parent) if (isFunction(outer)) return outer;
  return undefined;
}

/** The name of a property or member, where it is written out. */
export function keyName(key: Node, computed: boolean): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  if (computed) return undefined;
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return key.type === 'Identifier' ? key.name : undefined;
}

export interface MethodCall {
  call: Call;
  receiver: Node;
  method: string;
}

/** Takes `receiver.method(…)` apart. */
export function asMethodCall(node: Node): MethodCall | undefined {
  const call = unwrap(node);
  if (call.type !== 'CallExpression') return undefined;
  const callee = unwrap(call.callee);
  if (callee.type !== 'MemberExpression') return undefined;
  const method = keyName(callee.property, callee.computed);
  return method === undefined ? undefined : { call, receiver: callee.object, method };
}

const NOT_CHILDREN: ReadonlySet<string> = new Set(['parent', 'term', 'loc', 'range', 'tokens', 'comments']);

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && typeof (value as Node).type === 'string';
}

/** Adds a node's children to `stack`, the first on top. */
function pushChildren(node: Node, stack: Node[]): void {
  const bottom = stack.length;
  // Half of all nodes are these, and looking through their keys is slow.
  if (node.type === 'Literal' || (node.type === 'Identifier' && !node.typeAnnotation && !node.decorators?.length))
    return;
  for (const key in node) {
    const value: unknown = node[key as keyof Node];
    if (typeof value !== 'object' || value === null || NOT_CHILDREN.has(key)) continue;
    if (!Array.isArray(value)) {
      if (isNode(value)) stack.push(value);
    } else for (const child of value) if (isNode(child)) stack.push(child);
  }
  if (stack.length - bottom < 2) return;
  const children = stack.splice(bottom);
  // Most parsers list most children in order, and `sort` is slow even on two.
  if (!isInSourceOrder(children)) children.sort((first, second) => startOf(first) - startOf(second));
  for (let child = children.pop(); child; child = children.pop()) stack.push(child);
}

function isInSourceOrder(nodes: readonly Node[]): boolean {
  let reached = 0;
  for (const node of nodes) {
    const start = startOf(node);
    if (start < reached) return false;
    reached = start;
  }
  return true;
}

/** The children of any node, in source order. */
export function childrenOf(node: Node): Node[] {
  const stack: Node[] = [];
  pushChildren(node, stack);
  return stack.reverse();
}

/** The nodes under `root`, itself included, in source order. For small subtrees: a file has its own index. */
export function descendants(root: Node, enter?: (node: Node) => boolean): Node[] {
  const found: Node[] = [];
  const pending: Node[] = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node);
    if (node === root || enter === undefined || enter(node)) pushChildren(node, pending);
  }
  return found;
}

/** The nodes that run as part of `root`: those under it, but not inside a nested function. */
export function ownNodes(root: Node): Node[] {
  return descendants(root, (node) => !isFunction(node));
}
