import type { Worker } from 'node:worker_threads';
import type { Assignment, Delivery, Job } from './messages.ts';
import { startThread } from './thread.ts';

export interface ScanWorker {
  thread: number;
  /** Undefined where the worker failed or was stopped, or the signal aborted. */
  delivery: Promise<Delivery | undefined>;
  stop(): void;
}

const spares: Worker[] = [];

/** Gives the next scan a thread that was started ahead of it. */
export function offerThread(worker: Worker): void {
  spares.push(worker);
}

function assign(worker: Worker, assignment: Assignment, signal: AbortSignal | undefined): ScanWorker {
  const stop = (): void => {
    signal?.removeEventListener('abort', stop);
    void worker.terminate();
  };
  signal?.addEventListener('abort', stop);
  const delivery = new Promise<Delivery | undefined>((resolve) => {
    worker.once('message', resolve).once('exit', () => resolve(undefined));
  });
  worker.ref();
  worker.postMessage(assignment);
  return { thread: assignment.thread, delivery, stop };
}

/** Starts the threads after the first, which is the caller's. Where some cannot be had, the others do their share. */
export function startWorkers(job: Job, signal: AbortSignal | undefined): ScanWorker[] {
  const workers: ScanWorker[] = [];
  for (let thread = 1; thread < job.threads; thread++) {
    const worker = spares.pop() ?? startThread();
    if (worker) workers.push(assign(worker, { ...job, thread }, signal));
  }
  return workers;
}
