// Each thread of a scan would spend a tenth of its time compiling the analyzer, so the build saves V8's bytecode.
// Node can take bytecode only for a script, and so the scanner is bundled as one, apart from the other commands.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';
import type * as Scanner from './scanner.ts';

export const SCRIPT_NAME = 'scanner.cjs';
/** Under another version of Node, or other flags, the script is compiled as any other is. */
export const BYTECODE_NAME = `scanner-${process.versions.v8}-${process.platform}-${process.arch}.bytecode`;
/** What stands for `import.meta.url` in the script. */
export const OWN_URL = 'scriptUrl';

type Wrapper = (module: { exports: unknown }, require: NodeJS.Require, url: string) => void;

export function compileScanner(script: URL, bytecode?: Buffer): Script {
  const code = `(function (module, require, ${OWN_URL}) {${readFileSync(script, 'utf8')}\n})`;
  return new Script(code, { filename: SCRIPT_NAME, cachedData: bytecode });
}

export function loadScanner(): typeof Scanner {
  const script = new URL(SCRIPT_NAME, import.meta.url);
  const bytecode = new URL(BYTECODE_NAME, import.meta.url);
  const run: Wrapper = compileScanner(
    script,
    existsSync(bytecode) ? readFileSync(bytecode) : undefined,
  ).runInThisContext();
  const module = { exports: {} };
  run(module, createRequire(script), script.href);
  return module.exports as typeof Scanner;
}
