import type { Analysed } from '../batch.ts';
import type { Target } from '../discover/discover.ts';
import type { AnalysisOptions } from '../plan.ts';
import type { ProjectOptions } from '../project.ts';
import type { SourceText, Stamp } from '../sources.ts';

/** What every thread of one scan is given. */
export interface Job {
  project: ProjectOptions;
  overlays: ReadonlyMap<string, SourceText>;
  analysis: AnalysisOptions;
  targets: readonly Target[];
  claims: ArrayBufferLike;
  threads: number;
}

export interface Assignment extends Job {
  thread: number;
}

/** A worker's one message. Its results share their premises, which separate messages would copy. */
export interface Delivery {
  analysed: Analysed[];
  stamps: ReadonlyMap<string, Stamp>;
}
