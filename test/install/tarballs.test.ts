import { chmodSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import root from '../../package.json' with { type: 'json' };
import { repositoryRoot } from '../../scripts/bundle.ts';
import { packTarballs } from '../../scripts/tarballs.ts';
import { VERSION } from '../../shared/version.ts';
import tests from '../package.json' with { type: 'json' };
import { temporaryProject, writeFiles } from '../support/project.ts';
import { mustRun, run } from '../support/run.ts';
import { APP, FINDING, GIT, INSTALL_TIMEOUT, limitedUrl, scratchFolder, testInstalledCli } from './installed-cli.ts';

const ESLINT_9 = '9.39.5';
const folder = scratchFolder();
/** One project has both packages and ESLint 10. The other has only the plugin, with ESLint 9 and oxlint. */
const [current, older] = [join(folder, 'current'), join(folder, 'older')];
const bin = (project: string, name: string) => join(project, 'node_modules/.bin', name);
let tarballs: string[];

async function install(project: string, packages: string[]): Promise<void> {
  writeFiles(project, { ...APP, 'package.json': '{ "private": true, "type": "module" }' });
  await mustRun(project, ['npm', 'install', '--prefer-offline', '--ignore-scripts', ...packages]);
}

beforeAll(async () => {
  tarballs = packTarballs(join(folder, 'release'));
  const { eslint, typescript } = root.devDependencies;
  await install(current, [...tarballs, `eslint@${eslint}`, `typescript@${typescript}`]);
  await install(older, [tarballs[1], `eslint@${ESLINT_9}`, `oxlint@${tests.devDependencies.oxlint}`]);
}, INSTALL_TIMEOUT);

test('both packages have the version that they report', () => {
  const names = tarballs.map((path) => basename(path));
  expect(names).toEqual([`spillway-${VERSION}.tgz`, `eslint-plugin-spillway-${VERSION}.tgz`]);
});

test.each(['spillway', 'eslint-plugin-spillway'])('%s carries the licences of what it bundles', (name) => {
  const notices = readFileSync(join(current, 'node_modules', name, 'dist/THIRD-PARTY-LICENSES.txt'), 'utf8');
  for (const bundled of ['zod', 'oxc-parser'])
    expect(notices).toMatch(new RegExp(`^${bundled} .+\\n\\nMIT License`, 'm'));
});

describe('the command line', () => testInstalledCli(bin(current, 'spillway')));

describe('the plugin', () => {
  test.each([
    ['10', current, 'eslint.config.js', "import spillway from 'eslint-plugin-spillway';\nexport default"],
    ['9', older, 'eslint.config.cjs', "const spillway = require('eslint-plugin-spillway');\nmodule.exports ="],
  ])('runs in ESLint %s', async (major, project, config, opening) => {
    const eslint = bin(project, 'eslint');
    writeFiles(project, { [config]: `${opening} [spillway.configs.recommended];` });
    expect(await mustRun(project, [eslint, '--version'])).toMatch(new RegExp(`^v${major}\\.`));
    const { stdout } = await run(project, [eslint, '--format', 'json', 'main.js']);
    expect(JSON.parse(stdout)[0].messages).toMatchObject([{ ruleId: `spillway/${FINDING.rule}`, line: 4, column: 3 }]);
  });

  test('runs in oxlint', async () => {
    const rules = { [`spillway/${FINDING.rule}`]: 'error', 'spillway/no-floating-promise': 'error' };
    writeFiles(older, {
      '.oxlintrc.json': JSON.stringify({ jsPlugins: ['eslint-plugin-spillway'], rules }),
      'other.ts': "import { save } from './save.js';\nexport function saveOne(row: unknown): void {\n  save(row);\n}\n",
    });
    const { stdout } = await run(older, [bin(older, 'oxlint'), '--format', 'json', 'main.js', 'other.ts', 'save.js']);
    const found = JSON.parse(stdout).diagnostics.map(
      ({ filename, code, labels: [{ span }] }: any) => `${filename}:${span.line}:${span.column} ${code}`,
    );
    expect(found.sort()).toEqual([
      'main.js:4:3 spillway(no-async-foreach)',
      'other.ts:3:3 spillway(no-floating-promise)',
    ]);
  });
});

test('the declarations compile in a consumer, and the library scans, fixes and audits', async () => {
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2023', types: [], skipLibCheck: false };
  writeFiles(current, {
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['consumer.ts'] }),
    'consumer.ts': `
      import { defineConfig } from 'eslint/config';
      import plugin from 'eslint-plugin-spillway';
      import { audit, fix, scan, UserError, type Finding, type Verdict } from 'spillway';

      defineConfig(plugin.configs.strict, { plugins: { spillway: plugin } });
      const findings: Finding[] = (await scan('main.js', { preset: 'strict' })).findings;
      const fixed = await fix(['main.js'], { limiter: 'inline' });
      const verdict: Verdict = (await audit({ url: '${await limitedUrl()}' })).audits[0].verdict;
      // @ts-expect-error There is no such preset.
      const refused = await scan('missing', { preset: 'loose' }).catch((error) => error instanceof UserError);
      const changed = fixed.files.map(({ file }) => file);
      console.log(JSON.stringify({ findings, changed, remaining: fixed.findings, verdict, refused }));`,
  });
  await mustRun(current, [bin(current, 'tsc')]);
  expect(JSON.parse(await mustRun(current, [process.execPath, 'consumer.js']))).toMatchObject({
    findings: [FINDING],
    changed: ['main.js'],
    remaining: [],
    verdict: 'limited',
    refused: true,
  });
  expect(readFileSync(join(current, 'main.js'), 'utf8')).toBe(APP['main.js']);
});

test("the config's schema is installed", () => {
  const schema = (directory: string) => readFileSync(join(directory, 'schema.json'), 'utf8');
  expect(schema(join(current, 'node_modules/spillway'))).toBe(schema(repositoryRoot));
});

test('the pre-commit hook stops a commit with a finding, and lets a clean one through', async () => {
  const [{ entry, files }] = parse(readFileSync(join(repositoryRoot, '.pre-commit-hooks.yaml'), 'utf8'));
  const cwd = temporaryProject({ ...APP, 'notes.md': '# Notes' });
  await mustRun(cwd, ['git', 'init']);
  // What pre-commit does with the definition: the entry, then the staged files that match.
  const hook = `#!/bin/sh\ngit diff --cached --name-only -z | grep -zE '${files}' | xargs -0 ${entry}\n`;
  writeFiles(cwd, { '.git/hooks/pre-commit': hook });
  chmodSync(join(cwd, '.git/hooks/pre-commit'), 0o755);
  const commit = async (...paths: string[]) => {
    await mustRun(cwd, ['git', 'add', ...paths]);
    return run(cwd, [...GIT, 'commit', '--message=test'], { PATH: `${bin(current, '')}:${process.env.PATH}` });
  };

  expect(await commit('save.js', 'notes.md')).toMatchObject({ code: 0, stderr: 'No findings in 1 file.\n' });
  expect(await commit('main.js')).toMatchObject({ code: 1, stderr: expect.stringContaining('main.js:4:3') });
});
