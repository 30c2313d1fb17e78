import { build, type BuildOptions, type Plugin } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { PAGES } from '../shared/report/pages.ts';
import { bundleParser } from './bundle-parser.ts';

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

/** What the config's reader imports from each module that builds Zod schemas. */
const SCHEMA_USERS: Record<string, string> = { './validate.ts': 'validateConfig', './measured.ts': 'measuredLimitsIn' };

/** Most projects have no config, so those modules run at their first call. The source has no way to say that. */
const schemasOnDemand: Plugin = {
  name: 'schemas-on-demand',
  setup(bundler) {
    const namespace = 'on-demand';
    bundler.onResolve(
      { filter: /^\.\/(validate|measured)\.ts$/, namespace: 'file' },
      ({ path, importer, resolveDir }) =>
        /[\\/]config[\\/]config\.ts$/.test(importer) ? { path, namespace, pluginData: resolveDir } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace }, ({ path, pluginData }) => ({
      contents: `export const ${SCHEMA_USERS[path]} = (...args) => require('${path}').${SCHEMA_USERS[path]}(...args);`,
      resolveDir: pluginData,
    }));
  },
};

/** Bundles for Node as ES modules. Paths are relative to the repository's root. */
export async function bundle(options: BuildOptions): Promise<void> {
  await build({
    absWorkingDir: repositoryRoot,
    bundle: true,
    platform: 'node',
    target: 'node20.19',
    format: 'esm',
    mainFields: ['module', 'main'],
    banner: { js: REQUIRE_SHIM },
    logLevel: 'warning',
    ...options,
    plugins: [embedPages, englishOnly, schemasOnDemand, bundleParser, ...(options.plugins ?? [])],
  });
}
