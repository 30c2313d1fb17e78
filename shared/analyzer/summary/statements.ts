import { endOf, type Loop, type Node, type NodeOf } from '../syntax.ts';
import { markUse } from './calls.ts';
import { lowerClass } from './classes.ts';
import { lowerAwait, lowerExpression } from './expressions.ts';
import { lowerFunction, lowerReturn } from './functions.ts';
import { noteLengthGuards } from './length-guards.ts';
import { lowerModuleDeclaration } from './modules.ts';
import { bindPattern } from './patterns.ts';
import { slotIn, store } from './create.ts';
import { PLAIN, UNKNOWN, type LoopSummary, type Members, type Term } from './terms.ts';
import { lowerAlias, lowerInterface } from './types.ts';
import { adopt, type Walk } from './walk.ts';

export function lowerStatements(walk: Walk, statements: readonly Node[], parent: Node): void {
  for (const statement of statements) lowerStatement(walk, statement, parent);
}

export function lowerStatement(walk: Walk, node: Node, parent: Node): void {
  adopt(node, parent);
  switch (node.type) {
    case 'ExpressionStatement':
      walk.index(node);
      markUse(lowerExpression(walk, node.expression, node), 'dropped');
      break;
    case 'VariableDeclaration':
      lowerDeclaration(walk, node, undefined);
      break;
    case 'ReturnStatement':
      walk.index(node);
      if (node.argument) lowerReturn(walk, node.argument, node);
      break;
    case 'IfStatement':
      lowerIf(walk, node);
      break;
    case 'BlockStatement':
    case 'TSModuleBlock': {
      const scope = walk.enterScope();
      lowerStatements(walk, node.body, node);
      walk.scope = scope;
      break;
    }
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
      declare(walk, node, lowerFunction(walk, node));
      break;
    case 'ClassDeclaration':
      declare(walk, node, lowerClass(walk, node));
      break;
    case 'ThrowStatement':
      lowerExpression(walk, node.argument, node);
      if (walk.guard !== 'caught') walk.owner.throwsAt ??= walk.startOf(node);
      break;
    case 'TryStatement':
      lowerTry(walk, node);
      break;
    case 'ForOfStatement':
    case 'ForInStatement':
    case 'ForStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      lowerLoop(walk, node);
      break;
    case 'SwitchStatement':
      lowerSwitch(walk, node);
      break;
    case 'WithStatement':
      lowerExpression(walk, node.object, node);
      lowerStatement(walk, node.body, node);
      break;
    case 'LabeledStatement':
    case 'TSModuleDeclaration':
      if (node.body) lowerStatement(walk, node.body, node);
      break;
    case 'TSInterfaceDeclaration':
      declare(walk, node, lowerInterface(walk, node));
      break;
    case 'TSTypeAliasDeclaration':
      declare(walk, node, lowerAlias(walk, node));
      break;
    case 'TSEnumDeclaration':
      declare(walk, node, lowerEnum(walk, node));
      break;
    default:
      lowerModuleDeclaration(walk, node);
  }
}

function declare(walk: Walk, node: Node & { id: NodeOf<'Identifier'> | null }, value: Term): void {
  if (node.id === null) return;
  adopt(node.id, node);
  store(walk.declare(node.id), value);
}

/** `item` is what a loop's head assigns. */
function lowerDeclaration(walk: Walk, node: NodeOf<'VariableDeclaration'>, item: Term | undefined): void {
  for (const declarator of node.declarations) {
    adopt(declarator, node);
    walk.index(declarator);
    const value = declarator.init ? lowerExpression(walk, declarator.init, declarator) : item;
    bindPattern(walk, declarator.id, declarator, value, node.kind === 'var' ? walk.functionScope : walk.scope);
  }
}

