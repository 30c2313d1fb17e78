import { resolve } from 'node:path';
import { Roots } from './roots.ts';
import type { ServerSearches, ServerVerdicts } from './server-files.ts';
import { Sources } from './sources.ts';
import { Summaries } from './summaries.ts';

export interface ProjectOptions {
  /** What relative paths start from. Defaults to the process's. */
  cwd?: string;
  /** Paths, links and imports never leave these folders. A path outside them is a `UserError`. */
  roots?: readonly string[];
  /** One config for every file, in place of the nearest to each. */
  configFile?: string;
  /**
   * For a caller that goes through a whole project one file at a time. A large package is then searched for its
   * servers every few seconds, not at every call, so a file that has just become one is noticed that much later.
   */
  fileByFile?: boolean;
}

/** What outlives a snapshot. */
export interface Project {
  /** What another thread needs to open the same project. */
  options: ProjectOptions;
  cwd: string;
  roots: Roots;
  configFile: string | undefined;
  sources: Sources;
  summaries: Summaries;
  serverVerdicts: ServerVerdicts;
  serverSearches: ServerSearches | undefined;
}

export function openProject({ cwd: given = '.', roots, configFile, fileByFile }: ProjectOptions): Project {
  const cwd = resolve(given);
  return {
    options: { cwd, roots, configFile },
    cwd,
    roots: new Roots(roots, cwd),
    configFile: configFile === undefined ? undefined : resolve(cwd, configFile),
    sources: new Sources(),
    summaries: new Summaries(),
    serverVerdicts: new Map(),
    serverSearches: fileByFile ? new Map() : undefined,
  };
}
