import { keyName, type Node, type NodeOf } from '../syntax.ts';
import { createClass } from './classes.ts';
import { createFunction, slotIn } from './create.ts';
import { lastName, NO_TERMS, PLAIN, UNKNOWN, type Members, type Term } from './terms.ts';
import type { Walk } from './walk.ts';

const ARRAY: Term = { kind: 'name', name: 'Array', variable: undefined };
const NOTHING: Term = { kind: 'literal', value: null };

export function lowerAnnotation(walk: Walk, annotation: Node | null | undefined): Term | undefined {
  if (annotation?.type !== 'TSTypeAnnotation') return undefined;
  const type = lowerType(walk, annotation.typeAnnotation);
  return type === UNKNOWN ? undefined : type;
}

/** A term for "some value of this type". */
export function lowerType(walk: Walk, node: Node): Term {
  switch (node.type) {
    case 'TSTypeReference': {
      const args = node.typeArguments ? lowerTypes(walk, node.typeArguments.params) : NO_TERMS;
      return { kind: 'typed', type: lowerTypeName(walk, node.typeName), args };
    }
    case 'TSArrayType':
      return { kind: 'typed', type: ARRAY, args: [lowerType(walk, node.elementType)] };
    case 'TSTupleType':
      if (node.elementTypes.some((element) => element.type === 'TSRestType')) return UNKNOWN;
      return { kind: 'array', elements: lowerTypes(walk, node.elementTypes) };
    case 'TSUnionType':
    case 'TSIntersectionType':
      return { kind: 'either', options: lowerTypes(walk, node.types) };
    case 'TSTypeLiteral':
      return { kind: 'object', members: lowerSignatures(walk, node.members), spreads: NO_TERMS, isType: true };
    case 'TSFunctionType':
    case 'TSMethodSignature':
      return lowerSignature(walk, node);
    case 'TSTypeQuery':
      return lowerTypeName(walk, node.exprName);
    case 'TSTypeOperator':
      return node.operator === 'readonly' && node.typeAnnotation ? lowerType(walk, node.typeAnnotation) : PLAIN;
    case 'TSIndexedAccessType': {
      const name = node.indexType.type === 'TSLiteralType' ? keyName(node.indexType.literal, true) : undefined;
      return { kind: 'member', object: lowerType(walk, node.objectType), name };
    }
    case 'TSLiteralType':
      return node.literal.type === 'Literal' ? { kind: 'literal', value: String(node.literal.value) } : PLAIN;
    case 'TSNullKeyword':
    case 'TSUndefinedKeyword':
    case 'TSVoidKeyword':
    case 'TSNeverKeyword':
      return NOTHING;
    case 'TSStringKeyword':
    case 'TSNumberKeyword':
    case 'TSBooleanKeyword':
    case 'TSTypePredicate':
      return PLAIN;
    default:
      return UNKNOWN;
  }
}

function lowerSignature(walk: Walk, node: NodeOf<'TSFunctionType' | 'TSMethodSignature'>): Term {
  const fn = createFunction(walk.module, walk.startOf(node), walk.owner);
  fn.returnType = lowerAnnotation(walk, node.returnType);
  return fn;
}

function lowerTypes(walk: Walk, nodes: readonly Node[]): Term[] {
  return nodes.map((node) => lowerType(walk, node));
}

export function lowerTypeName(walk: Walk, node: Node): Term {
  if (node.type === 'Identifier') return walk.name(node.name);
  if (node.type === 'TSQualifiedName') {
    return { kind: 'member', object: lowerTypeName(walk, node.left), name: node.right.name };
  }
  if (node.type !== 'MemberExpression') return UNKNOWN;
  return { kind: 'member', object: lowerTypeName(walk, node.object), name: keyName(node.property, node.computed) };
}

export function lowerAlias(walk: Walk, node: NodeOf<'TSTypeAliasDeclaration'>): Term {
  const type = lowerType(walk, node.typeAnnotation);
  const names = (type.kind === 'either' ? type.options : [type]).map(
    (part) => part.kind === 'typed' && lastName(part.type),
  );
  const index = node.typeParameters?.params.findIndex(({ name }) => names.includes(name.name)) ?? -1;
  return { kind: 'alias', type, includes: index < 0 ? undefined : index };
}

export function lowerInterface(walk: Walk, node: NodeOf<'TSInterfaceDeclaration'>): Term {
  const definition = createClass(walk, node, node.id.name, true);
  definition.bases = node.extends.map((base) => lowerTypeName(walk, base.expression));
  definition.members = lowerSignatures(walk, node.body.body);
  return definition;
}

function lowerSignatures(walk: Walk, signatures: readonly Node[]): Members {
  const members: Members = new Map();
  for (const signature of signatures) {
    if (signature.type !== 'TSPropertySignature' && signature.type !== 'TSMethodSignature') continue;
    const name = keyName(signature.key, signature.computed);
    if (name === undefined) continue;
    const slot = slotIn(members, name, walk.module, walk.startOf(signature));
    const type =
      signature.type === 'TSMethodSignature'
        ? lowerType(walk, signature)
        : lowerAnnotation(walk, signature.typeAnnotation);
    // Overloads each count.
    slot.type = slot.type && type ? { kind: 'either', options: [slot.type, type] } : type;
  }
  return members;
}
