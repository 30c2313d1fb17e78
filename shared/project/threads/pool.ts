import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Assignment, Delivery, Job } from './messages.ts';

/** The build puts it beside this module's bundle. */
const ENTRY = './scan-worker.js';

const LIMITS = {
  /** The native parser runs on the thread's stack, and the limit on nesting assumes the main thread's. */
  stackSizeMb: 8,
};

export interface ScanWorker {
  thread: number;
  /** Undefined where the worker failed or was stopped, or the signal aborted. */
  delivery: Promise<Delivery | undefined>;
  stop(): void;
}

function noteFailure(error: unknown): undefined {
  if (process.env.SPILLWAY_DEBUG) console.error(error);
  return undefined;
}

function start(assignment: Assignment, signal: AbortSignal | undefined): ScanWorker {
  const worker = new Worker(new URL(ENTRY, import.meta.url), { workerData: assignment, resourceLimits: LIMITS });
  // An error after the scan has stopped listening must not end the process.
  worker.on('error', noteFailure);
  return {
    thread: assignment.thread,
    delivery: once(worker, 'message', { signal }).then(
      ([delivery]) => delivery,
      () => undefined,
    ),
    stop: () => void worker.terminate(),
  };
}

/** Starts the threads after the first, which is the caller's. Where some cannot be had, the others do their share. */
export function startWorkers(job: Job, signal: AbortSignal | undefined): ScanWorker[] {
  const workers: ScanWorker[] = [];
  try {
    for (let thread = 1; thread < job.threads; thread++) workers.push(start({ ...job, thread }, signal));
  } catch (error) {
    noteFailure(error);
  }
  return workers;
}
