// For a function that cannot be followed, the way that its file calls it elsewhere tells whether it gives a promise.
import { groupBy } from '../../group-by.ts';
import { derive } from '../derived.ts';
import {
  lastName,
  methodOf,
  receiverOf,
  rootSlot,
  spell,
  type CallTerm,
  type ModuleSummary,
  type Term,
} from '../summary/terms.ts';
import { kindByName } from './names.ts';
import { endsWithNamedCallback } from './promises.ts';
import type { References } from './references.ts';

/** Methods of emitters, loggers and collections, which an object may have beside its async ones. */
const NEVER_A_PROMISE =
  /^(on|off|once|emit|removeListener|removeAllListeners|use|pipe|log|debug|info|warn|error|trace|push|pop|shift|next|dispatch|commit|setState|resolve|reject|callback|cb|done)$|Sync$/;

/** Helpers that compute, which say nothing of the object that they are kept on. */
const COMPUTES = /^(parse|format|calculate|escape|normalize|release)([A-Z]|$)/;

const SOME = 3;
const MANY = 6;

/** The calls that a file awaits, by the last name of the callee and by that of the receiver. */
interface Awaited {
  byName: Map<string | undefined, CallTerm[]>;
  byReceiver: Map<string | undefined, CallTerm[]>;
}

function receiverName({ callee }: CallTerm): string | undefined {
  return callee.kind === 'member' ? lastName(callee.object) : undefined;
}

const awaitedIn = derive((module: ModuleSummary): Awaited => {
  const calls = module.calls.filter(({ use }) => use === 'awaited');
  return { byName: groupBy(calls, ({ callee }) => lastName(callee)), byReceiver: groupBy(calls, receiverName) };
});

function hasAwaitedTwin({ module, callee }: CallTerm, name: string): boolean {
  const isTwin = (other: CallTerm): boolean =>
    spell(other.callee) === spell(callee) && rootSlot(other.callee) === rootSlot(callee);
  return awaitedIn(module).byName.get(name)?.some(isTwin) ?? false;
}

/** The file awaits nearly every other method of the same imported or global object. */
function hasAwaitedSiblings(call: CallTerm): boolean {
  const receiver = receiverOf(call);
  const owner = rootSlot(call.callee)?.owner ?? call.module.body;
  if (receiver === undefined || receiver.kind === 'this' || !call.owner.isAsync || owner !== call.module.body)
    return false;
  const isSibling = (other: CallTerm): boolean =>
    other.callee.kind === 'member' && receiverName(other) === lastName(receiver) && methodOf(other) !== methodOf(call);
  const candidates = awaitedIn(call.module).byReceiver.get(lastName(receiver)) ?? [];
  const awaited = new Set(candidates.filter(isSibling).map(methodOf)).size;
  if (awaited < SOME) return false;
  const dropped = call.module.calls.filter(
    (other) => other.use === 'dropped' && isSibling(other) && !NEVER_A_PROMISE.test(methodOf(other) ?? ''),
  ).length;
  return kindByName(call) ? awaited >= Math.max(SOME, dropped * 2) : awaited >= MANY && dropped === 0;
}

/** `a.b.c`, with no call or computed key in it. */
function isPlainPath(term: Term): boolean {
  while (term.kind === 'member' && term.name !== undefined) term = term.object;
  return term.kind === 'await' ? isPlainPath(term.argument) : term.kind === 'name' || term.kind === 'this';
}

export function isAwaitedByHabit(references: References, call: CallTerm): boolean {
  const name = lastName(call.callee);
  if (name === undefined || call.isNew || call.use !== 'dropped') return false;
  if (!isPlainPath(call.callee) || NEVER_A_PROMISE.test(name)) return false;
  if (!hasAwaitedTwin(call, name) && (COMPUTES.test(name) || !hasAwaitedSiblings(call))) return false;
  if (endsWithNamedCallback(call)) return false;
  return !call.args.some((argument) => references.functionsOf(argument).length > 0);
}
