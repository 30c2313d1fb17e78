import { cacheFileFor } from '@spillway/core/project/cache/folder';
import { statOf } from '@spillway/core/project/paths';
import { startThread } from '@spillway/core/project/threads/thread';
import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';

function hasCache(): boolean {
  try {
    return statOf(cacheFileFor(process.cwd())) !== undefined;
  } catch {
    return false;
  }
}

/**
 * A second thread takes as long to load as the first takes to load and find the files. So where a scan may need
 * one, it starts before anyone knows. With a cache there is seldom enough to share.
 */
export function threadAheadOfScan(flags: readonly string[]): Worker | undefined {
  if (availableParallelism() < 2 || flags.some((flag) => flag.startsWith('--threads'))) return undefined;
  return flags.includes('--no-cache') || !hasCache() ? startThread() : undefined;
}
