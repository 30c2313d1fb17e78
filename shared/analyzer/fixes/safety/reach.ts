import { derive } from '../../derived.ts';
import type { IndexedFile } from '../../indexed-file.ts';
import type { FileContext } from '../../rule.ts';
import type { FunctionTerm } from '../../summary/terms.ts';
import {
  consumerOf,
  contains,
  descendants,
  enclosingFunction,
  isFunction,
  type FunctionNode,
  type Node,
} from '../../syntax.ts';

const MAX_DEPTH = 3;
const FUNCTION_TYPES = ['ArrowFunctionExpression', 'FunctionExpression', 'FunctionDeclaration'] as const;

const nodesByTerm = derive(
  (file: IndexedFile) =>
    new Map(
      FUNCTION_TYPES.flatMap((type): readonly FunctionNode[] => file.nodesOfType(type)).map((node) => [
        file.termOf(node),
        node,
      ]),
    ),
);

/** Undefined for a function in another file. */
export function functionNode({ file }: FileContext, fn: FunctionTerm): FunctionNode | undefined {
  return nodesByTerm(file).get(fn);
}

/** The functions of this file that these nodes call, directly or through a few others. */
export function calledFunctions(context: FileContext, nodes: readonly Node[]): FunctionNode[] {
  const found = new Set<FunctionNode>();
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    const called = nodes
      .filter((node) => node.type === 'CallExpression')
      .flatMap(({ callee }) => context.facts.functionsOf(callee))
      .flatMap((fn) => functionNode(context, fn) ?? []);
    const fresh = [...new Set(called)].filter((fn) => !found.has(fn));
    for (const fn of fresh) found.add(fn);
    nodes = fresh.flatMap((fn) => descendants(fn));
  }
  return [...found];
}

/** Code whose start a limiter puts off. */
export interface Deferred {
  /** A callback, or an expression that starts a task. */
  node: Node;
  /** The functions of this file that it is, or calls. It may be among them. */
  functions: FunctionNode[];
  /** Every node of it, and of those. */
  reach: Node[];
}

export function deferredCode(context: FileContext, node: Node, isCallback: boolean): Deferred {
  const named = isCallback ? context.facts.functionsOf(node).flatMap((fn) => functionNode(context, fn) ?? []) : [];
  const nodesOf = (roots: readonly Node[]): Node[] => [...new Set(roots.flatMap((root) => descendants(root)))];
  const functions = [...new Set([...named, ...calledFunctions(context, nodesOf([node, ...named]))])];
  // A recursive call has variables of its own, so the functions around the launch say nothing of this one's.
  const others = functions.filter((fn) => fn === node || !contains(fn, node));
  return { node, functions: others, reach: nodesOf([node, ...others]) };
}

/** Whether a function is written as the callback of `map`, `forEach` or the like, which run it there and then. */
export function runsInPlace({ facts }: FileContext, fn: Node): boolean {
  const call = consumerOf(fn);
  return isFunction(fn) && !fn.async && call?.type === 'CallExpression' && facts.iterationOf(call) !== undefined;
}

/** The function, or the program, whose flow `node` is part of. */
export function flowOf(context: FileContext, node: Node): Node {
  const fn = enclosingFunction(node);
  if (fn === undefined) return context.file.source.program;
  return runsInPlace(context, fn) ? flowOf(context, fn) : fn;
}
