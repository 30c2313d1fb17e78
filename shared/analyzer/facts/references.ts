import type { Catalog } from '../catalog/catalog.ts';
import type { Host } from '../host.ts';
import {
  spell,
  type Addition,
  type CallTerm,
  type FunctionTerm,
  type ImportTerm,
  type Slot,
  type Term,
} from '../summary/terms.ts';
import { resultOfCall } from './call-results.ts';
import { instancesOf, typedValues } from './instances.ts';
import { memberOf } from './members.ts';
import { RecursiveMemo } from './memo.ts';
import { parameterValues } from './parameters.ts';
import {
  externalMember,
  externalRoot,
  firstOfKind,
  gather,
  GLOBAL,
  NO_VALUES,
  ofKind,
  PLAIN_VALUES,
  type External,
  type Value,
  type Values,
} from './values.ts';

const GLOBALS = externalRoot(GLOBAL);
const MISSING: Values = [{ kind: 'literal', value: null }];
/** `node:sqlite` keeps it: that is synchronous, and the `sqlite` package is not. */
const NODE_PREFIX = /^node:(?!sqlite$)/;
/** Relative paths, and the prefixes that bundlers use for a project's own files. */
const OWN_FILE = /^(\.|\/|~|#|@\/|\$lib\b)/;

/** Answers "what does this refer to?", across files. It ignores the order of statements, and lists every candidate. */
export class References {
  readonly host: Host;
  readonly catalog: Catalog;
  readonly #memo = new RecursiveMemo<Term | Slot, Values>(NO_VALUES, (key) => this.#evaluate(key));
  readonly #lazyParts = new RecursiveMemo<() => Values, Values>(NO_VALUES, (part) => part());
  readonly #ofTerm = (term: Term): Values => this.of(term);

  constructor(host: Host, catalog: Catalog) {
    this.host = host;
    this.catalog = catalog;
  }

  of(term: Term | Slot | undefined): Values {
    if (term === undefined) return NO_VALUES;
    switch (term.kind) {
      case 'function':
      case 'class':
      case 'literal':
      case 'template':
        return [term];
      case 'name':
        return term.variable ? this.#memo.get(term.variable) : this.#global(term.name);
      default:
        return this.#memo.get(term);
    }
  }

  ofAll(terms: readonly Term[]): Values {
    return gather(terms, this.#ofTerm);
  }

  functionsOf(term: Term | undefined): FunctionTerm[] {
    return ofKind(this.of(term), 'function');
  }

  externalOf(term: Term | undefined): External | undefined {
    return firstOfKind(this.of(term), 'external');
  }

  /** A property of an object, such as an option. */
  property(term: Term | undefined, name: string): Values {
    return memberOf(this, this.of(term), name);
  }

  /** What awaiting these gives. */
  settle(values: Values): Values {
    return gather(values, (value) => {
      if (value.kind === 'promise') return this.#lazyParts.get(value.result);
      if (value.kind !== 'external' || value.isSettled) return [value];
      if (value.heir && value.call) return rowsOf(this, value, [{ kind: 'instance', of: value.heir }]);
      // What plain I/O gives is data, whose methods are not the package's.
      const io = value.parent && value.call && this.catalog.io(value.parent);
      return io && !io.returnsHandles ? NO_VALUES : [{ ...value, isSettled: true }];
    });
  }

  /** What iterating over these gives. */
  itemsOf(values: Values): Values {
    return gather(values, this.#itemsOfValue);
  }

  readonly #itemsOfValue = (value: Value): Values => {
    if (value.kind === 'collection') return this.#lazyParts.get(value.items);
    if (value.kind === 'slot') return value.additions ? this.ofAll(value.additions.map(valueAdded)) : NO_VALUES;
    // The rows of an ORM's result have the ORM's methods.
    return value.kind === 'external' && value.isSettled && value.call ? [value] : NO_VALUES;
  };

  #global(name: string): Values {
    return name === 'undefined' ? MISSING : [externalMember(GLOBALS, name)];
  }

  #evaluate(term: Term | Slot): Values {
    switch (term.kind) {
      case 'slot':
        return [term, ...this.ofAll(term.type ? [term.type, ...term.values] : term.values)];
      case 'member':
        return this.#member(term.object, term.name);
      case 'call':
        return this.#result(term);
      case 'import':
        return this.#import(term);
      case 'await':
        return this.settle(this.of(term.argument));
      case 'either':
        return this.ofAll(term.options);
      case 'element':
        return this.itemsOf(this.of(term.of));
      case 'spread':
        return this.itemsOf(this.of(term.argument));
      case 'array':
        return this.#array(term.elements);
      case 'object':
        return [term, ...ofKind(this.ofAll(term.spreads), 'object')];
      case 'parameter':
        return [term, ...parameterValues(this, term)];
      case 'this':
        return this.of(term.of.self);
      case 'typed':
        return typedValues(this, term);
      case 'alias':
        return this.of(term.type);
      case 'binary':
      case 'plain':
        return PLAIN_VALUES;
      default:
        return NO_VALUES;
    }
  }

  #result(call: CallTerm): Values {
    const results = resultOfCall(this, call);
    if (call.castTo === undefined || results.some(({ kind }) => kind !== 'external')) return results;
    return [...this.of(call.castTo).filter(({ kind }) => kind !== 'external'), ...results];
  }

  #array(elements: readonly Term[]): Values {
    return [{ kind: 'collection', type: 'array', elements, items: () => this.ofAll(elements) }];
  }

  #member(object: Term, name: string | undefined): Values {
    if (name === undefined) return this.itemsOf(this.of(object));
    if (name === '#super') return this.#bases(object);
    return memberOf(this, this.of(object), name);
  }

  #bases(self: Term): Values {
    return gather(this.of(self), (value) => {
      if (value.kind === 'class') return this.ofAll(value.bases);
      return value.kind === 'instance' ? instancesOf(this, this.ofAll(value.of.bases)) : NO_VALUES;
    });
  }

  #import({ specifier, module: importer }: ImportTerm): Values {
    const module = specifier.startsWith('node:') ? undefined : this.host.importedModule(specifier, importer.path);
    if (module === undefined)
      return OWN_FILE.test(specifier) ? NO_VALUES : [externalRoot(specifier.replace(NODE_PREFIX, ''))];
    const own: Values = [...this.of(module.exports), { kind: 'namespace', module }];
    const described = this.catalog.describedFile(module.path);
    return described === undefined ? own : [externalRoot(described), ...own];
  }
}

function valueAdded({ value }: Addition): Term {
  return value;
}

/** A finder that a model inherits gives one of that model, or a list of them. */
function rowsOf(references: References, finder: External, row: Values): Values {
  const rows: Value = { kind: 'collection', type: 'array', items: () => row };
  const path = finder.call ? spell(finder.call) : finder.path;
  if (!references.catalog.knowsPackage(finder.from)) return [{ ...finder, isSettled: true }];
  if (/\.(findAll|findMany|bulkCreate|find|findBy|query)\(/.test(path) && !/One|ById|\.first/.test(path)) return [rows];
  return /\.(find|create|first)/.test(path) ? row : NO_VALUES;
}
