import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { bundle, repositoryRoot } from '../scripts/bundle.ts';
import { writeDeclarations } from '../scripts/declarations.ts';
import { schemasOnDemand } from '../scripts/schemas-on-demand.ts';
import { tuneForScan } from './src/engine-tuning.ts';
import { BYTECODE_NAME, compileScanner, OWN_URL, SCRIPT_NAME } from './src/scanner/precompiled.ts';

const dist = join(repositoryRoot, 'dist');

async function buildScanner(): Promise<void> {
  const outfile = join(dist, SCRIPT_NAME);
  await bundle({
    entryPoints: ['cli/src/scanner/scanner.ts'],
    outfile,
    format: 'cjs',
    banner: {},
    define: { 'import.meta.url': OWN_URL },
    external: ['./types/typed-scan.ts'],
    plugins: [schemasOnDemand],
    supported: { 'dynamic-import': false },
  });
  tuneForScan();
  // V8 would otherwise compile only the functions that have been called.
  setFlagsFromString('--no-lazy');
  const script = compileScanner(pathToFileURL(outfile));
  setFlagsFromString('--lazy');
  writeFileSync(join(dist, BYTECODE_NAME), script.createCachedData());
}

rmSync(dist, { recursive: true, force: true });
// Split, so that a command loads only the code that it runs.
await bundle({
  entryPoints: { 'all-commands': 'cli/src/all-commands.ts', library: 'shared/library.ts' },
  outdir: dist,
  splitting: true,
  chunkNames: '[name]-[hash]',
});
// In one piece, since every start pays for each file that it imports.
await bundle({ entryPoints: { spillway: 'cli/src/main.ts' }, outdir: dist });
// A thread starts sooner from CommonJS, which needs no module loader.
await bundle({
  entryPoints: ['cli/src/scanner/worker.ts'],
  outfile: join(dist, 'scan-worker.cjs'),
  format: 'cjs',
  define: { 'import.meta.url': OWN_URL },
  banner: { js: `const ${OWN_URL} = require('node:url').pathToFileURL(__filename);` },
});
await buildScanner();
writeDeclarations('shared/library.ts', 'dist/types');
