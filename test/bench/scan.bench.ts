// A cold scan with every recommended rule, beside the peers with only their floating and misused promise rules.
// The peers need the project's dependencies installed. BENCH_SKIP=name,… leaves some out.
import { cpSync, existsSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { copyProject, describeSubject, REPOSITORY, root, SCAN, target } from './subject.ts';
import { printTimings, ROUNDS, scratchFolder, timed, type Timing } from './timing.ts';

interface Tool {
  name: string;
  command: string[];
  cwd?: string;
  /** The rule of each finding. */
  rulesIn(report: any): string[];
}

const copy = scratchFolder();
copyProject(copy);

const peer = (name: string) => join(REPOSITORY, 'test/node_modules/.bin', name);

function configFile(name: string, content: string | object): string {
  writeFileSync(join(copy, name), typeof content === 'string' ? content : JSON.stringify(content));
  return join(copy, name);
}

// TypeScript 7, which oxlint uses, refuses a tsconfig that has an `outDir` and no `rootDir`.
if (existsSync(join(copy, 'tsconfig.json'))) {
  renameSync(join(copy, 'tsconfig.json'), join(copy, 'tsconfig.original.json'));
  configFile('tsconfig.json', { extends: './tsconfig.original.json', compilerOptions: { rootDir: '.' } });
}
const oxlintConfig = configFile('oxlintrc.json', {
  plugins: ['typescript'],
  categories: { correctness: 'off' },
  rules: { 'typescript/no-floating-promises': 'error', 'typescript/no-misused-promises': 'error' },
});
configFile('biome.json', {
  linter: { rules: { recommended: false, nursery: { noFloatingPromises: 'error', noMisusedPromises: 'error' } } },
});
const eslintConfig = configFile(
  'eslint.config.mjs',
  `import tseslint from ${JSON.stringify(import.meta.resolve('typescript-eslint'))};
  export default [{
    ...tseslint.configs.base,
    files: ['**/*.{ts,tsx,mts,cts}'],
    languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true, tsconfigRootDir: process.cwd() } },
    rules: { '@typescript-eslint/no-floating-promises': 'error', '@typescript-eslint/no-misused-promises': 'error' },
  }];`,
);

// Biome reads the dependencies' types where it finds them, which doubles both its findings and its time.
const bareCopy = scratchFolder();
cpSync(copy, bareCopy, { recursive: true });
// Copied, since Biome does not follow a link to them.
const dependencies = join(root, 'node_modules');
if (existsSync(dependencies))
  cpSync(dependencies, join(copy, 'node_modules'), { recursive: true, verbatimSymlinks: true });
else console.log(`${root} has no node_modules, so the peers lack its dependencies' types.`);

const BIOME: Tool = {
  name: 'Biome',
  command: [peer('biome'), 'lint', '--reporter=json', '--max-diagnostics=none', target],
  rulesIn: ({ diagnostics }) => diagnostics.map(({ category }: any) => category),
};

const TOOLS: Tool[] = [
  {
    name: 'Spillway',
    command: [...SCAN, target],
    rulesIn({ findings, skipped }) {
      if (skipped.length > 0) console.log(`Spillway skipped ${skipped.length} files, so its time is too low.\n`);
      return findings.map(({ rule }: any) => rule);
    },
  },
  BIOME,
  { ...BIOME, name: 'Biome with no node_modules', cwd: bareCopy },
  {
    name: 'oxlint',
    command: [peer('oxlint'), '--type-aware', '--config', oxlintConfig, '--format', 'json', target],
    rulesIn: ({ diagnostics }) => diagnostics.map(({ code }: any) => code),
  },
  {
    name: 'typescript-eslint',
    command: [join(REPOSITORY, 'node_modules/.bin/eslint'), '--config', eslintConfig, '--format', 'json', target],
    rulesIn: (results) => results.flatMap(({ messages }: any) => messages.map(({ ruleId }: any) => ruleId)),
  },
].filter(({ name }) => !process.env.BENCH_SKIP?.split(',').includes(name));

const series = new Map(TOOLS.map(({ name }) => [name, [] as Timing[]]));
for (let round = 0; round < ROUNDS; round++) {
  // Every other round is in reverse, so that no tool always follows the heaviest.
  for (const { name, command, cwd = copy } of round % 2 ? TOOLS.toReversed() : TOOLS) {
    // An empty cache each time, so that Spillway pays for writing it.
    const env = { SPILLWAY_CACHE_DIR: scratchFolder(), OXLINT_TSGOLINT_PATH: peer('tsgolint') };
    const heap = name === 'typescript-eslint' && { NODE_OPTIONS: '--max-old-space-size=8192' };
    series.get(name)!.push(timed(command, cwd, { ...env, ...heap }));
  }
}

console.log(`${describeSubject()}, median of ${ROUNDS} interleaved runs\n`);
printTimings(series, 'Findings (floating promises)', (name) => {
  const rules = TOOLS.find((tool) => tool.name === name)!.rulesIn(JSON.parse(series.get(name)![0].stdout));
  if (rules.some((rule) => rule?.includes('tsconfig-error'))) return 'could not load the tsconfig';
  const count = (pattern: RegExp) => rules.filter((rule) => pattern.test(rule ?? '')).length;
  return `${name === 'Spillway' ? rules.length : count(/(floating|misused)-?promises/i)} (${count(/floating/i)})`;
});
