import { Batch, type Analysed, type TypesOf } from './batch.ts';
import type { Target } from './discover/discover.ts';
import { toFileResult } from './outcome.ts';
import { pacer } from './pace.ts';
import { planner, type AnalysisOptions, type Planner } from './plan.ts';
import type { KeptResult, Results } from './results.ts';
import type { FileResult } from './scan-report.ts';
import type { Snapshot } from './snapshot.ts';
import { Claims } from './threads/claims.ts';
import { startWorkers, type ScanWorker } from './threads/pool.ts';

/** A thread must load and warm up the analyzer for itself, which fewer files than this do not repay. */
export const FILES_PER_THREAD = 100;

export interface ScanProgress {
  done: number;
  total: number;
}

export interface ScanOptions extends AnalysisOptions {
  /** Makes the scan reject with the signal's reason. */
  signal?: AbortSignal;
  onProgress?(progress: ScanProgress): void;
  /** Whether to keep results on disk, for the next process. Defaults to false. */
  cache?: boolean;
  /** Whether to ask TypeScript's checker what the analyzer cannot tell. Defaults to false. */
  types?: boolean;
  /** The most threads to analyse on, the caller's among them. Defaults to 1. */
  threads?: number;
}

/** One scan: takes what it can from earlier results, and analyses the rest. */
export class Scan {
  readonly #planOf: Planner;
  readonly #pause: () => Promise<void>;
  readonly #found: FileResult[] = [];
  readonly #pending: Target[] = [];
  /** Whether any result is new. */
  hasLearned = false;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly results: Results,
    private readonly options: ScanOptions,
    private readonly typesOf?: TypesOf,
  ) {
    this.#planOf = planner(snapshot.configOf, options);
    this.#pause = pacer(options.signal);
  }

  async run(targets: readonly Target[]): Promise<FileResult[]> {
    for (const target of targets) {
      await this.#pause();
      const kept = this.results.get(target.realPath);
      if (!kept || !this.#holds(kept, target)) this.#pending.push(target);
      else if (kept.outcome) this.#found.push(toFileResult(kept.outcome, target));
    }
    this.#pending.sort((first, second) => (first.realPath < second.realPath ? -1 : 1));

    const claims = Claims.on(this.#pending.length, this.#threadCount());
    const workers = this.#startWorkers(claims);
    try {
      await this.#analyzePending(claims, workers, targets.length);
    } finally {
      for (const worker of workers) worker.stop();
    }
    return this.#found;
  }

  #holds({ plan, version, outcome }: KeptResult, target: Target): boolean {
    return (
      plan === this.#planOf(target.path).id &&
      version === this.snapshot.versionOf(target.realPath) &&
      (outcome?.premises.every((premise) => this.snapshot.holds(premise)) ?? !target.named)
    );
  }

  /** The type checker answers one thread. */
  #threadCount(): number {
    const worthwhile = this.typesOf ? 1 : Math.floor(this.#pending.length / FILES_PER_THREAD);
    return Math.max(1, Math.min(this.options.threads ?? 1, worthwhile));
  }

  #startWorkers({ memory, threads }: Claims): ScanWorker[] {
    const { preset, rules, fixes, fix, signal } = this.options;
    const { options: project, sources, summaries } = this.snapshot.project;
    summaries.shareAmong(threads);
    const analysis = { preset, rules, fixes, fix };
    const job = { project, overlays: sources.overlays, analysis, targets: this.#pending, claims: memory, threads };
    return startWorkers(job, signal);
  }

  async #analyzePending(claims: Claims, workers: readonly ScanWorker[], total: number): Promise<void> {
    const batch = new Batch(this.#pending, claims, this.snapshot, this.#planOf, this.typesOf);
    const reportProgress = (): void => this.options.onProgress?.({ done: total - claims.unfinished, total });
    const work = async (): Promise<void> => {
      for (const analysed of batch.run()) {
        this.#keep(analysed);
        reportProgress();
        await this.#pause();
      }
    };
    await work();
    // A worker that has taken nothing by now is still loading, and has nothing left to take.
    for (const { thread, delivery } of workers.filter((worker) => claims.isAnyTakenBy(worker.thread))) {
      const delivered = await delivery;
      this.options.signal?.throwIfAborted();
      if (delivered) {
        for (const [path, stamp] of delivered.stamps) this.snapshot.project.sources.stamps.set(path, stamp);
        for (const analysed of delivered.analysed) this.#keep(analysed);
        reportProgress();
      } else {
        // What made it fail, such as a wrong config, shows itself again here.
        claims.release(thread);
        await work();
      }
    }
  }

  #keep({ index, outcome, kept }: Analysed): void {
    const target = this.#pending[index] as Target;
    if (outcome) this.#found.push(toFileResult(outcome, target));
    if (kept === undefined) return;
    this.results.set(target.realPath, kept);
    this.hasLearned = true;
  }
}
