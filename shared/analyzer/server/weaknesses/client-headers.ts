import { CLIENT_HEADER } from '../../catalog/server-vocabulary.ts';
import { textOf } from '../../facts/constants.ts';
import type { References } from '../../facts/references.ts';
import {
  lastName,
  methodOf,
  receiverOf,
  spell,
  type CallTerm,
  type FunctionTerm,
  type Term,
} from '../../summary/terms.ts';
import { codeOf } from '../code.ts';

export interface HeaderRead {
  term: Term;
  header: string;
}

const MAX_DEPTH = 12;
const REQUEST = /(^|\.)_?(req|request|ctx|context|c|headers|raw)(\(\))?$|getRequest\(\)$/;
/** A fallback after one of these is never reached. */
const ALWAYS_SET = /^(ip|remoteAddress|cf-connecting-ip|fly-client-ip)$/i;
/** Code that first asks whether a proxy is trusted knows what it is reading. */
const CHECKS_PROXY = /\b(if|return|=)\s*\(?[^;\n]*trust\w*prox|trusted_?(prox|hops)/i;

/** The header that a value is made from, where a client can choose that header. */
export function clientHeaderIn(
  references: References,
  term: Term | undefined,
  depth: number = 0,
): HeaderRead | undefined {
  if (term === undefined || depth > MAX_DEPTH) return undefined;
  const among = (terms: readonly (Term | undefined)[]): HeaderRead | undefined => {
    for (const inner of terms) {
      const read = clientHeaderIn(references, inner, depth + 1);
      if (read) return read;
    }
    return undefined;
  };
  const header = headerReadBy(references, term);
  if (header !== undefined) return CLIENT_HEADER.test(header) ? { term, header: header.toLowerCase() } : undefined;
  switch (term.kind) {
    case 'name':
      return among(term.variable?.values ?? []);
    case 'member':
      // A proxy appends the address that it saw, so only the first entry of a list is the client's to choose.
      return term.name === '0' ? among([term.object]) : undefined;
    case 'either':
      return among(reachable(references, term));
    case 'template':
      return among(term.holes);
    case 'binary':
      return term.operator === '+' ? among([term.left, term.right]) : undefined;
    case 'await':
      return among([term.argument]);
    case 'array':
      return among(term.elements);
    case 'object':
      return among([...term.members.values()].flatMap(({ values }) => values));
    case 'call':
      return references.externalOf(term.callee)?.from === 'request-ip'
        ? { term, header: 'x-client-ip' }
        : among(sourcesOf(references, term));
    default:
      return undefined;
  }
}

/** What a function returns, unless it first checks the proxy. */
export function returnsOf(fn: FunctionTerm): readonly Term[] {
  const end = fn.calls.at(-1)?.start ?? fn.start;
  return CHECKS_PROXY.test(codeOf(fn.module).slice(fn.start, end)) ? [] : fn.returns;
}

function sourcesOf(references: References, call: CallTerm): (Term | undefined)[] {
  const [first] = call.args;
  const method = methodOf(call);
  const takesFromEnd = first?.kind === 'literal' && typeof first.value === 'number' && first.value < 0;
  if (method === 'pop' || method === 'reverse' || takesFromEnd) return [];
  // What is looked up by a header has been checked against something.
  if (/^(find|get|verify|lookup|authenticate)/.test(method ?? '') && !references.functionsOf(call.callee).length)
    return [];
  return [receiverOf(call), ...references.functionsOf(call.callee).flatMap(returnsOf), ...call.args];
}

function reachable(references: References, either: Term): Term[] {
  const flat = (term: Term): Term[] => (term.kind === 'either' ? term.options.flatMap(flat) : [term]);
  const options = flat(either);
  const last = options.findIndex((option) =>
    ALWAYS_SET.test(headerReadBy(references, option) ?? lastName(option) ?? ''),
  );
  return last < 0 ? options : options.slice(0, last + 1);
}

/** Node puts header names in lower case, so a property with capitals is never there. */
function lowerCaseOnly(name: string): string {
  return name === name.toLowerCase() ? name : '';
}

function headerReadBy(references: References, term: Term): string | undefined {
  if (term.kind === 'member' && /^headers?$/.test(lastName(term.object) ?? ''))
    return lowerCaseOnly(term.name ?? textOf(references, term.key));
  const isGetter =
    term.kind === 'call' && /^(get|header|getHeader)$/.test(methodOf(term) ?? '') && term.args.length === 1;
  // Hono's `c.get` reads a variable of the request's own.
  if (spell(term) === 'c.get()') return undefined;
  return isGetter && REQUEST.test(spell(receiverOf(term) ?? term)) ? textOf(references, term.args[0]) : undefined;
}
