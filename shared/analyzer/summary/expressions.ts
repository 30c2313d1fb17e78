import { childrenOf, keyName, type Node, type NodeOf } from '../syntax.ts';
import { lowerCall, markUse } from './calls.ts';
import { lowerClass } from './classes.ts';
import { lowerFunction } from './functions.ts';
import { lowerJsx } from './jsx.ts';
import { bindPattern } from './patterns.ts';
import { appended, slotIn } from './create.ts';
import { lastName, NO_TERMS, PLAIN, UNKNOWN, type ObjectTerm, type Term } from './terms.ts';
import { lowerType } from './types.ts';
import { adopt, type Walk } from './walk.ts';

export const RELATIONAL_OPERATORS: ReadonlySet<string> = new Set(['<', '<=', '>', '>=']);

/** `self` is what `this` means inside the expression, if it is a function. */
export function lowerExpression(walk: Walk, node: Node, parent: Node, self?: Term): Term {
  adopt(node, parent);
  const term = termFor(walk, node, self);
  walk.setTerm(node, term);
  return term;
}

export function lowerAll(walk: Walk, nodes: readonly (Node | null)[], parent: Node): readonly Term[] {
  if (nodes.length === 0) return NO_TERMS;
  const terms = new Array<Term>(nodes.length);
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    terms[index] = node ? lowerExpression(walk, node, parent) : PLAIN;
  }
  return terms;
}

function termFor(walk: Walk, node: Node, self: Term | undefined): Term {
  switch (node.type) {
    case 'Identifier':
      walk.identifiers.push(node);
      return walk.name(node.name);
    case 'MemberExpression': {
      const object = lowerExpression(walk, node.object, node);
      const name = lowerKey(walk, node.property, node.computed, node);
      if (name === undefined) return { kind: 'member', object, name, key: walk.termOf(node.property) };
      const isExports = name === 'exports' && object.kind === 'name' && object.name === 'module';
      return isExports ? { kind: 'name', name, variable: walk.module.exports } : { kind: 'member', object, name };
    }
    case 'Literal':
      return 'regex' in node || 'bigint' in node ? PLAIN : { kind: 'literal', value: node.value };
    case 'CallExpression':
    case 'NewExpression':
    case 'TaggedTemplateExpression':
    case 'ImportExpression':
      return lowerCall(walk, node);
    case 'ObjectExpression':
      return lowerObject(walk, node);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'TSEmptyBodyFunctionExpression':
      return lowerFunction(walk, node, self);
    case 'ArrayExpression':
      return { kind: 'array', elements: lowerAll(walk, node.elements, node) };
    case 'AwaitExpression':
      walk.index(node);
      return lowerAwait(walk, lowerExpression(walk, node.argument, node), node);
    case 'YieldExpression':
      if (node.argument) {
        const argument = lowerExpression(walk, node.argument, node);
        (walk.owner.yields ??= []).push(node.delegate ? { kind: 'spread', argument } : argument);
      }
      return UNKNOWN;
    case 'TemplateLiteral':
      return {
        kind: 'template',
        texts: node.quasis.map(({ value }) => value.raw),
        holes: lowerAll(walk, node.expressions, node),
      };
    case 'ThisExpression':
      return { kind: 'this', of: walk.owner };
    case 'Super':
      return { kind: 'member', object: { kind: 'this', of: walk.owner }, name: '#super' };
    case 'BinaryExpression':
      return lowerBinary(walk, node);
    case 'LogicalExpression': {
      const left = lowerExpression(walk, node.left, node);
      const right = lowerExpression(walk, node.right, node);
      // The left of `&&` is a condition, never the interesting value.
      return { kind: 'either', options: [node.operator === '&&' ? PLAIN : left, right] };
    }
    case 'ConditionalExpression':
      lowerExpression(walk, node.test, node);
      return {
        kind: 'either',
        options: [lowerExpression(walk, node.consequent, node), lowerExpression(walk, node.alternate, node)],
      };
    case 'AssignmentExpression':
      return lowerAssignment(walk, node);
    case 'UpdateExpression':
      count(walk, lowerExpression(walk, node.argument, node), node.operator === '++');
      return PLAIN;
    case 'UnaryExpression':
      return lowerUnary(walk, node);
    case 'SpreadElement':
      return { kind: 'spread', argument: lowerExpression(walk, node.argument, node) };
    case 'SequenceExpression':
      return lowerAll(walk, node.expressions, node).at(-1) ?? UNKNOWN;
    case 'ChainExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSInstantiationExpression':
      return lowerExpression(walk, node.expression, node, self);
    case 'TSAsExpression':
    case 'TSTypeAssertion': {
      const value = lowerExpression(walk, node.expression, node, self);
      const type = lowerType(walk, node.typeAnnotation);
      // A call stays itself, since what becomes of its result is noted on it.
      if (value.kind === 'call' && type.kind !== 'unknown') value.castTo = type;
      return value.kind === 'unknown' ? type : value;
    }
    case 'ClassExpression':
      return lowerClass(walk, node);
    case 'JSXElement':
    case 'JSXFragment':
      lowerJsx(walk, node);
      return PLAIN;
    default:
      lowerAll(walk, childrenOf(node), node);
      return UNKNOWN;
  }
}

