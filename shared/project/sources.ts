import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { messageOf } from '../errors.ts';
import { digestOf } from './digest.ts';
import { decode, withoutByteOrderMark } from './encoding.ts';
import { RefusedFile } from './refused.ts';
import { stampOf } from './stamps.ts';

export const MAX_FILE_BYTES = 4 * 2 ** 20;

export interface SourceText {
  text: string;
  /** A digest of the content. */
  version: string;
}

/** The version that a file had when its size and timestamps were these. */
export interface Stamp {
  stamp: string;
  version: string;
}

export function checkSize(size: number): void {
  if (size > MAX_FILE_BYTES)
    throw new RefusedFile({ reason: `larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB` });
}

let scratch = Buffer.alloc(0);

/** Good until the next call. A buffer for each file, as `readFileSync` makes, costs as much as the reading. */
function bytesOf(path: string, expectedSize: number): Buffer {
  if (scratch.length <= expectedSize) scratch = Buffer.allocUnsafeSlow(expectedSize * 2 + 1);
  const descriptor = openSync(path, 'r');
  try {
    const size = readSync(descriptor, scratch, 0, scratch.length, 0);
    return size === expectedSize ? scratch.subarray(0, size) : readFileSync(path);
  } finally {
    closeSync(descriptor);
  }
}

export function sourceTextOf(text: string): SourceText {
  return { text: withoutByteOrderMark(text), version: digestOf(text) };
}

/** The text of source files by real path: unsaved text where there is some, or else the disk's. */
export class Sources {
  readonly overlays = new Map<string, SourceText>();
  readonly stamps = new Map<string, Stamp>();

  setOverlay(path: string, text: string | undefined): void {
    if (text === undefined) this.overlays.delete(path);
    else this.overlays.set(path, sourceTextOf(text));
  }

  read(path: string): SourceText {
    const overlay = this.overlays.get(path);
    if (overlay) return overlay;
    const { bytes, version } = this.#load(path);
    return { text: decode(bytes).text, version };
  }

  /** Undefined for a file that cannot be read. */
  versionOf(path: string): string | undefined {
    try {
      const seen = this.stamps.get(path);
      const known = this.overlays.get(path) ?? (seen && seen.stamp === stampOf(statSync(path)) ? seen : undefined);
      return (known ?? this.#load(path)).version;
    } catch {
      return undefined;
    }
  }

  #load(path: string): { bytes: Buffer; version: string } {
    try {
      const stats = statSync(path);
      // Reading a pipe or a device could wait for ever.
      if (!stats.isFile()) throw new RefusedFile({ reason: 'not a regular file' });
      checkSize(stats.size);
      const stamp = stampOf(stats);
      const bytes = bytesOf(path, stats.size);
      const version = digestOf(bytes);
      if (stamp !== undefined) this.stamps.set(path, { stamp, version });
      return { bytes, version };
    } catch (error) {
      if (error instanceof RefusedFile) throw error;
      throw new RefusedFile({
        reason: `cannot be read (${(error as NodeJS.ErrnoException).code ?? messageOf(error)})`,
      });
    }
  }
}
