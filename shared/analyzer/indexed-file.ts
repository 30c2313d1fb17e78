import { groupBy } from '../group-by.ts';
import type { SourceFile } from './source.ts';
import { linkWrites } from './summary/link.ts';
import { lowerStatements } from './summary/statements.ts';
import { UNKNOWN, type LoopSummary, type ModuleSummary, type Site, type Slot, type Term } from './summary/terms.ts';
import { Walk } from './summary/walk.ts';
import { endOf, startOf, type Identifier, type Node, type NodeOf } from './syntax.ts';

/** The kinds of node that a rule can ask for. */
export type IndexedType =
  | 'ArrowFunctionExpression'
  | 'AssignmentExpression'
  | 'AwaitExpression'
  | 'CallExpression'
  | 'ClassDeclaration'
  | 'ClassExpression'
  | 'Decorator'
  | 'DoWhileStatement'
  | 'ExpressionStatement'
  | 'ForInStatement'
  | 'ForOfStatement'
  | 'ForStatement'
  | 'FunctionDeclaration'
  | 'FunctionExpression'
  | 'ImportDeclaration'
  | 'NewExpression'
  | 'ReturnStatement'
  | 'TryStatement'
  | 'VariableDeclarator'
  | 'WhileStatement';

/**
 * A file after its one walk, which links each statement and expression to its parent and builds the summary.
 * Keep `summary` for other files to import; the rest holds the tree.
 */
export class IndexedFile {
  readonly source: SourceFile;
  readonly summary: ModuleSummary;
  readonly derived = new Map<unknown, unknown>();
  readonly #walk: Walk;
  readonly #occurrencesByName = new Map<string, Map<Slot | undefined, Identifier[]>>();
  #identifiersByName: Map<string, Identifier[]> | undefined;

  constructor(source: SourceFile) {
    this.source = source;
    this.#walk = new Walk(source.path, source.text, 'range' in source.program);
    lowerStatements(this.#walk, source.program.body, source.program);
    this.#walk.resolveNames();
    linkWrites(this.#walk);
    this.summary = this.#walk.module;
  }

  nodesOfType<Type extends IndexedType>(type: Type): readonly NodeOf<Type>[] {
    return (this.#walk.nodes.get(type) ?? []) as NodeOf<Type>[];
  }

  /** The calls whose callee's last name matches. Few do, and this is much faster than looking at each call's nodes. */
  callsMatching(pattern: RegExp): NodeOf<'CallExpression'>[] {
    const { calleeNames } = this.#walk;
    return this.nodesOfType('CallExpression').filter((_, index) => pattern.test(calleeNames[index] ?? ''));
  }

  /** The summary's term for an expression, a function, a class or a declared name. */
  termOf(node: Node): Term {
    return this.#walk.termOf(node) ?? UNKNOWN;
  }

  loopOf(node: Node): LoopSummary | undefined {
    return this.#walk.loops.get(node);
  }

  siteOf(node: Node): Site {
    return { module: this.summary, start: startOf(node) };
  }

  textOf(node: Node): string {
    return this.source.text.slice(startOf(node), endOf(node));
  }

  /** The variable that an identifier declares or uses. A global has none. */
  variableOf(node: Node): Slot | undefined {
    const term = this.termOf(node);
    return term.kind === 'name' ? term.variable : undefined;
  }

  /** Every identifier that declares or uses one of this file's variables. */
  occurrencesOf(variable: Slot): readonly Identifier[] {
    let byVariable = this.#occurrencesByName.get(variable.name);
    if (byVariable === undefined) {
      byVariable = groupBy(this.identifiersNamed(variable.name), (identifier) => this.variableOf(identifier));
      this.#occurrencesByName.set(variable.name, byVariable);
    }
    return byVariable.get(variable) ?? [];
  }

  declarationOf(variable: Slot): Identifier | undefined {
    return this.occurrencesOf(variable).find((identifier) => startOf(identifier) === variable.start);
  }

  /** Declarations and uses of any variable or global of this name, outside types and JSX tags. */
  identifiersNamed(name: string): readonly Identifier[] {
    this.#identifiersByName ??= groupBy(this.#walk.identifiers, (identifier) => identifier.name);
    return this.#identifiersByName.get(name) ?? [];
  }
}
