import type {
  CallTerm,
  ClassTerm,
  FunctionTerm,
  LiteralTerm,
  ModuleSummary,
  ObjectTerm,
  ParameterTerm,
  Slot,
  TemplateTerm,
  Term,
} from '../summary/terms.ts';

/** Something that a term may stand for. The slots that it passes through are listed too, before their contents. */
export type Value =
  | Slot
  | FunctionTerm
  | ClassTerm
  | ObjectTerm
  | LiteralTerm
  | TemplateTerm
  | ParameterTerm
  | External
  | Promised
  | Collection
  | { kind: 'instance'; of: ClassTerm }
  | { kind: 'namespace'; module: ModuleSummary }
  | { kind: 'plain' };

/** Empty where nothing is known. */
export type Values = readonly Value[];
export const NO_VALUES: Values = [];
export const PLAIN_VALUES: Values = [{ kind: 'plain' }];

export type Answer = 'yes' | 'no' | 'unknown';

/** The `from` of a global. */
export const GLOBAL = 'global';

/** Something from a package, from a global, or from a file that the config describes. */
export interface External {
  kind: 'external';
  /** The import's specifier without `node:`. */
  from: string;
  /** How it is reached: `Pool().query`. The module itself, and its default export, have the empty path. */
  path: string;
  /** The last name in the path, or `default`. */
  name: string;
  parent: External | undefined;
  /** The call whose result it is. */
  call: CallTerm | undefined;
  /** It has been awaited, or is known by its type, so it is no promise. */
  isSettled: boolean;
  isPromisified: boolean;
  /** The project's class that inherits it, as an ORM model inherits its finders. */
  heir: ClassTerm | undefined;
}

export interface Promised {
  kind: 'promise';
  /** The async function, or the call (`new Promise`, `.then`, `Promise.all`), that made it. A type has none. */
  source: FunctionTerm | CallTerm | undefined;
  result(): Values;
}

export type CollectionType = 'array' | 'set' | 'map';

export interface Collection {
  kind: 'collection';
  type: CollectionType;
  items(): Values;
  /** The elements, where they are written out. */
  elements?: readonly Term[];
}

export function externalRoot(from: string): External {
  return {
    kind: 'external',
    from,
    path: '',
    name: 'default',
    parent: undefined,
    call: undefined,
    isSettled: false,
    isPromisified: false,
    heir: undefined,
  };
}

const GLOBAL_OBJECTS: ReadonlySet<string> = new Set(['globalThis', 'window', 'self', 'global']);

export function externalMember(parent: External, name: string): External {
  if (parent.path === '') {
    if (name === 'default' || (parent.from === GLOBAL && GLOBAL_OBJECTS.has(name))) return parent;
    if (name === 'promises') return externalRoot(`${parent.from}/promises`);
  }
  const path = parent.path === '' ? name : `${parent.path}.${name}`;
  // What a promisified function gives is not promisified itself.
  const isPromisified = parent.isPromisified && parent.call === undefined;
  const { from, heir } = parent;
  return { kind: 'external', from, path, name, parent, call: undefined, isSettled: false, isPromisified, heir };
}

/** With no call, an instance that is known from a type or a subclass. */
export function externalResult(callee: External, call: CallTerm | undefined): External {
  const { from, path, name, isPromisified, heir } = callee;
  const isSettled = call === undefined || call.isNew;
  return { kind: 'external', from, path: `${path}()`, name, parent: callee, call, isSettled, isPromisified, heir };
}

/** The first name in an external's path. */
export function rootName(external: External): string {
  return /^[^.(]*/.exec(external.path)?.[0] ?? '';
}

/** The calls that led to an external, the last first. */
export function callsBehind(external: External): CallTerm[] {
  const calls: CallTerm[] = [];
  for (let step: External | undefined = external; step; step = step.parent) if (step.call) calls.push(step.call);
  return calls;
}

export function ofKind<Kind extends Value['kind']>(values: Values, kind: Kind): Extract<Value, { kind: Kind }>[] {
  return values.filter((value): value is Extract<Value, { kind: Kind }> => value.kind === kind);
}

export function firstOfKind<Kind extends Value['kind']>(
  values: Values,
  kind: Kind,
): Extract<Value, { kind: Kind }> | undefined {
  for (const value of values) if (value.kind === kind) return value as Extract<Value, { kind: Kind }>;
  return undefined;
}

/** Whether a value says what something is, and not where it was stored or that it may be missing. */
export function isConcrete(value: Value): boolean {
  const { kind } = value;
  return kind !== 'slot' && kind !== 'parameter' && !(kind === 'literal' && value.value === null);
}

export function concrete(values: Values): Value[] {
  return values.filter(isConcrete);
}

/** More candidates than this add time, and no certainty. */
const MAX_VALUES = 24;

/** The values of both, each once. */
export function union(first: Values, second: Values): Values {
  if (first.length === 0) return second;
  if (second.length === 0 || isFull(first)) return first;
  const joined = first.slice();
  for (const value of second) if (!first.includes(value)) joined.push(value);
  return joined;
}

export function isFull(values: Values): boolean {
  return values.length >= MAX_VALUES;
}

/** Joins the values that each item gives. */
export function gather<Item>(items: readonly Item[], valuesOf: (item: Item) => Values): Values {
  let joined = NO_VALUES;
  for (let index = 0; index < items.length && !isFull(joined); index++) {
    joined = union(joined, valuesOf(items[index] as Item));
  }
  return joined;
}
