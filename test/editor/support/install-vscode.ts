// A real VS Code, as Coder's npm package code-server.
import { execFile } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { cachedFolder, orSkip } from '../../support/downloads.ts';
import { NEWER_NODE_NEEDS, newerNode } from '../../support/newer-node.ts';

const CODE_SERVER = '4.139.1';

/** Not under test, and they would take most of a small machine. */
const UNWANTED_EXTENSIONS = ['copilot', 'typescript-language-features'];

export interface VSCodeInstall {
  node: string;
  entry: string;
}

// Under `npm test` these describe this project, and would send a nested npm there.
const OUTER_NPM = /^npm_(config_(local_prefix|prefix|global|location|omit|package|call|nodedir)|package_.*)$/i;
const ownEnvironment = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_NPM.test(name)));

async function run(cwd: string, [command, ...args]: string[], env: NodeJS.ProcessEnv = {}): Promise<string> {
  const options = { cwd, env: { ...ownEnvironment, npm_config_loglevel: 'error', ...env }, maxBuffer: 2 ** 26 };
  return (await promisify(execFile)(command, args, options)).stdout.trim();
}

async function unpack(spec: string, folder: string): Promise<void> {
  mkdirSync(folder);
  const tarball = await run(folder, ['npm', 'pack', spec]);
  await run(folder, ['tar', '--strip-components=1', '-xzf', tarball]);
  rmSync(join(folder, tarball));
}

async function installInto(server: string, node: string): Promise<void> {
  const vscode = join(server, 'lib', 'vscode');
  await unpack(`code-server@${CODE_SERVER}`, server);

  const onItsNode = { PATH: join(node, 'bin') + delimiter + process.env.PATH, npm_config_nodedir: node };
  const install = ['npm', 'install', '--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  await Promise.all([server, vscode, join(vscode, 'extensions')].map((cwd) => run(cwd, install, onItsNode)));
  // The logger backs output channels, and the watchdog ends an extension host that lost its parent.
  const addons = ['@vscode/spdlog', '@vscode/native-watchdog'];
  // conda-forge keeps libuv's headers beside Node's, not among them.
  const compiler = { JOBS: '2', CXXFLAGS: '-O0', CPLUS_INCLUDE_PATH: join(node, 'include') };
  await run(vscode, ['npm', 'rebuild', ...addons], { ...onItsNode, ...compiler });
  for (const name of UNWANTED_EXTENSIONS) rmSync(join(vscode, 'extensions', name), { recursive: true, force: true });
}

async function install(): Promise<VSCodeInstall> {
  if (process.platform !== 'linux') throw new Error('it is installed for you only on Linux');
  // VS Code needs a newer Node than the project does.
  const node = await newerNode();
  const server = await cachedFolder(`code-server-${CODE_SERVER}`, (folder) => installInto(folder, node));
  return { node: join(node, 'bin', 'node'), entry: join(server, 'out', 'node', 'entry.js') };
}

export function installedVSCode(): Promise<VSCodeInstall | undefined> {
  return orSkip('VS Code', `Linux, python3, make, g++, and ${NEWER_NODE_NEEDS}`, install());
}
