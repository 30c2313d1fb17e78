import type { Facts } from '../facts/facts.ts';
import { unwatchedList, unwatchedPromise, type UnwatchedList } from '../facts/unwatched.ts';
import { initializerOf, usesOfVariable } from '../facts/variables.ts';
import { isIo } from '../facts/work-kinds.ts';
import { insertAwait } from '../fixes/insert-await.ts';
import { joinList, joinPromises } from '../fixes/join-promises.ts';
import type { Report, Rule, RuleContext } from '../rule.ts';
import { isTest } from '../summary/tests.ts';
import { lastName, spell, UNKNOWN } from '../summary/terms.ts';
import {
  asMethodCall,
  consumerOf,
  enclosingFunction,
  isFunction,
  ownNodes,
  unwrap,
  type Node,
  type NodeOf,
} from '../syntax.ts';
import { quote } from './quote.ts';

type Try = NodeOf<'TryStatement'>;

const READS_A_BODY = /^(json|text|arrayBuffer|blob|formData|bytes)$/;

/** What a client, or the data from it, has beside its requests. */
const GIVES_NO_PROMISE = /^(map|filter|slice|join|parse|end|to[A-Z]\w+)$|(Sync|Stream|Url|Provider|Client)$/;

export const noEscapedRejection: Rule = {
  name: 'no-escaped-rejection',
  summary: 'a rejection that slips past the `try` written for it',
  preset: 'recommended',
  severity: 'warning',
  hasFixes: true,
  options: {},
  check(context) {
    const { file } = context;
    const returns = file.nodesOfType('TryStatement').length > 0 ? file.nodesOfType('ReturnStatement') : [];
    const loops = [...file.nodesOfType('ForOfStatement'), ...file.nodesOfType('ForStatement')];
    const reports = [
      ...returns.map((statement) => returnedFromTry(context, statement)),
      ...awaitedInTurn(context),
      ...loops.map((loop) => awaitedInLoop(context, loop)),
    ];
    for (const report of reports) if (report) context.report(report);
  },
};

/** The `try` whose `catch` or `finally` would see what `node` throws. */
function tryAround(node: Node): { statement: Try; catches: boolean } | undefined {
  for (let inner = node, outer = node.parent; outer && !isFunction(outer); inner = outer, outer = outer.parent) {
    if (outer.type !== 'TryStatement') continue;
    if (inner === outer.block) return { statement: outer, catches: outer.handler !== null };
  }
  return undefined;
}

function branchesOf(wrapped: Node): Node[] {
  const node = unwrap(wrapped);
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(branchesOf);
  return node.type === 'LogicalExpression' ? branchesOf(node.right) : [node];
}

function hasBeenAwaited(facts: Facts, node: Node): boolean {
  const variable = facts.file.variableOf(node);
  const isAwaited = (use: Node): boolean => consumerOf(use)?.type === 'AwaitExpression';
  return (
    variable !== undefined &&
    (variable.values.every(({ kind }) => kind === 'await') || usesOfVariable(facts, variable).some(isAwaited))
  );
}

function isPendingWork(facts: Facts, node: Node): boolean {
  const call = facts.callOf(node);
  // A settled promise is returned on purpose, and a chain with a handler has had its failure seen to.
  if (
    node.type === 'AwaitExpression' ||
    /^Promise\.(reject|resolve)$/.test(spell(call?.callee ?? facts.file.termOf(node)))
  )
    return false;
  // Middleware hands on with `return next()`, and leaves later failures to others.
  if (spell(facts.file.termOf(node)) === 'next()' || hasBeenAwaited(facts, node)) return false;
  const method = asMethodCall(node);
  if (method?.method === 'catch') return false;
  // A call of the function itself has been through this `try` already.
  if (call && facts.references.functionsOf(call.callee).includes(call.owner)) return false;
  const isInSight = facts.references.of(facts.file.termOf(node)).some(({ kind }) => kind === 'promise');
  const isSynchronous =
    GIVES_NO_PROMISE.test(lastName(call?.callee ?? UNKNOWN) ?? '') ||
    call?.args.some((given) => given.kind === 'function' && !given.isAsync);
  if (isSynchronous && !isInSight) return false;
  const answer = facts.promise(node);
  if (answer !== 'unknown' || call === undefined) return answer === 'yes';
  const response = method && READS_A_BODY.test(method.method) ? initializerOf(facts, method.receiver) : undefined;
  if (response?.type === 'AwaitExpression')
    return /fetch$/i.test(spell(facts.callOf(response.argument)?.callee ?? call));
  const work = facts.work(node);
  return isIo(work) && work.trail.length === 1 && work.trail[0] === call;
}

