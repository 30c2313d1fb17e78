// Programs that Debian lacks are kept in the user's cache folder, so that every clone shares them.
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { skipAloud } from './skip.ts';

const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'spillway-tests');

/** The folder that `fill` makes. Built aside and then moved, so that an interrupted or a simultaneous run leaves no half. */
export async function cachedFolder(name: string, fill: (folder: string) => Promise<unknown>): Promise<string> {
  const home = join(CACHE, name);
  if (existsSync(home)) return home;
  mkdirSync(CACHE, { recursive: true });
  const aside = mkdtempSync(join(CACHE, 'partial-'));
  try {
    await fill(join(aside, name));
    if (!existsSync(home)) renameSync(join(aside, name), home);
  } finally {
    rmSync(aside, { recursive: true, force: true });
  }
  return home;
}

/** Undefined after saying why there is none. */
export async function orSkip<Found>(program: string, needs: string, installing: Promise<Found>) {
  try {
    return await installing;
  } catch (error) {
    const advice = `${program} is missing (${(error as Error).message.trim()}). It needs ${needs}.`;
    return skipAloud(program, advice, error);
  }
}
