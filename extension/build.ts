// Fills `extension/dist`, after the command line is built.
import { cpSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { bundle, repositoryRoot } from '../scripts/bundle.ts';

const WASM_PARSER = '@oxc-parser/binding-wasm32-wasi';

const dist = join(repositoryRoot, 'extension', 'dist');
const asCommonJs = { format: 'cjs', banner: {} } as const;

function packageFolder(name: string, from: string): string {
  return realpathSync(dirname(createRequire(join(from, 'package.json')).resolve(`${name}/package.json`)));
}

/**
 * The parser's loader looks beside itself for this platform's binary, and then for the WebAssembly build.
 * It gets the binaries installed here, and WebAssembly for everywhere else.
 */
async function carryParser(): Promise<void> {
  const parser = packageFolder('oxc-parser', repositoryRoot);
  const carried = join(dist, 'node_modules', 'oxc-parser');
  const loaderFolder = join(carried, 'src-js');
  for (const name of ['package.json', 'LICENSE', 'src-js'])
    cpSync(join(parser, name), join(carried, name), { recursive: true });

  const bindings = join(parser, '..', '@oxc-parser');
  const wasm = packageFolder(WASM_PARSER, join(repositoryRoot, 'extension'));
  const binaries = [wasm, ...readdirSync(bindings).map((name) => join(bindings, name))]
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .filter((path) => /\.(node|wasm)$/.test(path));
  for (const path of binaries) cpSync(path, join(loaderFolder, basename(path)));
  const loader = 'parser.wasi.cjs';
  await bundle({
    ...asCommonJs,
    entryPoints: [join(wasm, loader)],
    outfile: join(loaderFolder, loader),
    external: [WASM_PARSER],
  });
}

rmSync(dist, { recursive: true, force: true });
await Promise.all([
  bundle({
    ...asCommonJs,
    entryPoints: {
      extension: 'extension/src/client/extension.ts',
      'audit-worker': 'extension/src/client/audit/worker.ts',
    },
    outdir: dist,
    outExtension: { '.js': '.cjs' },
    external: ['vscode'],
  }),
  carryParser(),
]);
cpSync(join(repositoryRoot, 'dist'), join(dist, 'cli'), {
  recursive: true,
  // The bytecode is for the Node that made it, never for the editor's.
  filter: (path) => basename(path) !== 'types' && !path.endsWith('.bytecode'),
});
writeFileSync(join(dist, 'cli', 'package.json'), '{ "type": "module" }\n');