function lowerIf(walk: Walk, first: NodeOf<'IfStatement'>): void {
  // A loop, because generated `else if` chains are long enough to overflow the stack.
  for (let node = first; ;) {
    lowerExpression(walk, node.test, node);
    const awaitsBefore = walk.owner.awaits.length;
    lowerStatement(walk, node.consequent, node);
    if (walk.owner.awaits.length > awaitsBefore || exits(node.consequent)) noteLengthGuards(walk, node.test);
    const { alternate } = node;
    if (alternate?.type !== 'IfStatement') {
      if (alternate) lowerStatement(walk, alternate, node);
      return;
    }
    adopt(alternate, node);
    node = alternate;
  }
}

function exits(statement: Node): boolean {
  const type = (statement.type === 'BlockStatement' ? statement.body.at(-1) : statement)?.type;
  return type === 'ThrowStatement' || type === 'ReturnStatement' || type === 'BreakStatement';
}

function lowerTry(walk: Walk, node: NodeOf<'TryStatement'>): void {
  walk.index(node);
  const { guard } = walk;
  if (node.handler) walk.guard = 'caught';
  lowerStatement(walk, node.block, node);
  walk.guard = guard === 'none' ? 'handler' : guard;
  if (node.handler) {
    adopt(node.handler, node);
    const scope = walk.enterScope();
    if (node.handler.param) bindPattern(walk, node.handler.param, node.handler, UNKNOWN, walk.scope);
    lowerStatement(walk, node.handler.body, node.handler);
    walk.scope = scope;
  }
  if (node.finalizer) lowerStatement(walk, node.finalizer, node);
  walk.guard = guard;
}

function lowerLoop(walk: Walk, node: Loop): void {
  walk.index(node);
  const scope = walk.enterScope();
  const outer = walk.loop;
  const loop: LoopSummary = {
    collection: undefined,
    test: undefined,
    outer,
    start: walk.startOf(node),
    end: endOf(node),
  };
  walk.loops.set(node, loop);
  if (node.type === 'ForOfStatement' || node.type === 'ForInStatement') {
    loop.collection = lowerExpression(walk, node.right, node);
    walk.loop = loop;
    let item: Term = node.type === 'ForOfStatement' ? { kind: 'element', of: loop.collection } : PLAIN;
    if (node.type === 'ForOfStatement' && node.await) item = lowerAwait(walk, item, node);
    lowerLoopHead(walk, node.left, node, item);
  } else {
    if (node.type === 'ForStatement' && node.init) lowerLoopHead(walk, node.init, node, undefined);
    walk.loop = loop;
    if (node.test) loop.test = lowerExpression(walk, node.test, node);
    if (node.test && node.type === 'WhileStatement') noteLengthGuards(walk, node.test, true);
    if (node.type === 'ForStatement' && node.update) lowerExpression(walk, node.update, node);
  }
  lowerStatement(walk, node.body, node);
  walk.loop = outer;
  walk.scope = scope;
}

function lowerLoopHead(walk: Walk, head: Node, loop: Loop, item: Term | undefined): void {
  adopt(head, loop);
  if (head.type === 'VariableDeclaration') lowerDeclaration(walk, head, item);
  else bindPattern(walk, head, loop, item, undefined);
}

function lowerSwitch(walk: Walk, node: NodeOf<'SwitchStatement'>): void {
  lowerExpression(walk, node.discriminant, node);
  const scope = walk.enterScope();
  for (const branch of node.cases) {
    adopt(branch, node);
    if (branch.test) lowerExpression(walk, branch.test, branch);
    lowerStatements(walk, branch.consequent, branch);
  }
  walk.scope = scope;
}

function lowerEnum(walk: Walk, node: NodeOf<'TSEnumDeclaration'>): Term {
  const members: Members = new Map();
  for (const member of node.body.members) {
    const name = member.id.type === 'Identifier' ? member.id.name : String(walk.startOf(member));
    const text = member.initializer?.type === 'Literal' ? member.initializer.value : undefined;
    const value: Term = typeof text === 'string' ? { kind: 'literal', value: text } : PLAIN;
    store(slotIn(members, name, walk.module, walk.startOf(member)), value);
  }
  return { kind: 'object', members, spreads: [], isType: false };
}
