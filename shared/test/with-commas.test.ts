import { expect, test } from 'vitest';
import { withCommas } from '../with-commas.ts';

test.each([0, 999, 1000, 50_000, 1_234_567, -100_000, 1234.5678, 1e21, Infinity])(
  'writes %d as the locale does',
  (value) => {
    expect(withCommas(value)).toBe(value.toLocaleString('en'));
  },
);
