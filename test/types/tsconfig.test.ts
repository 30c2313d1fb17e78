import { Workspace } from '@spillway/core/project/workspace';
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { copyOfBuild } from '../support/build-copy.ts';
import { CLI } from '../support/cli.ts';
import { temporaryProject, type Files } from '../support/project.ts';
import { LEDGER } from './project.ts';

const require = createRequire(CLI);

/** Types are needed to see the first fault, but not the second. */
const twoFaults = (from = 'ledger') => `import { tally } from '${from}';\ntally();\nfetch('/ping');\n`;

async function scanWithTypes(files: Files) {
  const cwd = temporaryProject({ ...LEDGER, ...files });
  const { findings, notes } = await new Workspace({ cwd }).scan([], { types: true });
  return { places: findings.map(({ file, line }) => `${file}:${line}`), notes };
}

const config = (compilerOptions: object, rest = {}) =>
  JSON.stringify({ compilerOptions: { lib: ['es2022'], ...compilerOptions }, ...rest });

test.each<[string, Files]>([
  ['no tsconfig', {}],
  ['a tsconfig that leaves the file out', { 'tsconfig.json': config({}, { include: ['lib'] }) }],
  [
    'options that TypeScript 7 has dropped',
    {
      'tsconfig.json': config({ baseUrl: 'node_modules/ledger', moduleResolution: 'node', target: 'es5', out: 'a.js' }),
      'src/a.ts': twoFaults('index'),
    },
  ],
  [
    'a package of global types that the tsconfig does not name',
    {
      'tsconfig.json': config({}),
      'node_modules/@types/books/index.d.ts': "declare module 'books' { export function tally(): Promise<void> }",
      'src/a.ts': twoFaults('books'),
    },
  ],
  [
    'a tsconfig that only references others',
    {
      'tsconfig.json': '{ "files": [], /* the app */ "references": [{ "path": "./tsconfig.app.json" }], }',
      'tsconfig.app.json': config({ paths: { '@books': ['./node_modules/ledger'] } }, { include: ['src'] }),
      'src/a.ts': twoFaults('@books'),
    },
  ],
])('has types with %s', async (_name, files) => {
  expect(await scanWithTypes({ 'src/a.ts': twoFaults(), ...files })).toEqual({ places: ['src/a.ts:2', 'src/a.ts:3'] });
});

test('has types for JavaScript', async () => {
  const { places } = await scanWithTypes({ 'a.cjs': "const { tally } = require('ledger');\ntally();\n" });
  expect(places).toEqual(['a.cjs:2']);
});

test.each([
  ['is not JSON', '{ "compilerOptions": ', /expected/],
  ['extends what is not installed', '{ "extends": "@company/tsconfig" }', /@company\/tsconfig.*not found/],
])('a tsconfig that %s gives a note and untyped results, for its own files alone', async (_name, text, cause) => {
  const files = { 'bad/tsconfig.json': text, 'bad/a.ts': twoFaults(), 'good/a.ts': twoFaults() };
  const { places, notes } = await scanWithTypes(files);
  expect(places).toEqual(['bad/a.ts:3', 'good/a.ts:2', 'good/a.ts:3']);
  expect(notes).toEqual([
    expect.stringMatching(/^bad\/tsconfig\.json cannot be loaded, so its files were scanned without/),
  ]);
  expect(notes![0]).toMatch(cause);
});

test('an install without the checker gives a note and untyped results', async () => {
  const args = [join(copyOfBuild(), 'spillway.js'), 'scan', '--types', '--format', 'json', '--fail-on', 'never'];
  const options = { cwd: temporaryProject({ ...LEDGER, 'a.ts': twoFaults() }), env: { ...process.env, NODE_PATH: '' } };
  expect(JSON.parse((await promisify(execFile)(process.execPath, args, options)).stdout)).toMatchObject({
    findings: [{ line: 3 }],
    notes: [
      expect.stringMatching(/without types: the optional dependency @typescript\/typescript-.* is not installed/),
    ],
  });
});

test("installs the checker that its client is made for, and no tsc in place of the user's", () => {
  const manifestOf = (path: string) => JSON.parse(readFileSync(require.resolve(path), 'utf8'));
  const { dependencies, optionalDependencies } = manifestOf('../package.json');
  const client = manifestOf('../shared/node_modules/typescript-native/package.json');
  expect(client.optionalDependencies).toMatchObject(optionalDependencies);
  expect(dependencies).not.toHaveProperty('typescript');
  expect(manifestOf(`@typescript/typescript-${process.platform}-${process.arch}/package.json`).bin).toBeUndefined();
});
