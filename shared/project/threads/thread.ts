import { Worker } from 'node:worker_threads';

/** The build puts it beside this module's bundle. */
const ENTRY = './scan-worker.cjs';

const LIMITS = {
  /** The native parser runs on the thread's stack, and the limit on nesting assumes the main thread's. */
  stackSizeMb: 8,
  /** V8 counts the parser's 2 GiB of reserved addresses as memory, and stops to collect at half of this limit. */
  maxOldGenerationSizeMb: 8192,
  /** Node 24 would allow four times this, for no gain in speed. */
  maxYoungGenerationSizeMb: 48,
};

function noteFailure(error: unknown): undefined {
  if (process.env.SPILLWAY_DEBUG) console.error(error);
  return undefined;
}

/** A thread that loads the analyzer and waits for its assignment. Until then it keeps no process alive. */
export function startThread(): Worker | undefined {
  try {
    const worker = new Worker(new URL(ENTRY, import.meta.url), { resourceLimits: LIMITS });
    // An error that no scan is listening for must not end the process.
    worker.on('error', noteFailure).unref();
    return worker;
  } catch (error) {
    return noteFailure(error);
  }
}