export function lowerKey(walk: Walk, key: Node, computed: boolean, parent: Node): string | undefined {
  if (computed) lowerExpression(walk, key, parent);
  else adopt(key, parent);
  return keyName(key, computed);
}

export function lowerAwait(walk: Walk, argument: Term, node: Node): Term {
  markUse(argument, 'awaited');
  const { owner, guard, loop } = walk;
  owner.awaits = appended(owner.awaits, { argument, guard, loop, start: walk.startOf(node) });
  return { kind: 'await', argument };
}

/** Gives an anonymous function or class the name that it is stored under. */
export function named(value: Term, name: string | undefined): Term {
  if (value.kind === 'function' || value.kind === 'class') value.name ??= name;
  return value;
}

/** A getter stands for what it returns. */
export function getterValue(getter: Term): Term {
  if (getter.kind !== 'function') return UNKNOWN;
  return { kind: 'either', options: getter.returnType ? [...getter.returns, getter.returnType] : getter.returns };
}

function lowerObject(walk: Walk, node: NodeOf<'ObjectExpression'>): Term {
  const object: ObjectTerm = { kind: 'object', members: new Map(), spreads: NO_TERMS, isType: false };
  for (const property of node.properties) {
    adopt(property, node);
    if (property.type === 'SpreadElement') {
      object.spreads = [...object.spreads, lowerExpression(walk, property.argument, property)];
      continue;
    }
    const name = lowerKey(walk, property.key, property.computed, property);
    const value = named(lowerExpression(walk, property.value, property, object), name);
    if (name === undefined) object.spreads = [...object.spreads, UNKNOWN];
    else if (property.kind !== 'set') {
      const slot = slotIn(object.members, name, walk.module, walk.startOf(property));
      slot.values = [property.kind === 'get' ? getterValue(value) : value];
    }
  }
  return object;
}

function lowerBinary(walk: Walk, node: NodeOf<'BinaryExpression'>): Term {
  const left = lowerExpression(walk, node.left, node);
  const right = lowerExpression(walk, node.right, node);
  if (RELATIONAL_OPERATORS.has(node.operator)) {
    for (const name of [lastName(left), lastName(right)]) if (name) (walk.owner.compares ??= []).push(name);
  }
  return { kind: 'binary', operator: node.operator, left, right };
}

function lowerUnary(walk: Walk, node: NodeOf<'UnaryExpression'>): Term {
  const argument = lowerExpression(walk, node.argument, node);
  if (node.operator === 'void') markUse(argument, 'dropped');
  const isNegativeNumber = node.operator === '-' && argument.kind === 'literal' && typeof argument.value === 'number';
  return isNegativeNumber ? { kind: 'literal', value: -Number(argument.value) } : PLAIN;
}

function count(walk: Walk, counter: Term, isUp: boolean): void {
  const name = lastName(counter);
  if (name !== undefined) (isUp ? walk.module.countedUp : walk.module.countedDown).add(name);
}

const STORING_OPERATORS: ReadonlySet<string> = new Set(['=', '??=', '||=', '&&=']);

function lowerAssignment(walk: Walk, node: NodeOf<'AssignmentExpression'>): Term {
  walk.index(node);
  if (node.left.type === 'ObjectPattern' || node.left.type === 'ArrayPattern') {
    const value = lowerExpression(walk, node.right, node);
    bindPattern(walk, node.left, node, value, undefined);
    return value;
  }
  const target = lowerExpression(walk, node.left, node);
  const value = named(lowerExpression(walk, node.right, node, selfOfAssigned(target)), lastName(target));
  if (!STORING_OPERATORS.has(node.operator)) {
    if (node.operator === '+=' || node.operator === '-=') count(walk, target, node.operator === '+=');
    return PLAIN;
  }
  const start = walk.startOf(node);
  if (target.kind === 'member' && target.name === undefined) {
    const addition = { value, owner: walk.owner, loop: walk.loop, start };
    walk.writes.push({ kind: 'addition', target: target.object, addition });
    return value;
  }
  walk.writes.push({ kind: 'value', target, value, start });
  // In `const api = (module.exports = {})` the two names must share what is later added to either.
  return target.kind === 'name' && target.name === 'exports' ? target : value;
}

/** In `api.list = function () {}`, `this` is `api`; on a prototype it is an instance. */
function selfOfAssigned(target: Term): Term | undefined {
  if (target.kind !== 'member') return undefined;
  const { object } = target;
  const isPrototype = object.kind === 'member' && object.name === 'prototype';
  return isPrototype ? { kind: 'typed', type: object.object, args: NO_TERMS } : object;
}
