import { build, type BuildOptions, type Plugin } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { PAGES } from '../shared/report/pages.ts';
import { bundleParser } from './bundle-parser.ts';
import { writeLicences } from './licences.ts';

export const repositoryRoot: string = fileURLToPath(new URL('..', import.meta.url));

// Bundled CommonJS dependencies call `require`, which an ES module lacks.
const REQUIRE_SHIM =
  "import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);";

/** A bundle has no `docs/` beside it, so it carries the pages that `explain` prints. */
const embedPages: Plugin = {
  name: 'embed-pages',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]shared[\\/]report[\\/]pages\.ts$/ }, () => ({
      contents: `export const PAGES = ${JSON.stringify(PAGES)};`,
    }));
  },
};

/** Zod's messages in other languages are half of its size, and every start would compile them. */
const englishOnly: Plugin = {
  name: 'english-only',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]zod[\\/]v4[\\/]locales[\\/]index\.js$/ }, () => ({
      contents: "export { default as en } from './en.js';",
    }));
  },
};

/** Bundles for Node as ES modules. Paths are relative to the repository's root. */
export async function bundle(options: BuildOptions): Promise<void> {
  const { metafile } = await build({
    absWorkingDir: repositoryRoot,
    bundle: true,
    platform: 'node',
    target: 'node20.19',
    format: 'esm',
    mainFields: ['module', 'main'],
    banner: { js: REQUIRE_SHIM },
    logLevel: 'warning',
    ...options,
    metafile: true,
    plugins: [embedPages, englishOnly, bundleParser, ...(options.plugins ?? [])],
  });
  writeLicences(metafile, repositoryRoot);
}
