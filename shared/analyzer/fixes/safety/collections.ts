// `map` and `forEach` skip holes and fix the length first. A loop, or a library that iterates, does neither.
import { derive } from '../../derived.ts';
import type { IndexedFile } from '../../indexed-file.ts';
import type { FileContext } from '../../rule.ts';
import { asMethodCall, consumerOf, contains, descendants, endOf, isLoop, startOf, unwrap } from '../../syntax.ts';
import type { Node } from '../../syntax.ts';
import { ancestorsOf } from '../edit/places.ts';
import { changesIn, isSamePath, pathOf, type Change } from './paths.ts';
import { flowOf } from './reach.ts';

const allChanges = derive((file: IndexedFile) => changesIn(file, descendants(file.source.program)));

const KEEPS_HOLES = /^(map|slice|concat|reverse|sort)$/;

/** The changes that the file makes to a collection's items or length, with the method's name where one does it. */
export function changesTo(file: IndexedFile, collection: Node): Change[] {
  const path = pathOf(file, collection);
  if (path === undefined) return [];
  return allChanges(file).filter((change) => {
    const target = pathOf(file, change.node);
    return target !== undefined && !change.rebinds && isSamePath({ ...target, keys: target.keys.slice(0, -1) }, path);
  });
}

/** What a variable is declared with. */
export function initialValue(file: IndexedFile, node: Node): Node | undefined {
  const variable = unwrap(node).type === 'Identifier' ? file.variableOf(unwrap(node)) : undefined;
  const declaration = variable && file.declarationOf(variable);
  const declarator = declaration?.parent;
  return declarator?.type === 'VariableDeclarator' && declarator.id === declaration
    ? (declarator.init ?? undefined)
    : undefined;
}

export function mayHaveHoles(context: FileContext, wrapped: Node, seen = new Set<Node>()): boolean {
  const { file } = context;
  const node = unwrap(wrapped);
  if (seen.has(node)) return false;
  seen.add(node);
  const within = (inner: Node | undefined): boolean => !!inner && mayHaveHoles(context, inner, seen);
  if (node.type === 'ArrayExpression') return node.elements.includes(null);
  if (node.type === 'NewExpression' || node.type === 'CallExpression') {
    const method = asMethodCall(node);
    if (method) return KEEPS_HOLES.test(method.method) && within(method.receiver);
    return file.textOf(node.callee) === 'Array' && node.arguments.length === 1;
  }
  const isIndexed = ({ node: target }: Change): boolean => target.type === 'MemberExpression' && target.computed;
  return (
    changesTo(file, node).some(isIndexed) ||
    within(initialValue(file, node)) ||
    argumentsFor(context, node).some(within)
  );
}

/** What the calls in this file pass for a parameter. */
function argumentsFor({ file }: FileContext, node: Node): Node[] {
  const [value] = (node.type === 'Identifier' && file.variableOf(node)?.values) || [];
  if (value?.kind !== 'parameter') return [];
  return file
    .identifiersNamed(value.of.name ?? '')
    .flatMap((name) =>
      name.parent.type === 'CallExpression' && name.parent.callee === name
        ? (name.parent.arguments[value.index] ?? [])
        : [],
    );
}

/** Whether a collection can change while `walk`, which now waits between items, goes through it. */
export function mayChangeDuring(context: FileContext, collection: Node, walk: Node): boolean {
  const flow = flowOf(context, walk);
  const waits = consumerOf(walk)?.type === 'AwaitExpression';
  const isRepeated = ancestorsOf(walk).some(isLoop);
  // A caller that does not wait can change what it passed.
  const changesLater = (argument: Node): boolean =>
    changesTo(context.file, argument).some(({ node }) => startOf(node) > endOf(argument));
  if (argumentsFor(context, unwrap(collection)).some(changesLater)) return true;
  return changesTo(context.file, collection).some(({ node }) => {
    if (contains(walk, node) || flowOf(context, node) !== flow) return true;
    return !waits && (startOf(node) > endOf(walk) || isRepeated);
  });
}
