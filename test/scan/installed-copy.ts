import { cpSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CLI } from '../support/cli.ts';
import { temporaryProject } from '../support/project.ts';

/** A copy of `dist` that a test may damage. */
export function copyOfBuild(): string {
  const install = temporaryProject({ 'package.json': '{ "type": "module" }' });
  cpSync(dirname(CLI), join(install, 'dist'), { recursive: true });
  symlinkSync(join(dirname(CLI), '../node_modules'), join(install, 'node_modules'));
  return join(install, 'dist');
}
