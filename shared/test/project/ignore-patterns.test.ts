import fc from 'fast-check';
import ignore from 'ignore';
import { expect, test } from 'vitest';
import { IgnorePatterns } from '../../project/discover/patterns.ts';

const joined = (pieces: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength }).map((chosen) => chosen.join(''));

const NAME_PIECES = ['a', 'ab', 'B', '.js', '-', 'é', ' ', '#', '!', '['];
const pattern = joined([...NAME_PIECES, '/', '*', '**', '?', '[ab]', '[!a]', '[a-c]', ']', '\\', '\\a', '\uFEFF'], 4);
const route = fc.array(joined(NAME_PIECES, 2), { minLength: 1, maxLength: 3 }).map((names) => names.join('/'));

test('the quick test for a pattern’s text rules out no path that the pattern matches', () => {
  let matches = 0;
  const property = fc.property(fc.array(pattern, { maxLength: 2 }), route, fc.boolean(), (patterns, path, isFolder) => {
    const matcher = ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns);
    const { ignored, unignored } = matcher.test(isFolder ? `${path}/` : path);
    if (ignored) matches++;
    const verdict = new IgnorePatterns('/base', patterns).verdictOn(`/base/${path}`, isFolder);
    expect(verdict).toBe(ignored || unignored ? ignored : undefined);
  });
  fc.assert(property, { seed: 1, numRuns: 20_000 });
  expect(matches).toBeGreaterThan(500);
});
