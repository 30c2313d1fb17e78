import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { digestOf } from '../digest.ts';
import { statOf } from '../paths.ts';

const CACHE_EXTENSION = '.spillway-cache';
const MAX_AGE_MS = 30 * 24 * 60 * 60 * 1000;

/** Among the user's other caches, so that a scan leaves nothing in a repository. */
export function cacheFolder(): string {
  const { SPILLWAY_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (SPILLWAY_CACHE_DIR) return resolve(SPILLWAY_CACHE_DIR);
  if (XDG_CACHE_HOME) return join(XDG_CACHE_HOME, 'spillway');
  if (process.platform === 'win32' && LOCALAPPDATA) return join(LOCALAPPDATA, 'spillway', 'Cache');
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache', 'spillway');
}

/** Where the results of scans from this working directory are kept. Throws for a user with no home folder. */
export function cacheFileFor(cwd: string): string {
  return join(cacheFolder(), Buffer.from(digestOf(cwd), 'base64url').toString('hex', 0, 10) + CACHE_EXTENSION);
}

/** Replaces the file in one step, so that scans which run at once never read half of it. */
export function writeCacheFile(path: string, content: string): void {
  const folder = dirname(path);
  // Findings quote source, so they are for this user alone.
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (statOf(path) === undefined) removeOldFiles(folder);
  const draft = join(folder, `${process.pid}-${basename(path)}`);
  try {
    writeFileSync(draft, content, { mode: 0o600 });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

function removeOldFiles(folder: string): void {
  for (const name of readdirSync(folder)) {
    const path = join(folder, name);
    const stats = name.endsWith(CACHE_EXTENSION) ? statOf(path) : undefined;
    if (stats && Date.now() - stats.mtimeMs > MAX_AGE_MS) rmSync(path, { force: true });
  }
}
