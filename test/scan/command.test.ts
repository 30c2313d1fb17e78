import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FAULT, faultyFiles, fillers } from '../../shared/test/project/support.ts';
import { runCli } from '../support/cli.ts';
import { temporaryProject } from '../support/project.ts';

test('reports findings and skipped files as JSON, and exits 1', async () => {
  const cwd = temporaryProject({ 'src/a.ts': FAULT, 'broken.js': '\n(', 'deep.js': '['.repeat(100_000) });
  const { code, stdout, stderr } = await runCli(['scan', '--format', 'json'], { cwd });
  expect([code, stderr]).toEqual([1, '']);
  expect(JSON.parse(stdout)).toMatchObject({
    schemaVersion: 1,
    findings: [{ rule: 'no-async-foreach', file: 'src/a.ts', line: 1, column: 1, endLine: 1, endColumn: FAULT.length }],
    skipped: [
      { file: 'broken.js', reason: expect.stringContaining('line 2') },
      { file: 'deep.js', reason: expect.stringContaining('limit of 1000 levels') },
    ],
    summary: { files: 1, findings: 1 },
  });
});

test.each([
  [[], 0],
  [['--fail-on', 'info'], 1],
  [['--fail-on', 'info', '--rule', 'no-floating-promise'], 0],
])('with one finding of severity info, %j exits %i', async (flags, expected) => {
  const cwd = temporaryProject({ 'a.js': FAULT, 'spillway.config.json': '{"rules":{"no-async-foreach":"info"}}' });
  expect((await runCli(['scan', ...flags], { cwd })).code).toBe(expected);
});

test('--output takes the report, which is the terminal one by default', async () => {
  const cwd = temporaryProject(faultyFiles('a.js'));
  const result = await runCli(['scan', '--output', 'reports/scan.txt', '--fail-on', 'never'], { cwd });
  expect(result).toEqual({ code: 0, stdout: '', stderr: '' });
  expect(readFileSync(join(cwd, 'reports/scan.txt'), 'utf8')).toContain(FAULT);
});

test.each([
  [['missing'], 'missing'],
  [['--fromat', 'json'], '--fromat'],
  [['--preset', 'loose'], 'loose'],
  [['--rule', 'no-such'], 'no-such'],
  [['--threads', '0'], '--threads'],
  [['--config', 'wrong.json'], '"ignores"'],
])('%j exits 2 and names the cause', async (args, cause) => {
  const cwd = temporaryProject({ 'wrong.json': '{ "ignores": [] }' });
  const { code, stdout, stderr } = await runCli(['scan', ...args], { cwd });
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toContain(cause);
  expect(stderr).not.toMatch(/^\s+at |unexpected error/m);
});

test('the cache is written unless --no-cache is given, and changes no output', async () => {
  const cache = temporaryProject();
  const options = { cwd: temporaryProject({ 'a.js': FAULT, ...fillers(120) }), env: { SPILLWAY_CACHE_DIR: cache } };
  const cold = await runCli(['scan', '--no-cache'], options);
  expect(cold).toMatchObject({ code: 1, stderr: '' });
  expect(readdirSync(cache)).toEqual([]);
  expect(await runCli(['scan'], options)).toEqual(cold);
  expect(readdirSync(cache)).toHaveLength(1);
  expect(await runCli(['scan'], options)).toEqual(cold);
});

test('a user with no home folder scans with no cache', async () => {
  const homeless = `require('node:os').homedir = () => { throw new Error('no such user'); };`;
  const cwd = temporaryProject({ 'a.js': FAULT, 'homeless.cjs': homeless, ...fillers(30) });
  const env = { NODE_OPTIONS: '--require ./homeless.cjs', SPILLWAY_CACHE_DIR: '', XDG_CACHE_HOME: '' };
  expect(await runCli(['scan'], { cwd, env })).toMatchObject({ code: 1, stderr: '' });
});
