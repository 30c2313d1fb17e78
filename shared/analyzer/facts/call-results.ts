import { createFunction } from '../summary/create.ts';
import { methodOf, receiverOf, type CallTerm, type FunctionTerm } from '../summary/terms.ts';
import { resultOfBuiltIn, resultOfMethod } from './built-ins.ts';
import { instancesOf } from './instances.ts';
import type { References } from './references.ts';
import {
  externalResult,
  firstOfKind,
  gather,
  isFull,
  union,
  type Value,
  GLOBAL,
  NO_VALUES,
  PLAIN_VALUES,
  type External,
  type Values,
} from './values.ts';

/** Library functions that return a function with the same behaviour as their first argument. */
const FORWARDERS: ReadonlySet<string> = new Set(['useCallback', 'memoize', 'once', 'action', 'cache', 'deprecate']);

export function resultOfCall(references: References, call: CallTerm): Values {
  const receiver = receiverOf(call);
  if (receiver && methodOf(call) === 'bind') {
    const bound = references.of(receiver).filter(({ kind }) => kind === 'function' || kind === 'external');
    if (bound.length > 0) return bound;
  }
  const callees = references.of(call.callee);
  const isOwn = firstOfKind(callees, 'function') !== undefined;
  const builtIn = receiver && !isOwn ? resultOfMethod(references, call, receiver) : undefined;
  return builtIn ?? resultsOf(references, callees, call);
}

/** What calling these gives. */
export function resultsOf(references: References, callees: Values, call: CallTerm | undefined): Values {
  let results = NO_VALUES;
  for (const callee of callees) if (!isFull(results)) results = union(results, resultOf(references, callee, call));
  return results;
}

function resultOf(references: References, callee: Value, call: CallTerm | undefined): Values {
  if (callee.kind === 'external') return resultOfExternal(references, callee, call);
  if (call?.isNew) return instancesOf(references, [callee], call);
  return callee.kind === 'function' ? resultOfFunction(references, callee, call) : NO_VALUES;
}

function resultOfExternal(references: References, callee: External, call: CallTerm | undefined): Values {
  if (call === undefined) return [externalResult(callee, call)];
  const builtIn = callee.from === GLOBAL ? resultOfBuiltIn(references, callee.path, call) : undefined;
  if (builtIn) return builtIn;
  if (callee.name === 'promisify' || callee.from === 'pify') return promisified(references, call);
  const forwarded = FORWARDERS.has(callee.name) ? references.functionsOf(call.args[0]) : [];
  return forwarded.length > 0 ? forwarded : [externalResult(callee, call)];
}

function promisified(references: References, call: CallTerm): Values {
  const external = references.externalOf(call.args[0]);
  if (external) return [{ ...external, isPromisified: true }];
  const [original = createFunction(call.module, call.start, call.owner)] = references.functionsOf(call.args[0]);
  return [{ ...original, isAsync: true, hasBody: false }];
}

function resultOfFunction(references: References, fn: FunctionTerm, call: CallTerm | undefined): Values {
  if (fn.isGenerator) return PLAIN_VALUES;
  const returned = (): Values => {
    const values = gather(fn.returns, (term) => {
      const candidates = references.of(term);
      // A function that hands its argument back gives this call's argument, not every caller's.
      const own = candidates.find((value) => value.kind === 'parameter' && value.of === fn && !value.isRest);
      return own?.kind === 'parameter' && call ? references.of(call.args[own.index]) : candidates;
    });
    const isVoid = fn.hasBody && fn.returns.length === 0;
    return union(isVoid ? PLAIN_VALUES : values, references.of(fn.returnType));
  };
  return fn.isAsync ? [{ kind: 'promise', source: fn, result: () => references.settle(returned()) }] : returned();
}
