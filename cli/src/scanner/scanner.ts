// The entry of the scanner's bundle: all that `spillway scan` and its threads run, in one script.

export async function runCommand(): Promise<void> {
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
