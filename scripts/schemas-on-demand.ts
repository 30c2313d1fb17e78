import type { Plugin } from 'esbuild';

/** What the config's reader imports from each module that builds Zod schemas. */
const SCHEMA_USERS: Record<string, string> = { './validate.ts': 'validateConfig', './measured.ts': 'measuredLimitsIn' };

/**
 * Most projects have no config, so those modules run at their first call, which the source has no way to say.
 * Not for a bundle in which other code uses Zod as it loads: esbuild would leave Zod uninitialised for that code.
 */
export const schemasOnDemand: Plugin = {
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
