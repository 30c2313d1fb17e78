import type { Node, NodeOf } from '../syntax.ts';
import { getterValue, lowerExpression, lowerKey, named } from './expressions.ts';
import { lowerDecorators } from './functions.ts';
import { lowerStatements } from './statements.ts';
import { createFunction, slotIn, store } from './create.ts';
import { NO_TERMS, type ClassTerm, type Term } from './terms.ts';
import { lowerAnnotation } from './types.ts';
import { adopt, type Walk } from './walk.ts';

type ClassMember = NodeOf<'ClassBody'>['body'][number];

export function createClass(walk: Walk, node: Node, name: string | undefined, isInterface: boolean): ClassTerm {
  return {
    kind: 'class',
    module: walk.module,
    start: walk.startOf(node),
    name,
    isInterface,
    bases: [],
    members: new Map(),
    statics: new Map(),
    decorators: NO_TERMS,
  };
}

export function lowerClass(walk: Walk, node: NodeOf<'ClassDeclaration' | 'ClassExpression'>): ClassTerm {
  const definition = createClass(walk, node, node.id?.name, false);
  walk.index(node);
  walk.setTerm(node, definition);
  definition.decorators = lowerDecorators(walk, node);
  if (node.superClass) definition.bases.push(lowerExpression(walk, node.superClass, node));

  const scope = walk.enterScope();
  if (node.id) adopt(node.id, node);
  if (node.id && node.type === 'ClassExpression') store(walk.declare(node.id), definition);
  adopt(node.body, node);
  const instance: Term = { kind: 'typed', type: definition, args: NO_TERMS };
  for (const member of node.body.body) {
    adopt(member, node.body);
    lowerMember(walk, member, definition, member.type === 'StaticBlock' || member.static ? definition : instance);
  }
  walk.scope = scope;
  return definition;
}

function lowerMember(walk: Walk, member: ClassMember, definition: ClassTerm, self: Term): void {
  if (member.type === 'TSIndexSignature') return;
  if (member.type === 'StaticBlock') {
    asInitializer(walk, member, self, () => lowerStatements(walk, member.body, member));
    return;
  }
  const decorators = lowerDecorators(walk, member);
  const name = lowerKey(walk, member.key, member.computed, member);
  const members = member.static ? definition.statics : definition.members;
  const slot = slotIn(members, name ?? '#computed', walk.module, walk.startOf(member));
  if (member.type === 'MethodDefinition' || member.type === 'TSAbstractMethodDefinition') {
    const method = named(lowerExpression(walk, member.value, member, self), name);
    if (method.kind === 'function') method.decorators = decorators;
    if (member.kind !== 'set') store(slot, member.kind === 'get' ? getterValue(method) : method);
    return;
  }
  slot.type = lowerAnnotation(walk, member.typeAnnotation);
  const { value } = member;
  if (value) asInitializer(walk, member, self, () => store(slot, named(lowerExpression(walk, value, member), name)));
}

/** Fields and static blocks run in a function of their own, which gives `this` its meaning. */
function asInitializer(walk: Walk, member: ClassMember, self: Term, lower: () => void): void {
  const initializer = createFunction(walk.module, walk.startOf(member), walk.owner);
  initializer.hasBody = true;
  initializer.self = self;
  const outside = walk.enterFunction(initializer);
  lower();
  walk.leaveFunction(outside);
}
