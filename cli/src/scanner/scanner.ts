// The entry of the scanner's bundle: all that `spillway scan` and its threads run, in one script.
import { offerThread } from '@spillway/core/project/threads/pool';
import type { Worker } from 'node:worker_threads';

export async function runCommand(spareThread: Worker | undefined): Promise<void> {
  if (spareThread) offerThread(spareThread);
  const [{ runProgram }, { registerScan }] = await Promise.all([
    import('../program.ts'),
    import('../commands/scan.ts'),
  ]);
  await runProgram([registerScan]);
}

export async function runWorker(): Promise<void> {
  const { serveScan } = await import('@spillway/core/project/threads/worker');
  await serveScan();
}
