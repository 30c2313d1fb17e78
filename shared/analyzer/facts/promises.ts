import { matchesAny } from '../catalog/patterns.ts';
import { isPromiseCall } from '../catalog/promise-calls.ts';
import { GLOBALS_THAT_TRACK_PROMISES, PACKAGES_THAT_TRACK_PROMISES } from '../catalog/quiet-promises.ts';
import { chainStart } from '../summary/calls.ts';
import { lastName, spell, type CallTerm, type ClassTerm, type FunctionTerm, type Term } from '../summary/terms.ts';
import { resultsOf } from './call-results.ts';
import type { References } from './references.ts';
import {
  isConcrete,
  firstOfKind,
  GLOBAL,
  rootName,
  type Answer,
  type External,
  type Value,
  type Values,
} from './values.ts';

/** Globals of the language and of Node, none of whose calls returns a promise unless the catalog says so. */
const SYNCHRONOUS_GLOBALS: ReadonlySet<string> = new Set(
  `Array Boolean Buffer Date Error Intl JSON Map Math Number Object Reflect RegExp Set String Symbol URL URLSearchParams
  console process parseInt parseFloat setTimeout setInterval setImmediate clearTimeout clearInterval structuredClone
  encodeURIComponent decodeURIComponent isNaN`.split(/\s+/),
);
const SYNCHRONOUS_PACKAGES = /^(path|os|url|util|assert|querystring|lodash|lodash-es|underscore|semver|uuid)($|[/.])/;
const CALLBACK_NAME = /^(done|next|cb|callback)$/;
/** What `Object.fromEntries` or `Reflect.get` gives may have any method. */
const HOLDS_ANY_VALUE = /^(Object|Reflect)\.\w+\(\)/;

export function isSynchronous(external: External): boolean {
  const isListed =
    external.from === GLOBAL ? SYNCHRONOUS_GLOBALS.has(rootName(external)) : SYNCHRONOUS_PACKAGES.test(external.from);
  return isListed && !external.isPromisified && !HOLDS_ANY_VALUE.test(external.path) && !isPromiseCall(external);
}

function passesCallback(references: References, { args }: CallTerm): boolean {
  return references.functionsOf(args.at(-1)).some((fn) => !fn.isAsync);
}

export function endsWithNamedCallback({ args }: CallTerm): boolean {
  const last = args.at(-1);
  return last !== undefined && CALLBACK_NAME.test(lastName(last) ?? '');
}

/** `pool.end(done)` and `app.listen(options, done)` give no promise, but `waitFor(check)` does. */
function mayBeGivenCallback(references: References, { name }: External, call: CallTerm): boolean {
  return (
    /^(connect|disconnect|end|quit|close|destroy|listen)$|Async$/.test(name) &&
    (passesCallback(references, call) || endsWithNamedCallback(call))
  );
}

function externalIsPromise(references: References, result: External): Answer {
  const { parent: callee, call } = result;
  if (result.isSettled) return 'no';
  if (callee === undefined || call === undefined) return 'unknown';
  if (callee.isPromisified) return 'yes';
  const limiter = references.catalog.limiter(callee);
  if (limiter?.entry.isEventDriven) return 'no';
  if (limiter) return passesCallback(references, call) && call.args.length > 1 ? 'unknown' : 'yes';
  if (isPromiseCall(callee)) return mayBeGivenCallback(references, callee, call) ? 'unknown' : 'yes';
  const io = references.catalog.io(callee);
  if (io === undefined) return isSynchronous(callee) ? 'no' : 'unknown';
  if (io.style === 'callback') return 'no';
  // Most clients return no promise when they are given a callback.
  return io.style === 'awaited' || passesCallback(references, call) || endsWithNamedCallback(call) ? 'unknown' : 'yes';
}

export function extendsPromise({ bases }: ClassTerm): boolean {
  return bases.some((base) => base.kind === 'name' && base.name === 'Promise' && base.variable === undefined);
}

function valueIsPromise(references: References, value: Value): Answer {
  if (value.kind === 'promise') return 'yes';
  if (value.kind === 'external') return externalIsPromise(references, value);
  if (value.kind !== 'instance') return 'no';
  return extendsPromise(value.of) ? 'yes' : value.of.members.has('then') ? 'unknown' : 'no';
}

