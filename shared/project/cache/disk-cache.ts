import { readFileSync } from 'node:fs';
import { VERSION } from '../../version.ts';
import { digestOf } from '../digest.ts';
import { remember } from '../memo.ts';
import type { Outcome } from '../outcome.ts';
import type { Premise } from '../questions.ts';
import type { KeptResult, Results } from '../results.ts';
import type { Sources, Stamp } from '../sources.ts';
import { cacheFileFor, writeCacheFile } from './folder.ts';

const FORMAT_VERSION = 1;

interface StoredResult extends Omit<KeptResult, 'outcome'> {
  /** Many files share each premise, so they are stored once and named by index. */
  outcome?: Omit<Outcome, 'premises'> & { premises: number[] };
}

interface Stored {
  premises: Premise[];
  results: [path: string, result: StoredResult][];
  stamps: [path: string, stamp: Stamp][];
}

let build: string | undefined;

/** The first line of a cache file. It differs for another format, another build of Spillway, or a damaged body. */
function headerFor(body: string | Buffer): string {
  build ??= digestOf(readFileSync(new URL(import.meta.url)));
  return `spillway-cache ${FORMAT_VERSION} ${VERSION} ${build} ${digestOf(body)}\n`;
}

/** Carries one working directory's results to the next process. Whatever goes wrong with it costs only time. */
export class DiskCache {
  #isLoaded = false;

  constructor(
    private readonly cwd: string,
    private readonly results: Results,
    private readonly sources: Sources,
  ) {}

  load(): void {
    if (this.#isLoaded) return;
    this.#isLoaded = true;
    const { premises, results, stamps } = this.#read() ?? { premises: [], results: [], stamps: [] };
    for (const [path, stamp] of stamps) this.sources.stamps.set(path, stamp);
    for (const [path, { version, plan, outcome }] of results) {
      const restored = outcome && { ...outcome, premises: outcome.premises.map((index) => premises[index] as Premise) };
      if (!this.results.has(path)) this.results.set(path, { version, plan, outcome: restored });
    }
  }

  /** Keeps what is known of the files that still exist. */
  save(exists: (path: string) => boolean): void {
    const indexes = new Map<Premise, number>();
    const indexOf = (premise: Premise): number => remember(indexes, premise, () => indexes.size);
    const results = [...this.results]
      .filter(([path]) => exists(path))
      .map(([path, { version, plan, outcome }]): [string, StoredResult] => [
        path,
        { version, plan, outcome: outcome && { ...outcome, premises: outcome.premises.map(indexOf) } },
      ]);
    const stamps = [...this.sources.stamps].filter(([path]) => exists(path));
    try {
      const body = JSON.stringify({ premises: [...indexes.keys()], results, stamps } satisfies Stored);
      writeCacheFile(cacheFileFor(this.cwd), headerFor(body) + body);
    } catch {
      // A read-only or full disk must not fail the scan.
    }
  }

  #read(): Stored | undefined {
    try {
      const content = readFileSync(cacheFileFor(this.cwd));
      const bodyStart = content.indexOf('\n') + 1;
      const body = content.subarray(bodyStart);
      return content.toString('utf8', 0, bodyStart) === headerFor(body) ? JSON.parse(body.toString()) : undefined;
    } catch {
      return undefined;
    }
  }
}