/** In a function that is not async, a `try` is as a rule meant for what throws at once. */
function isMeantForPromise({ facts, file }: RuleContext, { block, handler }: Try, promise: Node): boolean {
  const calls = ownNodes(block).filter((node) => facts.callOf(node));
  const isAlone =
    calls.length === 1 && calls[0] === promise && !ownNodes(block).some(({ type }) => type === 'ThrowStatement');
  const functions = promise.type === 'CallExpression' ? facts.functionsOf(promise.callee) : [];
  return (
    isAlone &&
    functions.every(({ isAsync }) => isAsync) &&
    facts.promise(promise) === 'yes' &&
    !/reject/.test(file.textOf(handler ?? block))
  );
}

function returnedFromTry(context: RuleContext, statement: NodeOf<'ReturnStatement'>): Report | undefined {
  const { file, facts } = context;
  const guard = statement.argument && tryAround(statement);
  if (!guard || !statement.argument) return undefined;
  const fn = enclosingFunction(statement);
  const promises = branchesOf(statement.argument).filter((branch) => isPendingWork(facts, branch));
  const [promise] = promises;
  if (promise === undefined || fn === undefined || fn.generator) return undefined;
  if (!fn.async && !(guard.catches && isMeantForPromise(context, guard.statement, promise))) return undefined;
  const rejection = facts.rejectionOf(promise);
  if (rejection === undefined) return undefined;
  const skipped = guard.catches ? guard.statement.handler : guard.statement.finalizer;
  const outcome = guard.catches ? 'its rejection skips the `catch`' : 'the `finally` runs before it settles';
  return {
    node: statement,
    message: `This promise is returned without \`await\`, so ${outcome}.`,
    evidence: [...rejection.clues, { site: file.siteOf(skipped ?? statement), note: 'this does not wait for it' }],
    repair: () =>
      insertAwait(context, promises.length > 1 ? (statement.argument as Node) : promise, 'Await it inside the `try`'),
  };
}

/** One finding for the promises that wait behind one `await`. */
function awaitedInTurn(context: RuleContext): Report[] {
  const { file, facts } = context;
  // A test holds a promise while it drives the code, and its runner reports a stray rejection.
  if (isTest(file.summary)) return [];
  const takers = [...file.nodesOfType('AwaitExpression'), ...file.nodesOfType('ReturnStatement')];
  const unwatched = takers
    .map(({ argument }) => argument && unwatchedPromise(facts, unwrap(argument)))
    .filter((found) => found !== undefined && found !== null);
  return unwatched.flatMap((found) => {
    const { promise, earlier, rejection } = found;
    const group = unwatched.filter((other) => other.earlier === earlier);
    if (group[0] !== found) return [];
    return {
      node: promise,
      message: `${quote(file, promise)} has no handler while ${quote(file, earlier.argument)} is awaited. If it rejects then, no \`try\` sees it and the process ends. Use \`Promise.all\`.`,
      evidence: [{ site: file.siteOf(earlier), note: 'it runs unwatched during this wait' }, ...rejection.clues],
      repair: () =>
        joinPromises(
          context,
          earlier,
          group.map((other) => other.promise),
        ),
    };
  });
}

function awaitedInLoop(context: RuleContext, loop: UnwatchedList['loop']): Report | undefined {
  const found = unwatchedList(context.facts, loop);
  return (
    found && {
      node: loop.type === 'ForOfStatement' ? found.list : (found.wait ?? loop),
      message: `These promises run together but are awaited one by one. If one rejects before its turn, no \`try\` sees it and the process ends. Use \`Promise.all\`.`,
      evidence: found.rejection.clues,
      repair: () => joinList(context, found),
    }
  );
}
