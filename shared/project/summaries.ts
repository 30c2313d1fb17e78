import type { ModuleSummary } from '../analyzer/summary/terms.ts';

/** In characters of source, to which a summary's size is proportional. */
const CAPACITY = 8_000_000;

export interface KeptSummary {
  version: string;
  /** Undefined for a file that does not parse. */
  summary: ModuleSummary | undefined;
}

/** The summaries of recently used files. The least recently used go first. */
export class Summaries {
  readonly #byPath = new Map<string, KeptSummary>();
  #size = 0;
  #threads = 1;

  constructor(private readonly capacity: number = CAPACITY) {}

  /** Each thread of a scan has a store of its own, and together they take no more room than one. */
  shareAmong(threads: number): void {
    this.#threads = threads;
  }

  get(path: string): KeptSummary | undefined {
    const kept = this.#byPath.get(path);
    if (kept) this.set(path, kept);
    return kept;
  }

  set(path: string, kept: KeptSummary): void {
    this.#drop(path);
    this.#byPath.set(path, kept);
    this.#size += kept.summary?.text.length ?? 0;
    const room = this.capacity / this.#threads;
    if (this.#size <= room) return;
    for (const oldest of this.#byPath.keys()) {
      if (this.#size <= room || oldest === path) break;
      this.#drop(oldest);
    }
  }

  #drop(path: string): void {
    this.#size -= this.#byPath.get(path)?.summary?.text.length ?? 0;
    this.#byPath.delete(path);
  }
}
