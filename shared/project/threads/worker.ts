import { once } from 'node:events';
import { parentPort, type MessagePort } from 'node:worker_threads';
import { Batch, type Analysed } from '../batch.ts';
import { pacer } from '../pace.ts';
import { planner } from '../plan.ts';
import { openProject } from '../project.ts';
import { Snapshot } from '../snapshot.ts';
import { Claims } from './claims.ts';
import type { Assignment, Delivery } from './messages.ts';

/** A worker thread's whole life. It shares no trees or summaries with the others, and parses its own imports. */
export async function serveScan(): Promise<void> {
  const port = parentPort as MessagePort;
  const [assignment] = await once(port, 'message');
  const { project: options, overlays, analysis, targets, claims, threads, thread }: Assignment = assignment;
  const project = openProject(options);
  for (const [path, source] of overlays) project.sources.overlays.set(path, source);
  project.summaries.shareAmong(threads);
  const snapshot = new Snapshot(project);
  const batch = new Batch(targets, new Claims(claims, threads, thread), snapshot, planner(snapshot.configOf, analysis));

  const analysed: Analysed[] = [];
  // Given pauses, V8 collects garbage between files, when no tree is alive.
  const pause = pacer(undefined);
  for (const file of batch.run()) {
    analysed.push(file);
    await pause();
  }
  port.postMessage({ analysed, stamps: project.sources.stamps } satisfies Delivery);
}
