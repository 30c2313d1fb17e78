import { GLOBAL, type External } from '../facts/values.ts';
import { matchesAny, words } from './patterns.ts';

interface PromiseCalls {
  from: readonly string[];
  /** Paths as an `External` has them, or for a package the last name alone. `*` matches any run of characters. */
  calls: readonly string[];
}

const ASYNC_MATCHERS = words('expect().rejects.* expect().resolves.* expect.poll().*');

/** Calls that give a promise which can reject, but that are not the repeated work which the I/O catalog lists. */
const PROMISE_CALLS: readonly PromiseCalls[] = [
  { from: [GLOBAL, 'vitest', '@jest/globals', 'bun:test', '@playwright/test'], calls: ASYNC_MATCHERS },
  { from: words('assert assert/strict'), calls: words('rejects doesNotReject') },
  { from: ['vitest'], calls: words('vi.waitFor vi.waitUntil') },
  { from: ['@testing-library/*'], calls: words('waitFor waitForElementToBeRemoved findBy* findAllBy*') },
  { from: words('pg mysql2/promise mariadb'), calls: words('connect end') },
  { from: words('mongodb mongoose sequelize'), calls: words('connect disconnect close authenticate') },
  { from: ['knex'], calls: words('batchInsert destroy') },
  { from: ['@prisma/client'], calls: words('$connect $disconnect') },
  { from: words('redis ioredis kafkajs'), calls: words('connect quit') },
  { from: words('puppeteer puppeteer-core playwright playwright-core'), calls: words('close click fill waitFor*') },
  { from: ['fastify'], calls: words('listen close') },
  { from: ['vite'], calls: words('build createServer listen close restart') },
  { from: ['@modelcontextprotocol/*'], calls: words('connect close callTool sendLoggingMessage') },
  { from: words('inquirer enquirer'), calls: ['prompt'] },
  { from: words('p-retry async-retry p-wait-for p-timeout p-event'), calls: words('default pEvent') },
];

/** A library's `parseAsync` or `validateAsync` says what it is. */
const NAMED_ASYNC = /[a-z]Async$/;

const callsByPackage = new Map<string, string[]>();

export function isPromiseCall({ from, name, path }: External): boolean {
  let calls = callsByPackage.get(from);
  if (calls === undefined) {
    calls = PROMISE_CALLS.flatMap((entry) => (matchesAny(entry.from, from) ? entry.calls : []));
    callsByPackage.set(from, calls);
  }
  if (matchesAny(calls, path)) return true;
  return from !== GLOBAL && (NAMED_ASYNC.test(name) || matchesAny(calls, name)) && !path.endsWith(')');
}
