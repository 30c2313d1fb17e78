import { groupBy } from '../../group-by.ts';
import { derive } from '../derived.ts';
import {
  lastName,
  methodOf,
  receiverOf,
  type CallTerm,
  type FunctionTerm,
  type ModuleSummary,
  type ParameterTerm,
} from '../summary/terms.ts';
import { mixinTarget } from './mixins.ts';
import type { References } from './references.ts';
import { externalResult, gather, NO_VALUES, type Values } from './values.ts';

/** Methods whose callback gets each item first. */
export const ITERATION_METHODS: ReadonlySet<string | undefined> = new Set([
  'map',
  'flatMap',
  'forEach',
  'filter',
  'find',
  'some',
  'every',
]);
const LENDS_A_HANDLE = /transaction|^tx$|^task$|connect/i;

const callsByName = derive((module: ModuleSummary) => groupBy(module.calls, (call) => lastName(call.callee)));

/** A file's calls of anything with this name. */
export function callsNamed(module: ModuleSummary, name: string): readonly CallTerm[] {
  return callsByName(module).get(name) ?? [];
}

/** The calls of a function in its own file. Callers elsewhere are left out, so that a file's result needs only its imports. */
export function callersOf(references: References, fn: FunctionTerm): CallTerm[] {
  if (fn.name === undefined) return [];
  if (fn.name === 'constructor' && fn.self?.kind === 'typed' && fn.self.type.kind === 'class') {
    return callsNamed(fn.module, fn.self.type.name ?? '').filter((call) => call.isNew);
  }
  return callsNamed(fn.module, fn.name).filter((call) => references.of(call.callee).includes(fn));
}

export function parameterValues(references: References, parameter: ParameterTerm): Values {
  const { of: fn, index } = parameter;
  if (parameter.isRest) return [{ kind: 'collection', type: 'array', items: () => NO_VALUES }];
  if (fn.passedTo) return index === 0 ? callbackArgument(references, fn.passedTo) : NO_VALUES;
  if (fn.parameters[index]?.type) return NO_VALUES;
  const target = mixinTarget(references, parameter);
  return target.length > 0 ? target : gather(callersOf(references, fn), (call) => references.of(call.args[index]));
}

function callbackArgument(references: References, call: CallTerm): Values {
  const method = methodOf(call);
  if (method === 'then') return references.settle(references.of(receiverOf(call)));
  if (ITERATION_METHODS.has(method)) return references.itemsOf(references.of(receiverOf(call)));
  const lender = LENDS_A_HANDLE.test(method ?? '') ? references.externalOf(call.callee) : undefined;
  return lender ? [externalResult(lender, undefined)] : NO_VALUES;
}