/** Yes where any candidate is one: a function that returns a promise on some paths still needs awaiting. */
export function holdsPromise(references: References, values: Values): Answer {
  let answer: Answer | undefined;
  for (const value of values) {
    if (!isConcrete(value)) continue;
    const own = valueIsPromise(references, value);
    if (own === 'yes') return own;
    if (answer !== 'unknown') answer = own;
  }
  return answer ?? 'unknown';
}

export function isPromise(references: References, term: Term): Answer {
  if (term.kind === 'await') return 'no';
  const answer = holdsPromise(references, references.of(term));
  return answer === 'yes' && term.kind === 'call' && !term.isNew ? callGivesPromise(references, term) : answer;
}

/** For a call of something that can give a promise, whether this call does. */
function callGivesPromise(references: References, call: CallTerm): Answer {
  const candidates = references.functionsOf(call.callee);
  if (candidates.some((fn) => fn.isAsync && fn.hasBody && isGivenExtraCallback(references, call, fn))) return 'no';
  // Where a name may hold several functions or overloads, one that gives no promise is doubt enough.
  const isMixed = candidates.some(
    (fn) => !fn.isAsync && (fn.hasBody ? fn.returns.length === 0 : fn.returnType?.kind === 'literal'),
  );
  return isMixed || (candidates.length > 0 && candidates.every(mayBeIgnored)) ? 'unknown' : 'yes';
}

/** A signature that is declared `void | Promise<void>` does not say that this implementation gives a promise. */
function mayBeIgnored({ hasBody, returnType }: FunctionTerm): boolean {
  const isOptional = returnType?.kind === 'either' && returnType.options.some(({ kind }) => kind === 'literal');
  return !hasBody && isOptional;
}

/** A callback that an async function has no parameter for means that a wrapper has turned it into Node's style. */
function isGivenExtraCallback(references: References, { args }: CallTerm, { parameters }: FunctionTerm): boolean {
  const last = args.at(-1);
  if (last === undefined || !(last.kind === 'function' || CALLBACK_NAME.test(lastName(last) ?? ''))) return false;
  const taker = parameters[args.length - 1];
  if (taker === undefined)
    return !parameters.some(({ values }) => values.some((value) => value.kind === 'parameter' && value.isRest));
  return (
    references.functionsOf(last)[0]?.parameters[0]?.name.startsWith('err') === true &&
    !/callback|cb|fn|handler|^on/i.test(taker.name)
  );
}

/** Whether the items of a collection are promises. */
export function hasPromisedItems(references: References, term: Term): Answer {
  const values = references.of(term);
  const mayBeCollection = firstOfKind(values, 'collection') || holdsPromise(references, values) === 'unknown';
  return mayBeCollection ? holdsPromise(references, references.itemsOf(values)) : 'no';
}

/** Whether calling a function gives a promise. */
export function returnsPromise(references: References, callback: Term): Answer {
  const values = references.of(callback);
  const functions = values.filter((value) => value.kind === 'function');
  if (functions.length > 0) {
    const answers = functions.map((fn) => holdsPromise(references, resultsOf(references, [fn], undefined)));
    return answers.reduce((first, second) => (first === second ? first : 'unknown'));
  }
  const external = references.externalOf(callback);
  const io = external && references.catalog.io(external);
  return external?.isPromisified || (io && (io.style ?? 'promise') === 'promise') ? 'yes' : 'unknown';
}

/** Whether a chain starts at a test runner, or at a library whose thenables are meant to be dropped. */
export function isTrackedElsewhere(references: References, term: Term): boolean {
  const start = chainStart(term);
  const external = references.externalOf(start.kind === 'call' ? start.callee : start);
  if (external && isPromiseCall(external)) return false;
  if (external && external.from !== GLOBAL) {
    // A runner tracks its tests, but not their assertions.
    return matchesAny(PACKAGES_THAT_TRACK_PROMISES, external.from) && rootName(external) !== 'expect';
  }
  const isOwn = start.kind === 'call' && references.functionsOf(start.callee).length > 0;
  return !isOwn && GLOBALS_THAT_TRACK_PROMISES.has(/^(?:this\.)?([\w$]*)/.exec(spell(start))?.[1] ?? '');
}
