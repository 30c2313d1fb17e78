// Recognises a project's own limiter by what it does, whatever it is called.
import {
  lastName,
  methodOf,
  receiverOf,
  spell,
  type CallTerm,
  type FunctionTerm,
  type Term,
} from '../summary/terms.ts';
import { callsNamed } from './parameters.ts';
import type { References } from './references.ts';

const MAX_DEPTH = 3;
const ENQUEUE: ReadonlySet<string | undefined> = new Set(['push', 'unshift', 'enqueue', 'add']);
const DEQUEUE: readonly string[] = ['shift', 'pop', 'splice', 'dequeue'];

/** A function, its inline callbacks, and the helpers beside it that it calls. */
function partsOf(references: References, entry: FunctionTerm): FunctionTerm[] {
  const depths = new Map<FunctionTerm, number>([[entry, 0]]);
  for (const [fn, depth] of depths) {
    for (const call of fn.calls) {
      for (const argument of call.args)
        if (argument.kind === 'function' && !depths.has(argument)) depths.set(argument, depth);
      if (depth === MAX_DEPTH || !isLocalCall(call)) continue;
      for (const helper of references.functionsOf(call.callee)) {
        if (helper.module === entry.module && !depths.has(helper)) depths.set(helper, depth + 1);
      }
    }
  }
  return [...depths.keys()];
}

function isLocalCall({ callee }: CallTerm): boolean {
  if (callee.kind === 'member') return callee.object.kind === 'this';
  return callee.kind === 'name' && callee.variable?.values[0]?.kind === 'function';
}

function isExecutor(fn: FunctionTerm | undefined): boolean {
  return fn?.passedTo?.isNew === true && lastName(fn.passedTo.callee) === 'Promise';
}

/** It compares a count that the file raises and lowers, and makes its caller wait. */
function countsSlots(parts: FunctionTerm[]): boolean {
  const waits = parts.some((fn) => isExecutor(fn) || fn.awaits.some(({ loop }) => loop?.test !== undefined));
  const isSlotCount = (fn: FunctionTerm, name: string): boolean =>
    fn.module.countedDown.has(name) && (fn.module.countedUp.has(name) || /token|permit/i.test(name));
  return waits && parts.some((fn) => fn.compares?.some((name) => isSlotCount(fn, name)));
}

/** Inside a promise's executor it joins a line, which the file takes waiters from. */
function parksCallers(parts: FunctionTerm[]): boolean {
  return parts.some(
    (fn) =>
      isExecutor(fn) &&
      fn.calls.some((call) => {
        const line = ENQUEUE.has(methodOf(call)) ? receiverOf(call) : undefined;
        const isSameLine = (other: CallTerm): boolean =>
          lastName(receiverOf(other) ?? other) === lastName(line ?? call);
        return line && DEQUEUE.some((method) => callsNamed(fn.module, method).some(isSameLine));
      }),
  );
}

/** It waits for one of its running tasks before it starts another. */
function racesForRoom(parts: FunctionTerm[]): boolean {
  return parts.some(
    (fn) =>
      fn.compares?.some((name) => name === 'size' || name === 'length') &&
      fn.calls.some((call) => spell(call.callee) === 'Promise.race' && call.args[0]?.kind !== 'array'),
  );
}

/** It chains each task onto the last: `tail = tail.then(task)`. */
function chainsTasks(references: References, entry: FunctionTerm): boolean {
  return entry.calls.some((call) => {
    const tail = methodOf(call) === 'then' ? receiverOf(call) : undefined;
    if (tail?.kind !== 'name' && tail?.kind !== 'member') return false;
    const [slot] = references.of(tail);
    return slot?.kind === 'slot' && slot.owner !== entry && slot.values.length > 1 && isSeeded(slot.values[0]);
  });
}

function isSeeded(first: Term | undefined): boolean {
  return first !== undefined && spell(first) === 'Promise.resolve()';
}

/** Whether calling `fn` waits for a free slot. */
export function isGate(references: References, fn: FunctionTerm): boolean {
  if (!fn.hasBody) return false;
  // Following its helpers is the slow part, and most files have nothing to count with, wait on or race.
  const { module } = fn;
  const hasMeans = module.countedDown.size > 0 || ['Promise', 'race'].some((name) => callsNamed(module, name).length);
  const parts = hasMeans ? partsOf(references, fn) : [];
  return countsSlots(parts) || parksCallers(parts) || racesForRoom(parts) || chainsTasks(references, fn);
}
