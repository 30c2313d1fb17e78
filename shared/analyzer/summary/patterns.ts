import { type Node } from '../syntax.ts';
import { store } from './create.ts';
import { lowerExpression, lowerKey, named } from './expressions.ts';
import type { Slot, Term } from './terms.ts';
import { lowerAnnotation } from './types.ts';
import { adopt, type Scope, type Walk } from './walk.ts';

/**
 * Stores `value` in what a pattern names: new variables in `scope`, or, with no scope, existing ones.
 * Returns the variable, where the pattern declares just one.
 */
export function bindPattern(
  walk: Walk,
  pattern: Node,
  parent: Node,
  value: Term | undefined,
  scope: Scope | undefined,
): Slot | undefined {
  adopt(pattern, parent);
  const type = scope && 'typeAnnotation' in pattern ? lowerAnnotation(walk, pattern.typeAnnotation) : undefined;
  const whole: Term | undefined = type && value ? { kind: 'either', options: [type, value] } : (type ?? value);
  switch (pattern.type) {
    case 'AssignmentPattern': {
      const fallback = lowerExpression(walk, pattern.right, pattern);
      const either: Term = value ? { kind: 'either', options: [value, fallback] } : fallback;
      return bindPattern(walk, pattern.left, pattern, either, scope);
    }
    case 'RestElement':
      return bindPattern(walk, pattern.argument, pattern, whole, scope);
    case 'ObjectPattern':
      for (const property of pattern.properties) {
        if (property.type === 'RestElement') {
          bindPattern(walk, property, pattern, whole, scope);
          continue;
        }
        adopt(property, pattern);
        const name = lowerKey(walk, property.key, property.computed, property);
        bindPattern(walk, property.value, property, whole && { kind: 'member', object: whole, name }, scope);
      }
      return undefined;
    case 'ArrayPattern':
      for (const [index, element] of pattern.elements.entries()) {
        if (element === null) continue;
        const item: Term | undefined = whole && { kind: 'member', object: whole, name: String(index) };
        bindPattern(walk, element, pattern, element.type === 'RestElement' ? whole : item, scope);
      }
      return undefined;
    default:
      if (scope && pattern.type === 'Identifier') {
        const variable = walk.declare(pattern, scope);
        variable.type ??= type;
        if (value) store(variable, named(value, pattern.name));
        return variable;
      }
      assign(walk, pattern, parent, value);
      return undefined;
  }
}

function assign(walk: Walk, node: Node, parent: Node, value: Term | undefined): void {
  const target = lowerExpression(walk, node, parent);
  if (value) walk.writes.push({ kind: 'value', target, value, start: walk.startOf(node) });
}
