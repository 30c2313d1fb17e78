import { setFlagsFromString } from 'node:v8';

export function tuneForAnalysis(): void {
  if (Number.parseInt(process.versions.v8) >= 12) return;
  for (const f of [
    '--max-inlined-bytecode-size-cumulative=80',
    '--semi-space-growth-factor=16',
    '--interrupt-budget=500000',
    '--no-parallel-scavenge',
    '--no-turbo-loop-peeling',
    '--no-allocation-site-pretenuring',
  ])
    setFlagsFromString(f);
}
