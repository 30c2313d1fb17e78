import { execFile } from 'node:child_process';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { cachedFolder } from './downloads.ts';

export const NEWER_NODE = 24;
export const NEWER_NODE_NEEDS = `micromamba on PATH, or the tests to run under Node ${NEWER_NODE}`;

/** The folder that has its `bin` and `include`: that of the Node which is running, or else conda-forge's build. */
export async function newerNode(): Promise<string> {
  if (Number.parseInt(process.versions.node) === NEWER_NODE) return dirname(dirname(process.execPath));
  const create = ['create', '--yes', '--quiet', '--override-channels', '--channel', 'conda-forge'];
  return cachedFolder(`node-${NEWER_NODE}`, (folder) =>
    promisify(execFile)('micromamba', [...create, '--prefix', folder, `nodejs=${NEWER_NODE}`]),
  );
}
