// The scan sets V8's flags and starts from its bytecode. Neither may change what it prints.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { BYTECODE_NAME, SCRIPT_NAME } from '../../cli/src/scanner/precompiled.ts';
import { ASYNC_SEND, CALLER, fillers } from '../../shared/test/project/support.ts';
import { copyOfBuild } from '../support/build-copy.ts';
import { CLI } from '../support/cli.ts';
import { orSkip } from '../support/downloads.ts';
import { NEWER_NODE, NEWER_NODE_NEEDS, newerNode } from '../support/newer-node.ts';
import { temporaryProject } from '../support/project.ts';
import { run } from '../support/run.ts';

const newer = await orSkip(`Node ${NEWER_NODE}`, NEWER_NODE_NEEDS, newerNode());

/** Prints whether V8 took the bytecode of each script that was given some. */
const WATCH_SCRIPTS = `
const vm = require('node:vm');
vm.Script = class extends vm.Script {
  constructor(code, options) {
    super(code, options);
    if (options?.cachedData) console.error(this.cachedDataRejected ? 'rejected' : 'taken');
  }
};`;

async function scanWith(spillway: string, node = process.execPath) {
  const cwd = temporaryProject({ 'a.js': CALLER, 'send.js': ASYNC_SEND, 'watch.cjs': WATCH_SCRIPTS, ...fillers(250) });
  const command = [node, '--require', './watch.cjs', spillway, 'scan', '--format', 'json', '--no-cache'];
  const { code, stdout, stderr } = await run(cwd, command);
  expect(code).toBe(1);
  expect(JSON.parse(stdout).findings).toMatchObject([{ rule: 'no-async-foreach', file: 'a.js', line: 2 }]);
  return [...new Set(stderr.split('\n').filter(Boolean))];
}

test('V8 takes the bytecode that the build made', async () => {
  expect(await scanWith(CLI)).toEqual(['taken']);
});

test.each([
  ['missing', (path: string) => rmSync(path), []],
  ['cut short', (path: string) => writeFileSync(path, readFileSync(path).subarray(0, 100_000)), ['rejected']],
])('a scan whose bytecode is %s compiles its script', async (_, damage, verdicts) => {
  const dist = copyOfBuild();
  damage(join(dist, BYTECODE_NAME));
  expect(await scanWith(join(dist, 'spillway.js'))).toEqual(verdicts);
});

test.each([BYTECODE_NAME, SCRIPT_NAME])('%s names no folder of the machine that built it', (name) => {
  expect(readFileSync(join(dirname(CLI), name)).includes(dirname(dirname(CLI)))).toBe(false);
});

test.skipIf(!newer)(`Node ${NEWER_NODE} knows every flag that it is given`, async () => {
  const complaints = (await scanWith(CLI, join(newer!, 'bin', 'node'))).filter((line) => line !== 'taken');
  expect(complaints).toEqual([]);
});
