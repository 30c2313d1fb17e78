import { basename, dirname, join } from 'node:path';
import type { Config } from '../config/config.ts';
import { readTextFile } from '../data-file.ts';
import { memoize, remember } from '../memo.ts';
import { languageOf } from '../parse/languages.ts';
import { ancestorsOf, isWithin, statOf } from '../paths.ts';
import { IgnorePatterns } from './patterns.ts';

const FOREIGN_FOLDERS: ReadonlySet<string> = new Set(
  `node_modules bower_components jspm_packages third_party third-party vendored dist __generated__ storybook-static
  .git .hg .svn .yarn .pnpm-store .venv .cache .parcel-cache .turbo .nx .next .nuxt .output .svelte-kit .astro .angular
  .vite .vercel .netlify .wrangler .serverless .docusaurus .expo .vscode-test .nyc_output cdk.out`.split(/\s+/),
);
/** Deeper in a package, as in `src/commands/build`, these are ordinary names. */
const OUTPUT_FOLDERS: ReadonlySet<string> = new Set(['build', 'out', 'coverage']);
/** A marketplace's `src/modules/vendor` is its own code. */
const VENDOR_PARENTS = /^(public|static|assets|lib|libs|js|javascripts?|scripts|src)$/;
const MACHINE_FILE = /[.-]min\.[cm]?js$|\.(bundle|chunk)\.[cm]?js$|\.(generated|gen)\.\w+$|^\.pnp\./;

/** What a walk from one folder leaves out. That folder was asked for, so patterns that exclude it are set aside. */
export class Exclusions {
  readonly #top: string;
  readonly #ignoredByConfig = new Map<Config, IgnorePatterns | undefined>();

  /** Innermost first. */
  readonly #gitPatternsIn: (directory: string) => IgnorePatterns[] = memoize((directory) => {
    const isRepository = statOf(join(directory, '.git')) !== undefined;
    const own = ['.gitignore', ...(isRepository ? ['.git/info/exclude'] : [])]
      .flatMap((name) => readTextFile(join(directory, name)) ?? [])
      .map((text) => new IgnorePatterns(directory, text.split(/\r\n?|\n/)));
    const outer = isRepository || directory === this.#top ? [] : this.#gitPatternsIn(dirname(directory));
    return [...own, ...outer.filter((patterns) => !patterns.verdictOn(directory, true))];
  });

  constructor(
    private readonly start: string,
    cwd: string,
    private readonly configOf: (directory: string) => Config,
  ) {
    const repository = [...ancestorsOf(start)].find((directory) => statOf(join(directory, '.git')));
    this.#top = repository ?? (isWithin(cwd, start) ? cwd : start);
  }

  excludesFolder(path: string): boolean {
    const name = basename(path);
    const parent = dirname(path);
    const atPackageRoot = (): boolean => parent === this.#top || statOf(join(parent, 'package.json')) !== undefined;
    if (FOREIGN_FOLDERS.has(name) || (OUTPUT_FOLDERS.has(name) && atPackageRoot())) return true;
    if (name === 'vendor' && (VENDOR_PARENTS.test(basename(parent)) || atPackageRoot())) return true;
    return this.#matches(path, true);
  }

  excludesFile(path: string): boolean {
    const language = languageOf(path);
    return (
      language === undefined || language === 'dts' || MACHINE_FILE.test(basename(path)) || this.#matches(path, false)
    );
  }

  #matches(path: string, isFolder: boolean): boolean {
    const directory = dirname(path);
    const configured = remember(this.#ignoredByConfig, this.configOf(directory), (config) => {
      const patterns =
        config.path && config.ignore ? new IgnorePatterns(dirname(config.path), anchored(config.ignore)) : undefined;
      return patterns && !patterns.verdictOn(this.start, true) ? patterns : undefined;
    });
    if (configured?.verdictOn(path, isFolder)) return true;
    for (const patterns of this.#gitPatternsIn(directory)) {
      const verdict = patterns.verdictOn(path, isFolder);
      if (verdict !== undefined) return verdict;
    }
    return false;
  }
}

/** `./src` means nothing in a .gitignore, but people write it in a config. */
function anchored(patterns: readonly string[]): string[] {
  return patterns.map((pattern) => pattern.replace(/^(!?)\.\//, '$1/'));
}
