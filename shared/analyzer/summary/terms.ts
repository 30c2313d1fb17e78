import type { Derivable } from '../derived.ts';

/**
 * A summary is what remains of a file once its tree is gone: where each value comes from, and what each function
 * calls. Casts, destructuring and scopes are resolved away, so the facts handle few shapes.
 */
export type Term =
  | NameTerm
  | MemberTerm
  | CallTerm
  | FunctionTerm
  | ClassTerm
  | ObjectTerm
  | ArrayTerm
  | LiteralTerm
  | TemplateTerm
  | BinaryTerm
  | ImportTerm
  | ParameterTerm
  | ThisTerm
  | TypedTerm
  | { kind: 'await' | 'spread'; argument: Term }
  /** One item of a collection, as in a loop. */
  | { kind: 'element'; of: Term }
  /** A conditional, a logical expression or a union type. */
  | { kind: 'either'; options: readonly Term[] }
  /** `includes` is the index of a type parameter that it is a union or an intersection of. */
  | { kind: 'alias'; type: Term; includes: number | undefined }
  /** Something that is neither a promise, a function nor a collection. */
  | { kind: 'plain' }
  | { kind: 'unknown' };

export const UNKNOWN: Term = { kind: 'unknown' };
export const PLAIN: Term = { kind: 'plain' };

/** Where in which file something stands. */
export interface Site {
  module: ModuleSummary;
  start: number;
}

/** A variable, a property or an export, with everything that its file stores in it. */
export interface Slot extends Site {
  kind: 'slot';
  name: string;
  /** The function that declares it, if it is a variable. */
  owner: FunctionTerm | undefined;
  values: readonly Term[];
  type: Term | undefined;
  /** Properties assigned through it, as in `api.list = …`. */
  members: Members | undefined;
  additions: Addition[] | undefined;
  /** Bounds that its length is checked against. */
  lengthGuards: Term[] | undefined;
}

export type Members = Map<string, Slot>;

/** A `push`, `add`, `set` or indexed assignment. */
export interface Addition {
  value: Term;
  owner: FunctionTerm;
  loop: LoopSummary | undefined;
  start: number;
}

export interface LoopSummary {
  /** What a `for…of` or `for…in` walks. */
  collection: Term | undefined;
  /** The condition of any other loop. */
  test: Term | undefined;
  outer: LoopSummary | undefined;
  start: number;
  end: number;
}

export interface NameTerm {
  kind: 'name';
  name: string;
  /** Undefined for a global. */
  variable: Slot | undefined;
}

export interface MemberTerm {
  kind: 'member';
  object: Term;
  /** Undefined where it is computed. */
  name: string | undefined;
  /** What computes it. */
  key?: Term;
}

/** What becomes of a call's result. One that is chained with `.then` or joined by `Promise.all` counts as awaited. */
export type Use = 'awaited' | 'returned' | 'dropped' | 'kept';

export interface CallTerm extends Site {
  kind: 'call';
  callee: Term;
  args: readonly Term[];
  isNew: boolean;
  /** The type that its result is cast to. */
  castTo: Term | undefined;
  owner: FunctionTerm;
  use: Use;
  guard: Guard;
  loop: LoopSummary | undefined;
}

/** `caught`: in a `try` that has a `catch`. `handler`: in a `catch` or `finally` block that nothing surrounds. */
export type Guard = 'none' | 'caught' | 'handler';

export interface Await {
  argument: Term;
  guard: Guard;
  loop: LoopSummary | undefined;
  start: number;
}

export interface FunctionTerm extends Site {
  kind: 'function';
  name: string | undefined;
  isAsync: boolean;
  isGenerator: boolean;
  /** False for an interface's method, an abstract one, or a function type. */
  hasBody: boolean;
  parameters: readonly Slot[];
  returns: readonly Term[];
  yields: Term[] | undefined;
  returnType: Term | undefined;
  /** Its own calls, in the order they start to run. Nested functions have theirs. */
  calls: readonly CallTerm[];
  awaits: readonly Await[];
  /** The first `throw` that it does not catch. */
  throwsAt: number | undefined;
  /** The variables and properties that it compares by size. */
  compares: string[] | undefined;
  outer: FunctionTerm | undefined;
  /** What `this` is, where the syntax tells. */
  self: Term | undefined;
  /** The call that it is written as an argument of. */
  passedTo: CallTerm | undefined;
  decorators: readonly Term[];
}

/** A class, or an interface. */
export interface ClassTerm extends Site {
  kind: 'class';
  name: string | undefined;
  isInterface: boolean;
  bases: Term[];
  members: Members;
  statics: Members;
  decorators: readonly Term[];
}

export interface ObjectTerm {
  kind: 'object';
  members: Members;
  spreads: readonly Term[];
  /** An object type lists some members, not all. */
  isType: boolean;
}

export interface ArrayTerm {
  kind: 'array';
  elements: readonly Term[];
}

export interface LiteralTerm {
  kind: 'literal';
  value: string | number | boolean | null;
}

export interface TemplateTerm {
  kind: 'template';
  /** One more than `holes`. */
  texts: string[];
  holes: readonly Term[];
}

export interface BinaryTerm {
  kind: 'binary';
  operator: string;
  left: Term;
  right: Term;
}

/** A whole module. A named import is a member of it. */
export interface ImportTerm {
  kind: 'import';
  specifier: string;
  module: ModuleSummary;
}

export interface ParameterTerm {
  kind: 'parameter';
  of: FunctionTerm;
  index: number;
  isRest: boolean;
}

export interface ThisTerm {
  kind: 'this';
  of: FunctionTerm;
}

/** A value of a named type, such as `Promise<User>`. */
export interface TypedTerm {
  kind: 'typed';
  type: Term;
  args: readonly Term[];
}

export interface ModuleSummary extends Derivable {
  path: string;
  text: string;
  /** `module.exports`. An ES module's exports are its members. */
  exports: Slot;
  starExports: ImportTerm[];
  /** Where each specifier is first imported or required. */
  specifiers: Map<string, number>;
  /** The top level. */
  body: FunctionTerm;
  /** Every call in the file. */
  calls: CallTerm[];
  /** The variables and properties that the file counts up, and down. */
  countedUp: Set<string>;
  countedDown: Set<string>;
}

export const NO_TERMS: readonly Term[] = [];

/** The last name in `a`, `a.b` or `a.b()`'s callee. */
export function lastName(term: Term): string | undefined {
  return term.kind === 'name' || term.kind === 'member' ? term.name : undefined;
}

/** The method's name in `receiver.method(…)`. */
export function methodOf(call: CallTerm): string | undefined {
  return call.callee.kind === 'member' ? call.callee.name : undefined;
}

export function receiverOf(call: CallTerm): Term | undefined {
  return call.callee.kind === 'member' ? call.callee.object : undefined;
}

/** A term much as it was written, without arguments: `this.db.collection().find`. */
export function spell(term: Term): string {
  switch (term.kind) {
    case 'name':
      return term.name;
    case 'this':
      return 'this';
    case 'member':
      return `${spell(term.object)}${term.name === undefined ? '[…]' : `.${term.name}`}`;
    case 'call':
      return `${term.isNew ? 'new ' : ''}${spell(term.callee)}()`;
    case 'await':
      return spell(term.argument);
    case 'import':
      return `require('${term.specifier}')`;
    default:
      return '…';
  }
}

/** The variable that `a.b.c` starts from. */
export function rootSlot(term: Term): Slot | undefined {
  while (term.kind === 'member') term = term.object;
  return term.kind === 'name' ? term.variable : undefined;
}
