import { dirname, join, resolve } from 'node:path';
import { resolveFixSources } from '../../analyzer/fixes/settings.ts';
import type { Settings } from '../../analyzer/settings.ts';
import { UserError } from '../../errors.ts';
import { readTextFile } from '../data-file.ts';
import { memoize } from '../memo.ts';
import { realPathOf, statOf } from '../paths.ts';
import { Resolver } from '../resolve/resolver.ts';
import type { Roots } from '../roots.ts';
import { untilChanged } from '../stamps.ts';
import { measuredLimitsIn } from './measured.ts';
import type { ConfigData } from './schema.ts';
import { validateConfig } from './validate.ts';

export const CONFIG_FILE_NAME = 'spillway.config.json';

export interface Config extends ConfigData {
  /** Undefined where there is no config file. */
  path: string | undefined;
  /** What the analyzer is given. */
  readonly settings: Settings;
}

const NO_CONFIG: Config = { path: undefined, settings: { io: [], limiters: [], fix: {}, measured: [] } };

const readConfigData = untilChanged((path) => {
  const text = readTextFile(path);
  return text === undefined ? undefined : validateConfig(text, path);
});

function readConfig(path: string, resolver: Resolver, roots: Roots | undefined): Config {
  // A config above the roots is the user's own. One inside them must not lead out, by a link or by what it names.
  const confined = roots?.allows(realPathOf(dirname(path))) ? roots : undefined;
  confined?.confine(path);
  const data = readConfigData(path);
  if (data === undefined) throw new UserError(`cannot read the config file ${path}`);
  const directory = dirname(path);

  const locate = (source: string): string => {
    if (!/^\.\.?\//.test(source)) return source;
    const file = source.endsWith('*') ? resolve(directory, source) : resolver.resolve(source, directory);
    if (file === undefined) throw new UserError(`${path}: "from" names ${source}, which is no source file`);
    return file;
  };
  const located = <Entry extends { from: string[] }>(entries: Entry[] = []): Entry[] =>
    entries.map((entry) => ({ ...entry, from: entry.from.map(locate) }));

  const audits = data.audits?.map((audit) => resolve(directory, audit));
  let settings: Settings | undefined;
  return {
    ...data,
    path,
    audits,
    // On demand, so that `spillway audit` can run before the file that it is to write exists.
    get settings() {
      return (settings ??= {
        io: located(data.io),
        limiters: located(data.limiters),
        fix: resolveFixSources(data.fix ?? {}, locate),
        measured: audits?.flatMap((audit) => measuredLimitsIn(confined?.confine(audit) ?? audit)) ?? [],
      });
    },
  };
}

/** Finds each folder's config: the nearest at or above it, or else the one file given. It remembers what it has read. */
export function configFinder(
  configFile: string | undefined,
  resolver: Resolver,
  roots?: Roots,
): (directory: string) => Config {
  const read = memoize((path) => readConfig(path, resolver, roots));
  const find: (directory: string) => Config = memoize((directory) => {
    const path = configFile ?? join(directory, CONFIG_FILE_NAME);
    if (configFile !== undefined || statOf(path)) return read(path);
    return dirname(directory) === directory ? NO_CONFIG : find(dirname(directory));
  });
  return find;
}

/** The config that governs a folder. `configFile` is `--config`, relative to that folder. */
export function loadConfig(directory: string, configFile?: string): Config {
  return configFinder(configFile && resolve(directory, configFile), new Resolver())(resolve(directory));
}
