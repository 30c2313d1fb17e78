import type { ClassTerm, ModuleSummary, Slot, Term } from '../summary/terms.ts';
import { instancesOf } from './instances.ts';
import { mixedInMember } from './mixins.ts';
import type { References } from './references.ts';
import { externalMember, isFull, NO_VALUES, union, type Value, type Values } from './values.ts';

/** Classes and modules already searched, since both can form cycles. */
type Visited = Set<ClassTerm | ModuleSummary>;

export function memberOf(references: References, objects: Values, name: string, visited?: Visited): Values {
  let assigned = NO_VALUES;
  for (const object of objects) {
    const own = ownMember(object, name);
    if (own !== undefined && !isFull(assigned)) assigned = union(assigned, references.of(own));
  }
  // A class that overrides a method hides the inherited one, but a file that the config describes counts as well.
  let others = NO_VALUES;
  for (const object of objects) {
    if (isFull(others)) break;
    if (object.kind === 'external') others = union(others, [externalMember(object, name)]);
    else if (assigned.length === 0) others = union(others, inheritedMember(references, object, name, visited));
  }
  return union(assigned, others);
}

function ownMember(object: Value, name: string): Term | Slot | undefined {
  switch (object.kind) {
    case 'slot':
    case 'object':
      return object.members?.get(name);
    case 'instance':
      return object.of.members.get(name);
    case 'class':
      return object.statics.get(name);
    case 'collection':
      return object.elements?.some(isSpread) ? undefined : object.elements?.[Number(name)];
    default:
      return undefined;
  }
}

function isSpread(term: Term): boolean {
  return term.kind === 'spread';
}

function inheritedMember(references: References, object: Value, name: string, visited?: Visited): Values {
  switch (object.kind) {
    case 'class':
    case 'instance':
      return memberOfBases(references, object, name, visited ?? new Set());
    case 'namespace':
      return exportedMember(references, object.module, name, visited ?? new Set());
    case 'collection':
      return /^\d+$/.test(name) ? references.itemsOf([object]) : NO_VALUES;
    case 'function':
      return name === 'call' || name === 'apply' ? [object] : NO_VALUES;
    default:
      return NO_VALUES;
  }
}

function memberOfBases(
  references: References,
  object: Extract<Value, { kind: 'class' | 'instance' }>,
  name: string,
  visited: Visited,
): Values {
  const definition = object.kind === 'class' ? object : object.of;
  if (visited.has(definition)) return NO_VALUES;
  visited.add(definition);
  const bases = references.ofAll(definition.bases);
  if (object.kind === 'instance') return memberOf(references, instancesOf(references, bases), name, visited);
  const inherited = memberOf(references, bases, name, visited);
  return inherited.map((value) => (value.kind === 'external' ? { ...value, heir: definition } : value));
}

function exportedMember(references: References, module: ModuleSummary, name: string, visited: Visited): Values {
  if (visited.has(module)) return NO_VALUES;
  visited.add(module);
  // The default import of a CommonJS module is its exports.
  if (name === 'default') return [...references.of(module.exports), { kind: 'namespace', module }];
  let fromPackages = NO_VALUES;
  for (const source of module.starExports) {
    const found = memberOf(references, references.of(source), name, visited);
    if (found.some((value) => value.kind === 'slot')) return found;
    // A package may export any name, so the project's own files come first.
    if (fromPackages.length === 0) fromPackages = found;
  }
  return fromPackages.length > 0 ? fromPackages : mixedInMember(references, module, name);
}
