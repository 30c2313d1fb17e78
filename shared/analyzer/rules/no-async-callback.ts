import { matchesAny } from '../catalog/patterns.ts';
import { PACKAGES_THAT_AWAIT_LISTENERS } from '../catalog/quiet-promises.ts';
import { isForeignIteration } from '../facts/foreign-iteration.ts';
import { lodashName } from '../facts/lodash.ts';
import { repair } from '../fixes/repair.ts';
import type { Report, Rule, RuleContext } from '../rule.ts';
import { lastName, spell, type FunctionTerm } from '../summary/terms.ts';
import { asMethodCall, type Call, type Identifier, type NodeOf } from '../syntax.ts';

const PREDICATES = /^(filter|find|findIndex|findLast|findLastIndex|some|every|reject|partition|remove)$/;
const ARRAY_METHODS =
  /^(filter|find|findIndex|findLast|findLastIndex|some|every|sort|toSorted|reduce|reduceRight|replace|replaceAll)$/;
const LODASH_KEYS = /^(sortBy|groupBy|keyBy|uniqBy|sumBy|minBy|maxBy|countBy)$/;
const TIMERS =
  /^(setTimeout|setInterval|setImmediate|queueMicrotask|requestAnimationFrame|requestIdleCallback|nextTick)$/;
const LISTENERS = /^(on|once|addListener|prependListener|prependOnceListener|addEventListener)$/;
const EFFECTS = /^(useEffect|useLayoutEffect)$/;
const TAKES_A_CALLBACK = new RegExp(
  [PREDICATES, ARRAY_METHODS, LODASH_KEYS, TIMERS, LISTENERS, EFFECTS].map(({ source }) => source).join('|'),
);

export const noAsyncCallback: Rule = {
  name: 'no-async-callback',
  summary: 'any other async callback whose caller ignores or misreads the promise',
  preset: 'recommended',
  severity: 'warning',
  hasFixes: true,
  options: {},
  check(context) {
    const reports = [
      ...context.file.callsMatching(TAKES_A_CALLBACK).map((call) => misread(context, call) ?? ignored(context, call)),
      ...context.file.nodesOfType('NewExpression').map((node) => asyncExecutor(context, node)),
    ];
    for (const report of reports) if (report) context.report(report);
  },
};

/** A callback whose promise is taken for its result. */
function misread(context: RuleContext, call: Call): Report | undefined {
  const { file, facts } = context;
  const callee = file.termOf(call.callee);
  const name = lastName(callee) ?? '';
  if (!ARRAY_METHODS.test(name) && !PREDICATES.test(name) && !LODASH_KEYS.test(name) && !EFFECTS.test(name))
    return undefined;
  const [first, second] = call.arguments;
  if (EFFECTS.test(name)) {
    const isAsync =
      first !== undefined &&
      facts.functionsOf(first).some((fn) => fn.isAsync) &&
      facts.functionsOf(call.callee).length === 0;
    return isAsync
      ? { node: first, message: `\`${name}\` takes the promise for its clean-up function, and drops a rejection.` }
      : undefined;
  }
  // Telling lodash from a method may parse other files, and nearly every callback is plainly synchronous.
  const candidates = name.startsWith('replace') ? [second] : [first, second];
  if (!candidates.some((candidate) => candidate && facts.returnsPromise(candidate) === 'yes')) return undefined;
  const style = lodashName(facts.references, callee) ? 'lodash' : 'method';
  const collection = style === 'lodash' ? first : ARRAY_METHODS.test(name) ? asMethodCall(call)?.receiver : undefined;
  const callback = style === 'lodash' || name.startsWith('replace') ? second : first;
  if (!collection || !callback || facts.returnsPromise(callback) !== 'yes') return undefined;
  const isForeign = isForeignIteration(facts, { call, method: name, style, collection, callback });
  if (isForeign || facts.promise(collection) === 'yes') return undefined;
  const [fn] = facts.functionsOf(callback);
  const evidence = fn ? [{ site: fn, note: 'the callback returns a promise' }] : [];
  if (PREDICATES.test(name)) {
    const message = `\`${name}\` does not wait for its predicate, and a promise is always truthy: every item passes.`;
    return {
      node: call,
      message,
      evidence,
      repair: () => repair({ kind: 'predicate', call, collection, callback, method: name }, context),
    };
  }
  if (name.startsWith('reduce')) {
    const message = `From the second item on, \`${name}\` hands this reducer a promise, and it is used without \`await\`.`;
    return fn && usesUnawaitedAccumulator(context, fn) ? { node: call, message, evidence } : undefined;
  }
  const outcome = name.startsWith('replace')
    ? 'the text gets "[object Promise]"'
    : 'it works on promises, not on their results';
  return { node: call, message: `\`${name}\` does not wait for its callback: ${outcome}.`, evidence };
}

function usesUnawaitedAccumulator({ file }: RuleContext, reducer: FunctionTerm): boolean {
  const [accumulator] = reducer.parameters;
  if (accumulator === undefined || reducer.module !== file.summary) return false;
  const uses = file.occurrencesOf(accumulator).filter((use) => use !== file.declarationOf(accumulator));
  const treatsAsPromise = ({ parent }: Identifier): boolean => {
    if (parent.type === 'MemberExpression') return /^(then|catch|finally)$/.test(file.textOf(parent.property));
    const call = parent.type === 'ArrayExpression' ? parent.parent : parent;
    return (
      parent.type === 'AwaitExpression' ||
      (call.type === 'CallExpression' && file.textOf(call.callee).startsWith('Promise.'))
    );
  };
  return uses.some(({ parent }) => parent.type !== 'ReturnStatement') && !uses.some(treatsAsPromise);
}

/** A callback whose promise is dropped, where that promise can reject. */
function ignored({ file, facts }: RuleContext, call: Call): Report | undefined {
  const callee = file.termOf(call.callee);
  const name = lastName(callee) ?? '';
  const isTimer = TIMERS.test(name);
  if (!isTimer && !(LISTENERS.test(name) && (callee.kind === 'member' || name === 'addEventListener')))
    return undefined;
  const callback = call.arguments[isTimer ? 0 : 1];
  if (callback === undefined || !facts.startsPromise(callback)) return undefined;
  const isOwn = facts.functionsOf(call.callee).some(({ hasBody }) => hasBody);
  const from = facts.externalOf(call.callee)?.from ?? '';
  if (isOwn || matchesAny(PACKAGES_THAT_AWAIT_LISTENERS, from) || /^(cy|Cypress)\./.test(spell(callee)))
    return undefined;
  const rejection = facts.rejectionOfCallback(callback);
  const message = `\`${name}\` drops the promise of its ${isTimer ? 'callback' : 'listener'}, so a rejection goes unhandled. Catch it inside.`;
  return rejection && { node: callback, message, evidence: rejection.clues };
}

function asyncExecutor({ file, facts }: RuleContext, node: NodeOf<'NewExpression'>): Report | undefined {
  const [executor] = node.arguments;
  if (executor === undefined || lastName(file.termOf(node.callee)) !== 'Promise') return undefined;
  const rejection = facts.functionsOf(executor).some((fn) => fn.isAsync)
    ? facts.rejectionOfCallback(executor)
    : undefined;
  const message =
    '`new Promise` drops the promise of an async executor: a failure in it goes unhandled, and this promise never settles.';
  return rejection && { node: executor, message, evidence: rejection.clues };
}
