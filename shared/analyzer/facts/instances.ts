import type { CallTerm, Term, TypedTerm } from '../summary/terms.ts';
import { resultsOf } from './call-results.ts';
import type { References } from './references.ts';
import { externalResult, gather, GLOBAL, NO_VALUES, type CollectionType, type Values } from './values.ts';

const COLLECTION_TYPES: ReadonlyMap<string, CollectionType> = new Map([
  ['Array', 'array'],
  ['ReadonlyArray', 'array'],
  ['Set', 'set'],
  ['ReadonlySet', 'set'],
  ['Map', 'map'],
  ['ReadonlyMap', 'map'],
]);
const TRANSPARENT_TYPES: ReadonlySet<string> = new Set([
  'Readonly',
  'Required',
  'Partial',
  'NonNullable',
  'Pick',
  'Omit',
]);

export function collectionTypeNamed(name: string): CollectionType | undefined {
  return COLLECTION_TYPES.get(name);
}

/** What constructing these gives. */
export function instancesOf(references: References, constructors: Values, call?: CallTerm): Values {
  return gather(constructors, (value) => {
    switch (value.kind) {
      case 'class':
        return [{ kind: 'instance', of: value }];
      case 'external':
        return [externalResult(value, call)];
      case 'slot':
        return references.of(value.members?.get('prototype'));
      default:
        return NO_VALUES;
    }
  });
}

export function typedValues(references: References, { type, args }: TypedTerm): Values {
  if (type.kind === 'name' && type.variable === undefined) return builtInType(references, type.name, args);
  const named = references.of(type);
  // An alias names the values themselves, not their constructor.
  const alias = aliasAmong(named);
  if (alias) {
    const included = alias.includes === undefined ? NO_VALUES : references.of(args[alias.includes]);
    return [...named.filter((value) => value.kind !== 'slot'), ...included];
  }
  return instancesOf(references, named).filter((value) => value.kind !== 'external' || value.from !== GLOBAL);
}

function aliasAmong(named: Values): Extract<Term, { kind: 'alias' }> | undefined {
  for (const value of named) {
    if (value.kind === 'slot') for (const term of value.values) if (term.kind === 'alias') return term;
  }
  return undefined;
}

function builtInType(references: References, name: string, args: TypedTerm['args']): Values {
  const [first] = args;
  const type = collectionTypeNamed(name);
  if (type) return [{ kind: 'collection', type, items: () => references.of(args.at(-1)) }];
  if (name === 'Promise') return [{ kind: 'promise', source: undefined, result: () => references.of(first) }];
  if (name === 'ReturnType') return resultsOf(references, references.of(first), undefined);
  if (name === 'Awaited') return references.settle(references.of(first));
  if (name === 'InstanceType') return instancesOf(references, references.of(first));
  return TRANSPARENT_TYPES.has(name) ? references.of(first) : NO_VALUES;
}
