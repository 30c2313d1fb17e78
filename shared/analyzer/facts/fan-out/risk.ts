// Weighs one launch: how many tasks it can start, and what each does.
import type { Launch } from '../../fixes/subject.ts';
import { lastName, type CallTerm, type FunctionTerm } from '../../summary/terms.ts';
import { isTest } from '../../summary/tests.ts';
import { contains, isFunction, isLoop, ownNodes, unwrap, type Call, type Loop, type Node } from '../../syntax.ts';
import type { Facts } from '../facts.ts';
import type { MeasuredUse } from '../measured.ts';
import { nounOf, several } from '../size/nouns.ts';
import { isBounded, largest, type Size } from '../size/size.ts';
import type { Work } from '../work.ts';
import { combinatorOf, loopsAround } from './launches.ts';

export interface Risk {
  launch: Launch;
  /** False where the flood is only possible. */
  isLikely: boolean;
  size: Size;
  work: Work;
  /** The audited host that the tasks call. */
  use: MeasuredUse | undefined;
}

/** A page or a chunk up to this size counts as a cap. */
const LARGEST_SAFE_BATCH = 100;
const VIEW_FILE = /\.([jt]sx|vue|svelte)$/;

/** The loops whose every round adds to the tasks that run together. */
function openLoops(facts: Facts, loop: Loop | Call, join: Call | undefined): (Loop | Call)[] {
  const outer = loopsAround(facts, loop);
  const closed = outer.findIndex((candidate) => (join ? contains(candidate, join) : awaitsIn(candidate).length > 0));
  return [loop, ...(closed === -1 ? outer : outer.slice(0, closed))];
}

function awaitsIn(loop: Loop | Call): Node[] {
  return isLoop(loop)
    ? ownNodes(loop.body).flatMap((node) => (node.type === 'AwaitExpression' ? [node.argument] : []))
    : [];
}

function sizeOfLaunch(facts: Facts, launch: Launch, join: Call | undefined): Size {
  if (launch.kind !== 'map') return largest(openLoops(facts, launch.loop, join).map((loop) => facts.sizeOfLoop(loop)));
  const size = facts.size(launch.collection);
  const [item] = facts.functionsOf(launch.callback)[0]?.parameters ?? [];
  return item && item.name.length > 2
    ? { ...size, names: [...size.names.slice(0, 1), several(item.name), ...size.names.slice(1)] }
    : size;
}

/** The expression that starts a task, where the task is pushed by name. */
function startOfTask(facts: Facts, task: Node): Node {
  const variable = unwrap(task).type === 'Identifier' ? facts.file.variableOf(task) : undefined;
  const declarator = variable && facts.file.declarationOf(variable)?.parent;
  return declarator?.type === 'VariableDeclarator' && declarator.init ? declarator.init : task;
}

function workOfLaunch(facts: Facts, launch: Launch): Work | undefined {
  if (launch.kind === 'map') return facts.workOfCallback(launch.callback, launch.call);
  const task = unwrap(startOfTask(facts, launch.task));
  if (isFunction(task) || task.type === 'AwaitExpression' || !contains(launch.loop, task)) return undefined;
  return facts.work(task);
}

/** Each of a pool's workers takes item after item from a shared list, so the workers are the cap. */
function isWorkerPool(facts: Facts, launch: Launch, calls: readonly CallTerm[], size: Size): boolean {
  const callbacks = launch.kind === 'map' ? facts.functionsOf(launch.callback) : [];
  const takesItem = launch.kind === 'map' ? /^[^_]/.test(callbacks[0]?.parameters[0]?.name ?? '') : launch.collection;
  if (takesItem || size.kind === 'grows') return false;
  const workers = [...callbacks, ...calls.flatMap(({ callee }) => facts.references.functionsOf(callee))];
  const callsItself = (fn: FunctionTerm): boolean =>
    fn.calls.some(({ callee }) => fn.name && lastName(callee) === fn.name);
  return workers.some((fn) => fn.awaits.some(({ loop }) => loop) || callsItself(fn));
}

function waitsForRoom(facts: Facts, awaited: Node): boolean {
  const call = unwrap(awaited);
  if (call.type === 'CallExpression' && combinatorOf(facts, call) === 'race') return true;
  return facts.limiter(call) !== undefined || facts.work(call).limiter !== undefined;
}

function isLikely(size: Size, work: Work, isInView: boolean): boolean {
  const noun = nounOf(size.names);
  const isLarge = size.kind !== 'unknown';
  const isDirect = work.trail.length === 1;
  if (noun === 'few') return false;
  if (work.kind === 'unknown') {
    // What cannot be followed, deep down or on the item itself, is as often in memory as not.
    const isHandedOn = isDirect && (work.trail[0]?.args.length ?? 0) > 0;
    return isLarge && (work.isWrite || (noun === 'many' && isHandedOn));
  }
  if (work.isLight) return isDirect && work.isWrite;
  // A look-up for each of one row's children, such as an order's parcels, is the commonest harmless fan-out.
  if (size.origin === 'query' && work.kind === 'database' && !work.isWrite) return noun !== 'other';
  if (isLarge || (work.isCertain && isDirect)) return true;
  // A component's lists are mostly what fits on a screen.
  return !isInView && (noun !== 'other' || work.isWrite);
}

function fits(size: Size, use: MeasuredUse | undefined): boolean {
  if (!isBounded(size)) return false;
  if (use && (size.max ?? 0) * use.requests > use.measured.limit) return false;
  return size.kind === 'small' || (size.max ?? 0) <= LARGEST_SAFE_BATCH;
}

/**
 * Undefined where a launch is harmless: small, capped, limited, or free of I/O. Looking for its work is the slow
 * part, so unless `possible` is set, that is also the answer where no work could make a flood likely.
 */
export function riskOf(facts: Facts, launch: Launch, join: Call | undefined, possible: boolean): Risk | undefined {
  const size = sizeOfLaunch(facts, launch, join);
  const calls =
    launch.kind === 'map'
      ? facts.callsOfCallback(launch.callback, launch.call)
      : facts.callsIn(startOfTask(facts, launch.task));
  const use = facts.measuredUse(calls);
  if (fits(size, use)) return undefined;
  const waits = launch.kind === 'map' ? [] : awaitsIn(launch.loop);
  // A loop that waits each time round sets a pace, though it sets no cap.
  const isExcused = waits.length > 0 || isTest(facts.file.summary);
  if (!possible && use === undefined && (isExcused || nounOf(size.names) === 'few')) return undefined;
  if (waits.some((awaited) => waitsForRoom(facts, awaited))) return undefined;
  const work = workOfLaunch(facts, launch);
  if (work === undefined || work.kind === 'none' || work.limiter || isWorkerPool(facts, launch, calls, size))
    return undefined;
  return {
    launch,
    size,
    work,
    use,
    isLikely: !isExcused && (use !== undefined || isLikely(size, work, VIEW_FILE.test(facts.file.source.path))),
  };
}
