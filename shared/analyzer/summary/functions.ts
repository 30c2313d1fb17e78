import type { Node, NodeOf } from '../syntax.ts';
import { markUse } from './calls.ts';
import { lowerExpression } from './expressions.ts';
import { bindPattern } from './patterns.ts';
import { lowerStatements } from './statements.ts';
import { appended, createFunction, createSlot, store } from './create.ts';
import { NO_TERMS, type FunctionTerm, type Slot, type Term } from './terms.ts';
import { lowerAnnotation } from './types.ts';
import { adopt, type Walk } from './walk.ts';

type FunctionLike = NodeOf<
  | 'FunctionDeclaration'
  | 'FunctionExpression'
  | 'ArrowFunctionExpression'
  | 'TSEmptyBodyFunctionExpression'
  | 'TSDeclareFunction'
>;

export function lowerFunction(walk: Walk, node: FunctionLike, self?: Term): FunctionTerm {
  const fn = createFunction(walk.module, walk.startOf(node), walk.owner);
  fn.name = node.id?.name;
  fn.isAsync = node.async;
  fn.isGenerator = node.generator;
  fn.hasBody = Boolean(node.body);
  // A plain function may be a constructor, so `this` is then an instance of it.
  if (node.type === 'ArrowFunctionExpression') fn.self = walk.owner.self;
  else fn.self = self ?? { kind: 'typed', type: node.id ? walk.name(node.id.name) : fn, args: NO_TERMS };
  walk.index(node);
  walk.setTerm(node, fn);
  if (node.id) adopt(node.id, node);

  const scope = walk.scope;
  if (node.type === 'FunctionExpression' && node.id) {
    walk.enterScope();
    store(walk.declare(node.id), fn);
  }
  const outside = walk.enterFunction(fn);
  for (const parameter of node.params) {
    if (parameter.type === 'Identifier' && parameter.name === 'this') continue;
    fn.parameters = appended(fn.parameters, lowerParameter(walk, parameter, node, fn.parameters.length));
  }
  fn.returnType = lowerAnnotation(walk, node.returnType);
  if (node.body?.type === 'BlockStatement') {
    adopt(node.body, node);
    lowerStatements(walk, node.body.body, node.body);
  } else if (node.body) lowerReturn(walk, node.body, node);
  walk.leaveFunction(outside);
  walk.scope = scope;
  return fn;
}

export function lowerReturn(walk: Walk, value: Node, parent: Node): void {
  const term = lowerExpression(walk, value, parent);
  markUse(term, 'returned');
  walk.owner.returns = appended(walk.owner.returns, term);
}

function lowerParameter(walk: Walk, node: Node, parent: Node, index: number): Slot {
  if ('decorators' in node) lowerDecorators(walk, node);
  if (node.type === 'TSParameterProperty') {
    adopt(node, parent);
    const variable = lowerParameter(walk, node.parameter, node, index);
    const target: Term = { kind: 'member', object: { kind: 'this', of: walk.owner }, name: variable.name };
    const value: Term = { kind: 'name', name: variable.name, variable };
    walk.writes.push({ kind: 'value', target, value, start: variable.start });
    return variable;
  }
  const parameter: Term = { kind: 'parameter', of: walk.owner, index, isRest: node.type === 'RestElement' };
  return (
    bindPattern(walk, node, parent, parameter, walk.scope) ??
    createSlot('', walk.module, walk.startOf(node), walk.owner)
  );
}

export function lowerDecorators(walk: Walk, node: Node & { decorators?: NodeOf<'Decorator'>[] }): readonly Term[] {
  if (!node.decorators?.length) return NO_TERMS;
  return node.decorators.map((decorator) => {
    adopt(decorator, node);
    walk.index(decorator);
    return lowerExpression(walk, decorator.expression, decorator);
  });
}
