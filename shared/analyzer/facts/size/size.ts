import { withCommas } from '../../../with-commas.ts';
import type { Clue } from '../../rule.ts';
import type { Site } from '../../summary/terms.ts';

export type Origin = 'query' | 'listing' | 'request' | 'parsed' | 'count';

/** How large a collection can be. */
export interface Size {
  /** `small`: written out, configured or picked by hand. `capped`: a page, a chunk, or checked against a bound. */
  kind: 'small' | 'capped' | 'grows' | 'unknown';
  /** The most items, where that is a known number. */
  max?: number;
  /** Where a collection that grows comes from. */
  origin?: Origin;
  clue?: Clue;
  /** What it is called on its way here, the nearest first. */
  names: readonly string[];
}

export const SMALL: Size = { kind: 'small', names: [] };
export const EMPTY: Size = { kind: 'small', max: 0, names: [] };
export const UNKNOWN_SIZE: Size = { kind: 'unknown', names: [] };

export function capped(max: number | undefined, site?: Site, note?: string): Size {
  const clue = site && note && max !== undefined ? { site, note: `${note} ${withCommas(max)}` } : undefined;
  return { kind: 'capped', max, clue, names: [] };
}

export function grows(origin: Origin, site: Site, note: string): Size {
  return { kind: 'grows', origin, clue: { site, note }, names: [] };
}

export function called(size: Size, ...names: (string | undefined)[]): Size {
  return { ...size, names: [...names.filter((name) => name !== undefined), ...size.names] };
}

const ORDER: readonly Size['kind'][] = ['small', 'capped', 'unknown', 'grows'];

/** The worst of several candidates or parts. */
export function largest(sizes: readonly Size[]): Size {
  return sizes.reduce((worst, size) => {
    const lead = ORDER.indexOf(size.kind) - ORDER.indexOf(worst.kind);
    return lead > 0 || (lead === 0 && (size.max ?? 1) > (worst.max ?? 1)) ? size : worst;
  }, EMPTY);
}

export function isBounded({ kind }: Size): boolean {
  return kind === 'small' || kind === 'capped';
}
