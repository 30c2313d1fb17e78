import { NO_TERMS, type FunctionTerm, type Members, type ModuleSummary, type Slot, type Term } from './terms.ts';

const NONE: readonly never[] = [];

/** Most of a summary's lists hold one item or none, and the first `push` to an array makes room for seventeen. */
export function appended<Item>(list: readonly Item[], item: Item): readonly Item[] {
  if (list.length === 0) return [item];
  (list as Item[]).push(item);
  return list;
}

export function store(slot: Slot, value: Term): void {
  slot.values = appended(slot.values, value);
}

export function createSlot(name: string, module: ModuleSummary, start: number, owner?: FunctionTerm): Slot {
  return {
    kind: 'slot',
    name,
    module,
    start,
    owner,
    values: NO_TERMS,
    type: undefined,
    members: undefined,
    additions: undefined,
    lengthGuards: undefined,
  };
}

export function slotIn(members: Members, name: string, module: ModuleSummary, start: number): Slot {
  let slot = members.get(name);
  if (slot === undefined) members.set(name, (slot = createSlot(name, module, start)));
  return slot;
}

export function createFunction(module: ModuleSummary, start: number, outer: FunctionTerm | undefined): FunctionTerm {
  return {
    kind: 'function',
    module,
    start,
    name: undefined,
    isAsync: false,
    isGenerator: false,
    hasBody: false,
    parameters: NONE,
    returns: NONE,
    yields: undefined,
    returnType: undefined,
    calls: NONE,
    awaits: NONE,
    throwsAt: undefined,
    compares: undefined,
    outer,
    self: undefined,
    passedTo: undefined,
    decorators: NONE,
  };
}
