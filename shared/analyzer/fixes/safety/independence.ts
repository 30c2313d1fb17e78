// Tasks that wait for each other hang under a cap, and a batching loader makes more requests under one.
import { derive } from '../../derived.ts';
import type { IndexedFile } from '../../indexed-file.ts';
import type { FileContext } from '../../rule.ts';
import {
  asMethodCall,
  consumerOf,
  contains,
  descendants,
  isFunction,
  isLoop,
  ownNodes,
  unwrap,
  type Node,
} from '../../syntax.ts';
import { ancestorsOf } from '../edit/places.ts';
import { refuse } from '../unsafe.ts';
import { changesIn, overlap, pathOf, readsIn, type Path, type Read } from './paths.ts';
import type { Deferred } from './reach.ts';

const STORING_METHOD = /^(push|unshift|add|set)$/;
const SIGNAL = /^(resolve|release|open|signal|notify\w*|done|countDown|arrive)$/;

/** What a value is stored in, by an assignment or a `push`, on its own or as part of an object. */
function containerOf(value: Node): Node | undefined {
  const consumer = consumerOf(value);
  if (consumer === undefined) return undefined;
  if (consumer.type === 'AssignmentExpression') return consumer.left;
  if (/^(Property|ObjectExpression|ArrayExpression)$/.test(consumer.type)) return containerOf(consumer);
  const call = asMethodCall(consumer);
  return call && STORING_METHOD.test(call.method) && !contains(call.receiver, value) ? call.receiver : undefined;
}

/** Where the file keeps a promise's `resolve`, so that other code can settle it. */
const storedResolvers = derive((file: IndexedFile): { executor: Node; path: Path }[] =>
  file.nodesOfType('NewExpression').flatMap(({ callee, arguments: [executor] }) => {
    const resolve = file.textOf(callee) === 'Promise' && isFunction(executor) ? executor.params[0] : undefined;
    const variable = resolve && file.variableOf(resolve);
    return (variable ? file.occurrencesOf(variable) : []).flatMap((use) => {
      const container = containerOf(use);
      const path = container && pathOf(file, container);
      return executor && path ? [{ executor, path }] : [];
    });
  }),
);

/** Whether every task sees the same value here, where each has its own local variables. */
function isShared({ root }: Path, { node, functions }: Deferred, file: IndexedFile): boolean {
  const declaration = typeof root === 'string' ? undefined : file.declarationOf(root);
  return !declaration || ![node, ...functions].some((owner) => contains(owner, declaration));
}

/** Whether the tasks wait for a promise that they did not just make by calling something. */
function awaitsStoredPromise({ reach }: Deferred): boolean {
  return reach.some((node) => {
    const method = asMethodCall(node);
    const awaited = node.type === 'AwaitExpression' ? node.argument : method?.method === 'then' && method.receiver;
    if (!awaited) return node.type === 'ReturnStatement' && unwrap(node.argument ?? node).type !== 'CallExpression';
    return unwrap(awaited).type !== 'CallExpression' || /^(get|at|all|race)$/.test(asMethodCall(awaited)?.method ?? '');
  });
}

function settlesSharedPromise({ file, facts }: FileContext, deferred: Deferred): boolean {
  const reads = readsIn(file, deferred.reach);
  const usesResolver = storedResolvers(file).some(({ executor, path }) => {
    if (!isShared(path, deferred, file)) return false;
    const uses = [...reads, ...changesIn(file, deferred.reach)].filter((use) => overlap(use.path, path));
    return uses.some(({ node }) => !contains(executor, node) || reads.some((read) => read.node === node));
  });
  const signals = (node: Node): boolean => {
    const callee = node.type === 'CallExpression' ? unwrap(node.callee) : undefined;
    const name = callee?.type === 'Identifier' ? callee.name : asMethodCall(node)?.method;
    if (callee === undefined || !SIGNAL.test(name ?? '') || facts.functionsOf(callee).length > 0) return false;
    const path = pathOf(file, callee);
    if (path && (typeof path.root === 'string' || !isShared(path, deferred, file))) return false;
    return /^(global)?$/.test(facts.externalOf(callee)?.from ?? '');
  };
  return usesResolver || (deferred.reach.some(signals) && awaitsStoredPromise(deferred));
}

/** A loop that waits until shared state changes, where the tasks change that state outside the loop. */
function pollsSharedState({ file }: FileContext, deferred: Deferred): boolean {
  const changes = changesIn(file, deferred.reach).filter(({ path }) => isShared(path, deferred, file));
  const watches = (test: Node, waiter: Node): boolean =>
    readsIn(file, descendants(test)).some((read) =>
      changes.some(({ node, path }) => overlap(path, read.path) && !contains(waiter, node)),
    );
  return deferred.reach.some((loop) => {
    if (!isLoop(loop) || !('test' in loop) || !loop.test) return false;
    return descendants(loop.body).some(({ type }) => type === 'AwaitExpression') && watches(loop.test, loop);
  });
}

/** A loop that only an outsider can end, as a queue's consumer has. Those that find no slot would never start. */
function runsForEver({ file }: FileContext, deferred: Deferred): boolean {
  const changes = changesIn(file, deferred.reach);
  return deferred.reach.some((loop) => {
    if (!isLoop(loop) || !('test' in loop)) return false;
    const body = ownNodes(loop.body);
    if (
      !body.some(({ type }) => type === 'AwaitExpression') ||
      body.some(({ type }) => /^(Break|Return|Throw)/.test(type))
    )
      return false;
    const test = loop.test ? descendants(loop.test) : [];
    const isFlag = ({ path }: Read): boolean =>
      isShared(path, deferred, file) && !changes.some((change) => overlap(change.path, path));
    return !test.some(({ type }) => type === 'CallExpression') && readsIn(file, test).every(isFlag);
  });
}

/** One task emits an event that another waits for. */
function passesEvents({ file }: FileContext, { reach }: Deferred): boolean {
  const calls = reach.flatMap((node) => (node.type === 'CallExpression' ? [node] : []));
  const emitters = calls
    .map(asMethodCall)
    .flatMap((call) => (call?.method === 'emit' ? file.textOf(call.receiver) : []));
  return calls.some((call) => {
    const isInPromise = ancestorsOf(call).some(({ type }) => type === 'NewExpression' || type === 'AwaitExpression');
    const sources = [asMethodCall(call)?.receiver, call.arguments[0]].map((node) => node && file.textOf(node));
    return (
      isInPromise && /\b(once|on)$/.test(file.textOf(call.callee)) && emitters.some((name) => sources.includes(name))
    );
  });
}

export function requireIndependentTasks(context: FileContext, deferred: Deferred): void {
  if (
    deferred.reach.some((node) => node.type === 'CallExpression' && context.facts.limiter(node)?.caps === 'batching')
  ) {
    refuse('The tasks call a batching loader, which would make more requests under a cap.');
  }
  if (runsForEver(context, deferred))
    refuse('Each task runs until it is stopped, so under a cap some would never start.');
  if ([settlesSharedPromise, pollsSharedState, passesEvents].some((waits) => waits(context, deferred))) {
    refuse('The tasks seem to wait for each other, and would hang under a cap.');
  }
}
