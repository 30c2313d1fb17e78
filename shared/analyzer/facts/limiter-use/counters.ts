// Finds the counters with which a file's own gates count the tasks that run.
import { derive } from '../../derived.ts';
import { lastName, methodOf, spell, type FunctionTerm } from '../../summary/terms.ts';
import { enclosingFunction, ownNodes, startOf, type FunctionNode, type Node } from '../../syntax.ts';
import type { Facts } from '../facts.ts';
import { isPause } from '../waiting.ts';

export interface SlotCounter {
  name: string;
  /** The expressions that take a slot, and those that give one back. */
  takes: Node[];
  gives: Node[];
  /** False for a variable of one async run, which ends with its first failure. */
  isShared: boolean;
}

interface Change {
  node: Node;
  name: string | undefined;
  isUp: boolean;
}

export function functionNodes({ file }: Facts): FunctionNode[] {
  return (['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression'] as const).flatMap(
    (type): readonly FunctionNode[] => file.nodesOfType(type),
  );
}

function changeAt({ file }: Facts, node: Node): Change[] {
  const isCompound = node.type === 'AssignmentExpression' && (node.operator === '+=' || node.operator === '-=');
  if (node.type !== 'UpdateExpression' && !isCompound) return [];
  const target = node.type === 'UpdateExpression' ? node.argument : node.left;
  // A function's own variable counts nothing for other callers.
  const owner = enclosingFunction(node);
  if (owner && file.variableOf(target)?.owner === file.termOf(owner)) return [];
  return [{ node, name: lastName(file.termOf(target)), isUp: node.operator.startsWith('+') }];
}

/** Whether a function makes callers wait, or starts those that have been waiting. */
function admits({ limiters, references }: Facts, fn: FunctionTerm): boolean {
  const waits = fn.awaits.some(
    ({ argument }) => /^(new Promise|Promise\.race)\(\)$/.test(spell(argument)) || isPause(references, argument),
  );
  const waitsOrStarts = waits || fn.calls.some((call) => methodOf(call) === 'shift');
  return waitsOrStarts || [fn, fn.outer].some((part) => part && limiters.ofCallee(part)?.gate);
}

/** The names that an `if` or a loop compares with something. */
export function namesComparedIn({ file }: Facts, test: Node): (string | undefined)[] {
  return ownNodes(test).flatMap((node) =>
    node.type === 'BinaryExpression' && /^[<>=!]/.test(node.operator)
      ? [node.left, node.right].map((side) => lastName(file.termOf(side)))
      : [],
  );
}

export const slotCounters = derive(findCounters);

interface Body {
  fn: FunctionTerm;
  nodes: Node[];
}

/** Whether a slot is taken by counting up, as `body` shows. Undefined where it is no gate over this counter. */
function takesUpwards(facts: Facts, { fn, nodes }: Body, name: string, changes: Change[]): boolean | undefined {
  const tests = nodes.flatMap((node) => ('test' in node && node.test ? [node.test] : []));
  const test = tests.find((node) => namesComparedIn(facts, node).includes(name));
  if (test === undefined || !admits(facts, fn)) return undefined;
  // What follows the test takes the slot, whether the gate counts running tasks or free permits.
  const take = changes.find(({ node }) => startOf(node) > startOf(test) && nodes.includes(node));
  if (take) return take.isUp;
  // A count that is waited on until it is 0 tells when all is done, and admits nobody.
  const isLimit = fn.compares?.includes(name) && !facts.file.textOf(test).includes(`${name} > 0`);
  return isLimit ? true : undefined;
}

function findCounters(facts: Facts): SlotCounter[] {
  const { file } = facts;
  const { countedUp, countedDown, text } = file.summary;
  const names = [...countedUp].filter((name) => countedDown.has(name));
  if (names.length === 0 || !/Promise|await/.test(text)) return [];
  const bodies = functionNodes(facts)
    .filter((node) => names.some((name) => file.textOf(node).includes(name)))
    .map((node): Body => ({ fn: file.termOf(node) as FunctionTerm, nodes: ownNodes(node) }));
  const all = bodies.flatMap(({ nodes }) => nodes.flatMap((node) => changeAt(facts, node)));
  return names.flatMap((name) => {
    const changes = all.filter((change) => change.name === name);
    const [isUp] = changes.length === 0 ? [] : bodies.flatMap((body) => takesUpwards(facts, body, name, changes) ?? []);
    if (isUp === undefined) return [];
    const going = (up: boolean): Node[] => changes.filter((change) => change.isUp === up).map(({ node }) => node);
    const isShared = !file.identifiersNamed(name).some((use) => file.variableOf(use)?.owner?.isAsync);
    return { name, isShared, takes: going(isUp), gives: going(!isUp) };
  });
}
