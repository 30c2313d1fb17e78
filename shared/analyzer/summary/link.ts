import { slotIn, store } from './create.ts';
import type { Members, ModuleSummary, Slot, Term } from './terms.ts';
import type { Walk } from './walk.ts';

const MAX_ALIASES = 8;

/** Attaches each store that the walk met to the variable or property that it goes into. */
export function linkWrites({ module, writes }: Walk): void {
  for (const write of writes) {
    const start = write.kind === 'value' ? write.start : 0;
    const slot = slotFor(write.target, { module, start, aliasesLeft: MAX_ALIASES });
    if (slot === undefined) continue;
    if (write.kind === 'value') store(slot, write.value);
    else if (write.kind === 'addition') (slot.additions ??= []).push(write.addition);
    else (slot.lengthGuards ??= []).push(write.bound);
  }
}

interface Search {
  module: ModuleSummary;
  start: number;
  aliasesLeft: number;
}

function slotFor(target: Term, search: Search): Slot | undefined {
  if (target.kind === 'name') return target.variable;
  if (target.kind !== 'member' || target.name === undefined) return undefined;
  const members = membersOf(target.object, search);
  return members && slotIn(members, target.name, search.module, search.start);
}

function membersOf(object: Term, search: Search): Members | undefined {
  if (search.aliasesLeft-- === 0) return undefined;
  switch (object.kind) {
    case 'this':
      return object.of.self && membersOf(object.of.self, search);
    case 'class':
      return object.statics;
    case 'object':
      return object.members;
    case 'typed':
      if (object.type.kind === 'class') return object.type.members;
      return membersOf({ kind: 'member', object: object.type, name: 'prototype' }, search);
    default: {
      const slot = slotFor(object, search);
      // Follow `const api = module.exports` and `const self = this`.
      const [value] = slot?.values ?? [];
      const { exports } = search.module;
      const isAlias = value?.kind === 'this' || (value?.kind === 'name' && value.variable === exports);
      if (isAlias && slot !== exports) return membersOf(value, search);
      return slot && (slot.members ??= new Map());
    }
  }
}
