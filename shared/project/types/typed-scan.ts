import type { Target } from '../discover/discover.ts';
import type { FileResult } from '../scan-report.ts';
import { Scan, type ScanOptions } from '../scan.ts';
import type { Snapshot } from '../snapshot.ts';
import { NativeTypes } from './native.ts';

/** A type can rest on any file, so this neither takes earlier results nor keeps its own. */
export async function scanWithTypes(
  targets: Target[],
  snapshot: Snapshot,
  options: ScanOptions,
): Promise<{ results: FileResult[]; notes: string[] }> {
  const paths = targets.map(({ realPath }) => realPath);
  const types = new NativeTypes(snapshot.cwd, paths);
  try {
    const scan = new Scan(snapshot, new Map(), options, (source) => types.oracleFor(source));
    return { results: await scan.run(targets), notes: types.notes };
  } finally {
    types.close();
  }
}
