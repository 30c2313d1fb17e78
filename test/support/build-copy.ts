import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CLI } from './cli.ts';
import { temporaryProject } from './project.ts';

/** A copy of `dist` that a test may damage, installed with the parser and no optional dependency. */
export function copyOfBuild(): string {
  const install = temporaryProject({ 'package.json': '{ "type": "module" }' });
  cpSync(dirname(CLI), join(install, 'dist'), { recursive: true });
  mkdirSync(join(install, 'node_modules'));
  symlinkSync(join(dirname(CLI), '../node_modules/oxc-parser'), join(install, 'node_modules/oxc-parser'));
  return join(install, 'dist');
}
