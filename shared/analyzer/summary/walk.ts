import { startOf, type Identifier, type Node, type NodeType, type Span } from '../syntax.ts';
import { createFunction, createSlot } from './create.ts';
import type {
  Addition,
  FunctionTerm,
  Guard,
  ImportTerm,
  LoopSummary,
  ModuleSummary,
  NameTerm,
  Slot,
  Term,
} from './terms.ts';

export interface Scope {
  variables: Map<string, Slot> | undefined;
  outer: Scope | undefined;
}

/** Stores that can be attached to their slot only once every name is resolved. */
export type Write =
  | { kind: 'value'; target: Term; value: Term; start: number }
  | { kind: 'addition'; target: Term; addition: Addition }
  | { kind: 'length-guard'; target: Term; bound: Term };

function createModule(path: string, text: string): ModuleSummary {
  const module = {
    path,
    text,
    starExports: [],
    specifiers: new Map(),
    calls: [],
    countedUp: new Set(),
    countedDown: new Set(),
    derived: new Map(),
  } as unknown as ModuleSummary;
  module.exports = createSlot('exports', module, 0);
  module.body = createFunction(module, 0, undefined);
  module.body.hasBody = true;
  return module;
}

/** Where the walk was before it entered a function. */
type Outside = Pick<Walk, 'owner' | 'guard' | 'loop' | 'functionScope' | 'scope'>;

/** The state of the one walk over a file's tree. */
export class Walk {
  readonly module: ModuleSummary;
  readonly nodes = new Map<NodeType, Node[]>();
  readonly loops = new Map<Node, LoopSummary>();
  /** Identifiers that declare or use a variable. */
  readonly identifiers: Identifier[] = [];
  /** The last name in each call expression's callee, in the order of `nodes`. */
  readonly calleeNames: string[] = [];
  readonly writes: Write[] = [];
  scope: Scope = { variables: undefined, outer: undefined };
  /** Where a `var` goes. */
  functionScope: Scope = this.scope;
  owner: FunctionTerm;
  guard: Guard = 'none';
  loop: LoopSummary | undefined = undefined;
  /** Only for a tree that other rules share. */
  readonly #terms: Map<Node, Term> | undefined;
  readonly #names: NameTerm[] = [];
  readonly #scopesOfNames: Scope[] = [];

  constructor(path: string, text: string, isTreeShared: boolean) {
    this.#terms = isTreeShared ? new Map() : undefined;
    this.module = createModule(path, text);
    this.owner = this.module.body;
  }

  /** Written on the node where the tree is ours, as a map of every node is slow. */
  setTerm(node: Node, term: Term): void {
    if (this.#terms) this.#terms.set(node, term);
    else (node as { term?: Term }).term = term;
  }

  termOf(node: Node): Term | undefined {
    return this.#terms ? this.#terms.get(node) : (node as { term?: Term }).term;
  }

  startOf(node: Node): number {
    return this.#terms ? startOf(node) : (node as Node & Span).start;
  }

  /** Keeps a node for the rules. */
  index(node: Node): void {
    const known = this.nodes.get(node.type);
    if (known === undefined) this.nodes.set(node.type, [node]);
    else known.push(node);
  }

  importOf(specifier: string, node: Node): ImportTerm {
    const { module } = this;
    if (!module.specifiers.has(specifier)) module.specifiers.set(specifier, startOf(node));
    return { kind: 'import', specifier, module };
  }

  /** Returns the scope to restore afterwards. */
  enterScope(): Scope {
    const outer = this.scope;
    this.scope = { variables: undefined, outer };
    return outer;
  }

  /** Makes `fn` the owner of what the walk finds. Returns what to hand to `leaveFunction`. */
  enterFunction(fn: FunctionTerm): Outside {
    const { owner, guard, loop, functionScope } = this;
    const scope = this.enterScope();
    this.owner = fn;
    this.guard = 'none';
    this.loop = undefined;
    this.functionScope = this.scope;
    return { owner, guard, loop, functionScope, scope };
  }

  leaveFunction(outside: Outside): void {
    this.owner = outside.owner;
    this.guard = outside.guard;
    this.loop = outside.loop;
    this.functionScope = outside.functionScope;
    this.scope = outside.scope;
  }

  declare(identifier: Identifier, scope: Scope = this.scope): Slot {
    const { name } = identifier;
    scope.variables ??= new Map();
    let variable = scope.variables.get(name);
    if (variable === undefined) {
      variable = createSlot(name, this.module, this.startOf(identifier), this.owner);
      scope.variables.set(name, variable);
    }
    this.identifiers.push(identifier);
    this.setTerm(identifier, { kind: 'name', name, variable });
    return variable;
  }

  /** A use of a name. It is resolved after the walk, because declarations are hoisted. */
  name(name: string): NameTerm {
    const term: NameTerm = { kind: 'name', name, variable: undefined };
    this.#names.push(term);
    this.#scopesOfNames.push(this.scope);
    return term;
  }

  resolveNames(): void {
    this.#names.forEach((term, index) => {
      let scope = this.#scopesOfNames[index];
      for (; scope !== undefined && term.variable === undefined; scope = scope.outer) {
        term.variable = scope.variables?.get(term.name);
      }
      if (term.variable === undefined && term.name === 'exports') term.variable = this.module.exports;
    });
  }
}

export function adopt(child: Node, parent: Node): void {
  (child as { parent?: Node }).parent = parent;
}
