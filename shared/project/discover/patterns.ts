import ignore, { type Ignore } from 'ignore';
import { isWithin, relativePath } from '../paths.ts';

/** Text that a path must hold to match the pattern: its longest stretch with no special character. */
function requiredText(pattern: string): string {
  const stretches = pattern.replace(/[[\\][^]*/, '').split(/[^\w.-]/);
  return stretches.reduce((longest, stretch) => (stretch.length > longest.length ? stretch : longest));
}

/** Patterns as a .gitignore has them, for the paths under one folder. */
export class IgnorePatterns {
  readonly #matcher: Ignore;
  /** Rules out most paths at once, where the matcher would try each pattern in turn. */
  readonly #mayMatch: RegExp;

  constructor(
    private readonly base: string,
    patterns: readonly string[],
  ) {
    this.#matcher = ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns);
    const required = patterns.filter((pattern) => pattern !== '' && !pattern.startsWith('#')).map(requiredText);
    this.#mayMatch = new RegExp(required.join('|').replaceAll('.', '\\.'));
  }

  /** True to ignore, false for a `!` pattern, and undefined where nothing matches. */
  verdictOn(path: string, isFolder: boolean): boolean | undefined {
    const route = relativePath(this.base, path);
    if (route === '' || !this.#mayMatch.test(route) || !isWithin(this.base, path)) return undefined;
    const { ignored, unignored } = this.#matcher.test(isFolder ? `${route}/` : route);
    return ignored || unignored ? ignored : undefined;
  }
}
