import { asMethodCall, unwrap, type Node } from '../syntax.ts';

/** A variable or a property, whose value stays where it is. */
export function isName(node: Node): boolean {
  const { type } = unwrap(node);
  return type === 'Identifier' || type === 'MemberExpression';
}

function within(parts: readonly Node[], includeVoid: boolean): Node[] {
  return parts.flatMap((part) => droppedValues(part, includeVoid));
}

/** The expressions whose value a statement throws away. */
export function droppedValues(wrapped: Node, includeVoid: boolean): Node[] {
  const node = unwrap(wrapped);
  switch (node.type) {
    case 'LogicalExpression':
      // A name on the left is only tested, and so is anything before `&&`.
      return within(node.operator === '&&' || isName(node.left) ? [node.right] : [node.left, node.right], includeVoid);
    case 'ConditionalExpression':
      return within([node.consequent, node.alternate], includeVoid);
    case 'SequenceExpression':
      return within(node.expressions, includeVoid);
    case 'UnaryExpression':
      return node.operator === 'void' && includeVoid ? droppedValues(node.argument, includeVoid) : [];
    case 'AwaitExpression':
      // Awaiting an array waits for none of its promises.
      return asMethodCall(node.argument)?.method === 'map' || isName(node.argument) ? [node] : [];
    case 'Identifier':
    case 'MemberExpression':
    case 'CallExpression':
    case 'NewExpression':
    case 'TaggedTemplateExpression':
    case 'ImportExpression':
    case 'ArrayExpression':
      return [node];
    default:
      return [];
  }
}
