import { dirname, join, resolve } from 'node:path';
import { asObject, asStrings, readJsonObject, readTextFile, type JsonObject } from '../data-file.ts';
import { memoize, remember } from '../memo.ts';
import { ancestorsOf, isInDependency, realPathOf, statOf } from '../paths.ts';
import { entriesIn } from './files.ts';
import { mapSpecifier } from './patterns.ts';

const PACKAGE_SPECIFIER = /^((?:@[^/]+\/)?[^/]+)(.*)$/;
const BUILD_FOLDER = /^(?:\.\/)?(?:dist|build|lib|out|esm|cjs)\/(?:(?:esm?|cjs|mjs|types|src)\/)?/;
const BUILT_EXTENSION = /(?:\.d)?\.[cm]?[jt]s$/;
/** How far `**` in a workspace pattern reaches. */
const MAX_WORKSPACE_DEPTH = 4;

/** What bundlers and frameworks define in files that are generated or that would have to be run. */
const CONVENTIONAL_ALIASES: JsonObject = {
  '@/*': ['src/*', 'app/*', '*'],
  '~/*': ['src/*', 'app/*', '*'],
  '~~/*': '*',
  $lib: 'src/lib',
  '$lib/*': 'src/lib/*',
};

function subfoldersOf(directory: string): string[] {
  return [...entriesIn(directory).values()]
    .filter((entry) => entry.isDirectory() && entry.name !== 'node_modules' && !entry.name.startsWith('.'))
    .map(({ name }) => name);
}

function expand(directory: string, [segment, ...rest]: readonly string[], depth: number = 0): string[] {
  if (segment === undefined) return [directory];
  if (!segment.includes('*')) return expand(join(directory, segment), rest);
  const names = subfoldersOf(directory);
  if (segment === '**') {
    const deeper = depth < MAX_WORKSPACE_DEPTH ? names : [];
    return [
      ...expand(directory, rest),
      ...deeper.flatMap((name) => expand(join(directory, name), [segment, ...rest], depth + 1)),
    ];
  }
  return names
    .filter((name) => mapSpecifier({ [segment]: name }, name).length > 0)
    .flatMap((name) => expand(join(directory, name), rest));
}

/** One flat list is all that is needed, which is not worth a YAML parser's start-up time. */
function pnpmPatterns(directory: string): string[] {
  const text = readTextFile(join(directory, 'pnpm-workspace.yaml'))?.replace(/#.*/g, '') ?? '';
  const list = /^packages:(.*(?:[\r\n]+[ \t-].*)*)/m.exec(text)?.[1] ?? '';
  return list.split(/[\s,'"[\]]+/).filter((word) => word !== '' && word !== '-');
}

type Link = [name: string, path: string];

/** ESLint asks again for every file, and a manifest may list hundreds of dependencies. */
const linksByManifest = new WeakMap<JsonObject, Link[]>();

function linksIn(manifest: JsonObject): Link[] {
  const dependencies = { ...asObject(manifest.devDependencies), ...asObject(manifest.dependencies) };
  return Object.entries(dependencies).flatMap(([name, range]): Link[] => {
    const path = /^(?:file|link|portal):(.+)/.exec(typeof range === 'string' ? range : '')?.[1];
    return path ? [[name, path]] : [];
  });
}

/** A manifest names built files. Their source comes first, as it is there in a fresh clone and is what gets edited. */
function withSources(targets: readonly string[], directory: string): string[] {
  const sources = targets
    .filter((target) => BUILD_FOLDER.test(target))
    .map((target) => target.replace(BUILD_FOLDER, 'src/').replace(BUILT_EXTENSION, ''));
  const isDeclaration = (target: string): number => Number(/\.d\.[cm]?ts$/.test(target));
  const built = targets.toSorted((first, second) => isDeclaration(first) - isDeclaration(second));
  return [...sources, ...built].map((target) => resolve(directory, target));
}

function entriesOf(manifest: JsonObject, subpath: string): string[] {
  const { exports, source, module, main } = manifest;
  const bySubpath = Object.keys(asObject(exports)).some((key) => key.startsWith('.'));
  const exported = mapSpecifier(bySubpath ? asObject(exports) : { '.': exports }, `.${subpath}`);
  if (subpath !== '') return [...exported, `.${subpath}`, `src${subpath}`];
  return [...asStrings(source), ...exported, ...asStrings([module, main]), 'src/index', 'index'];
}

/** The packages of the project itself, found with no `node_modules` and no build. */
export class LocalPackages {
  readonly #manifestIn = memoize((directory) => readJsonObject(join(directory, 'package.json')));

  /** The folder of each package that the manifests in one folder declare, by name. */
  readonly #declaredIn = memoize((directory) => {
    const manifest = this.#manifestIn(directory);
    const patterns = [
      ...asStrings(manifest?.workspaces),
      ...asStrings(asObject(manifest?.workspaces).packages),
      ...pnpmPatterns(directory),
      ...(manifest ? asStrings(readJsonObject(join(directory, 'lerna.json'))?.packages) : []),
    ];
    const folders = (chosen: string[]): string[] => chosen.flatMap((pattern) => expand(directory, pattern.split('/')));
    const excluded = new Set(folders(patterns.filter((text) => text.startsWith('!')).map((text) => text.slice(1))));
    const packages = new Map<unknown, string>();
    for (const folder of folders(patterns.filter((text) => !text.startsWith('!')))) {
      if (!excluded.has(folder)) packages.set(this.#manifestIn(folder)?.name, folder);
    }
    // Only a package with `exports` can import itself by name.
    if (manifest?.exports !== undefined) packages.set(manifest.name, directory);
    const links = manifest ? remember(linksByManifest, manifest, linksIn) : [];
    for (const [name, path] of links) packages.set(name, resolve(directory, path));
    return packages;
  });

  readonly #ownerOf: (directory: string) => string | undefined = memoize((directory) => {
    if (this.#manifestIn(directory)) return directory;
    return dirname(directory) === directory ? undefined : this.#ownerOf(dirname(directory));
  });

  readonly #packagesSeenFrom = memoize((owner) => memoize((name) => this.#folderOf(name, owner)));

  /** The absolute paths that a bare specifier may stand for, the likeliest first. */
  candidates(specifier: string, directory: string): string[] {
    const owner = this.#ownerOf(directory);
    if (owner === undefined) return [];
    const aliases = specifier.startsWith('#') ? asObject(this.#manifestIn(owner)?.imports) : CONVENTIONAL_ALIASES;
    const aliased = mapSpecifier(aliases, specifier);
    if (aliased.length > 0) return withSources(aliased, owner);

    const [, name = '', subpath = ''] = PACKAGE_SPECIFIER.exec(specifier) ?? [];
    const folder = this.#packagesSeenFrom(owner)(name);
    return folder === undefined ? [] : withSources(entriesOf(this.#manifestIn(folder) ?? {}, subpath), folder);
  }

  #folderOf(name: string, owner: string): string | undefined {
    const ancestors = [...ancestorsOf(owner)];
    const declared = ancestors.map((ancestor) => this.#declaredIn(ancestor).get(name)).find(Boolean);
    if (declared !== undefined) return declared;
    // A package that some other tool linked into `node_modules` is the project's too.
    const installed = ancestors.map((ancestor) => join(ancestor, 'node_modules', name)).find(statOf);
    const folder = installed && realPathOf(installed);
    return folder && !isInDependency(folder) ? folder : undefined;
  }
}
