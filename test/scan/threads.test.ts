import { appendFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { FILES_PER_THREAD } from '../../shared/project/scan.ts';
import { ASYNC_SEND, CALLER, FAULT, SYNC_SEND } from '../../shared/test/project/support.ts';
import { copyOfBuild } from '../support/build-copy.ts';
import { CLI, runCli } from '../support/cli.ts';
import { temporaryProject, writeFiles, type Files } from '../support/project.ts';
import { run } from '../support/run.ts';

const FOLDERS = FILES_PER_THREAD;
const SHARE_SCAN = fileURLToPath(new URL('fixtures/share-scan.mjs', import.meta.url));

/** Each folder has what a thread may meet: imports near and far, a fix, a refusal and a generated file. */
function largeProject(): string {
  const files: Files = {
    'send.js': ASYNC_SEND,
    'part-7/spillway.config.json': '{ "rules": { "no-async-foreach": "info" } }',
  };
  for (let index = 0; index < FOLDERS; index++) {
    files[`part-${index}/send.js`] = "export { send } from '../send.js';";
    files[`part-${index}/caller.js`] = CALLER;
    files[`part-${index}/bad.js`] = index % 10 === 0 ? '['.repeat(100_000) : '(';
    files[`part-${index}/made.js`] = `// @generated\n${FAULT}`;
  }
  return temporaryProject(files);
}

async function onOneThread(cwd: string) {
  return JSON.parse((await runCli(['scan', '--format', 'json', '--no-cache', '--threads', '1'], { cwd })).stdout);
}

async function onTwoThreads(cwd: string, { dist = dirname(CLI), cache = temporaryProject(), abort = '' } = {}) {
  const command = [process.execPath, SHARE_SCAN, join(dist, 'library.js'), abort];
  const { code, stdout, stderr } = await run(cwd, command, { SPILLWAY_CACHE_DIR: cache });
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return JSON.parse(stdout);
}

test('any number of threads gives the report of one', async () => {
  const cwd = largeProject();
  const report = await onOneThread(cwd);
  expect(report.summary).toEqual({ files: FOLDERS * 2 + 1, findings: FOLDERS });
  expect(report.skipped).toHaveLength(FOLDERS);
  expect(await onTwoThreads(cwd)).toEqual({ isShared: true, report });
  for (const flags of [[], ['--threads', '4'], ['--threads', '1000']]) {
    const { stdout, stderr } = await runCli(['scan', '--format', 'json', '--no-cache', ...flags], { cwd });
    expect([JSON.parse(stdout), stderr]).toEqual([report, '']);
  }
});

test("another thread's results are cached with the imports that they rest on", async () => {
  const [cwd, cache] = [largeProject(), temporaryProject()];
  const { isShared, report } = await onTwoThreads(cwd, { cache });
  expect(isShared).toBe(true);
  expect(await onTwoThreads(cwd, { cache })).toEqual({ isShared: false, report });
  writeFiles(cwd, { 'send.js': SYNC_SEND });
  const { stdout } = await runCli(['scan', '--format', 'json'], { cwd, env: { SPILLWAY_CACHE_DIR: cache } });
  expect(JSON.parse(stdout).findings).toEqual([]);
});

test.each([
  ['throws', "throw new Error('no room')"],
  ['exits', 'process.exit()'],
])('the files of a thread that %s are analysed by the first', async (_, failure) => {
  const [cwd, dist] = [largeProject(), copyOfBuild()];
  const sabotage = `require('node:worker_threads').parentPort.postMessage = () => { ${failure} };`;
  appendFileSync(join(dist, 'scan-worker.cjs'), sabotage);
  expect(await onTwoThreads(cwd, { dist })).toEqual({ isShared: true, report: await onOneThread(cwd) });
});

test('a scan whose threads cannot start runs on one', async () => {
  const [cwd, dist] = [largeProject(), copyOfBuild()];
  rmSync(join(dist, 'scan-worker.cjs'));
  const command = [process.execPath, join(dist, 'spillway.js'), 'scan', '--format', 'json', '--no-cache'];
  for (const flags of [[], ['--threads', '2']]) {
    const { stdout, stderr } = await run(cwd, [...command, ...flags]);
    expect([JSON.parse(stdout), stderr]).toEqual([await onOneThread(cwd), '']);
  }
});

test('an aborted scan rejects, and leaves no thread to keep the process alive', async () => {
  expect(await onTwoThreads(largeProject(), { abort: 'yes' })).toEqual({
    isShared: true,
    report: { rejected: 'stopped' },
  });
});
