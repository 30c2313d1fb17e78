// V8's defaults suit a server. In a process that runs much code for a few seconds, its optimising compiler would use
// as much processor time as the analysis, and deliver too late. These flags only move thresholds.
// `--max-inlined-bytecode-size` is not among them, since V8 crashes if that changes while it runs.
import { setFlagsFromString } from 'node:v8';

const V8 = Number.parseInt(process.versions.v8);
/** That of Node 26. A later one may have dropped a flag, and would print an error for it. */
const NEWEST_TRIED = 14;

const FOR_ANALYSIS: readonly string[] = [
  // Optimise fewer functions, and less of each.
  V8 < 12 ? '--interrupt-budget=500000' : '--invocation-count-for-turbofan=40000',
  '--max-inlined-bytecode-size-cumulative=80',
  '--no-turbo-loop-peeling',
  // Trees die young, though the summaries that are made beside them do not.
  '--no-allocation-site-pretenuring',
  // Later versions let the young heap grow larger than is worth reaching early.
  ...(V8 < 13 ? ['--semi-space-growth-factor=16'] : []),
];

const FOR_ONE_SCAN: readonly string[] = [
  // The scan's own threads keep the cores busy.
  '--no-parallel-scavenge',
  // The process ends before most of what a full collection frees would be needed.
  '--heap-growing-percent=400',
];

function setFlags(flags: readonly string[]): void {
  if (V8 <= NEWEST_TRIED) for (const flag of flags) setFlagsFromString(flag);
}

export function tuneForAnalysis(): void {
  setFlags(FOR_ANALYSIS);
}

/** V8 takes bytecode only under the flags that it was made under, so the build calls this too. */
export function tuneForScan(): void {
  setFlags([...FOR_ANALYSIS, ...FOR_ONE_SCAN]);
}
