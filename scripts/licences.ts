import type { Metafile } from 'esbuild';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const FILE_NAME = 'THIRD-PARTY-LICENSES.txt';
const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

/** By output folder, since several bundles may share one. */
const bundledPackages = new Map<string, Set<string>>();

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** Puts beside each bundle the licences of the packages in it. The metafile's paths start from `root`. */
export function writeLicences({ outputs }: Metafile, root: string): void {
  const folders = new Set<string>();
  for (const [output, { inputs }] of Object.entries(outputs)) {
    const folder = dirname(join(root, output));
    const packages = Object.keys(inputs).flatMap((input) => PACKAGE_FOLDER.exec(input)?.[0] ?? []);
    bundledPackages.set(folder, new Set([...(bundledPackages.get(folder) ?? []), ...packages]));
    folders.add(folder);
  }
  for (const folder of folders) {
    const notices = [...(bundledPackages.get(folder) ?? [])].map((path) => noticeOf(join(root, path)));
    writeFileSync(join(folder, FILE_NAME), `${notices.sort().join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
  }
}
