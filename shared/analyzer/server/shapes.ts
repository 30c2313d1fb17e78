// What set-up code looks like, before any import is read. These tests decide which files and functions are followed.
import { FRAMEWORK_PACKAGES, ROUTER_NAME, VERBS } from '../catalog/server-frameworks.ts';
import { derive } from '../derived.ts';
import { lastName, methodOf, receiverOf, type CallTerm, type ModuleSummary, type Term } from '../summary/terms.ts';

const MOUNTING_METHODS = /^(use|register|route|openapi|addHook|addMiddlewares?|mountFolder|mountFile)$/;

export function importsFramework(module: ModuleSummary): boolean {
  return [...module.specifiers.keys()].some((specifier) => FRAMEWORK_PACKAGES.has(specifier));
}

function isPath(term: Term | undefined): boolean {
  if (term?.kind === 'template') return term.texts.some((text) => text.includes('/'));
  if (term?.kind === 'binary') return isPath(term.left) || isPath(term.right);
  return term?.kind === 'literal' && typeof term.value === 'string' && /^[/*]/.test(term.value);
}

function isNamedRouter(term: Term | undefined): boolean {
  if (term?.kind === 'call') return isNamedRouter(receiverOf(term));
  return term !== undefined && ROUTER_NAME.test(lastName(term) ?? '');
}

function hasRouteOptions(term: Term | undefined): boolean {
  return (
    term?.kind === 'object' && term.members.has('handler') && (term.members.has('path') || term.members.has('url'))
  );
}

/** Whether a call may add a route, a middleware or a router, itself or through a helper. */
export function mayAddToRouter(call: CallTerm): boolean {
  const { callee, args } = call;
  const [first] = args;
  const method = methodOf(call);
  if (first === undefined) return false;
  if (hasRouteOptions(first) || (isNamedRouter(first) && args.some(isPath))) return true;
  if (callee.kind !== 'member') return false;
  if (method !== undefined && !VERBS.has(method) && !MOUNTING_METHODS.test(method) && method !== 'on') return false;
  const last = args.at(-1);
  const takesHandler = last?.kind !== 'literal' && (last?.kind !== 'object' || last.members.has('handler'));
  if (VERBS.has(method) && !takesHandler) return false;
  if (method === 'on') return args.length > 2;
  if (isNamedRouter(callee.object) || (args.length > 1 && isPath(first) && takesHandler)) return true;
  return method !== undefined && (args.length > 1 || !VERBS.has(method) || callee.object.kind === 'call')
    ? importsFramework(call.module) || method === 'openapi' || /^(addMiddle|mount)/.test(method)
    : false;
}

export const setsUpServer = derive(
  (module: ModuleSummary): boolean => importsFramework(module) || module.calls.some(mayAddToRouter),
);

/** Whether a call may be a decorator that declares a route. */
export function mayDecorateRoute({ callee, use }: CallTerm): boolean {
  const name = lastName(callee) ?? '';
  return use === 'kept' && /^[A-Z]/.test(name) && (VERBS.has(name.toLowerCase()) || name === 'Sse');
}
