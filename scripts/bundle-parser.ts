// Bundles the parser's JavaScript, fitted to what the analyzer reads. Its binary stays in the installed package.
// No edit changes what a tree says, and the build fails if a new version of the parser leaves one nothing to match.
import type { Plugin } from 'esbuild';
import { readFileSync } from 'node:fs';
import { sep } from 'node:path';

type Edit = [pattern: RegExp, replacement: string];

const PARSER_FILE = /[\\/]oxc-parser[\\/]src-js[\\/]/;
/** Visitors, lazy trees and trees with ranges, which nothing here asks for. */
const UNUSED = /^visit\/|lazy|_range\.js$/;

/** Without its own `require`, a file's lazy imports are the bundler's to follow. */
const BUNDLE_REQUIRES: Edit = [/^const require = createRequire\(import\.meta\.url\);$/m, ''];

/** A timer frees an idle buffer. Each new one costs a full garbage collection, and an unused one next to no memory. */
const KEEP_BUFFER: Edit = [/^ +clearBuffersTimeout = setTimeout\(.*\n.*\.unref\(\);$/m, ''];

const BINDINGS: Edit[] = [
  [/createRequire\(import\.meta\.url\)/, "createRequire($&.resolve('oxc-parser/src-js/bindings'))"],
  // A binary of another version would lay its trees out differently from what the bundle reads.
  [/process\.env\.NAPI_RS_ENFORCE_VERSION_CHECK/g, 'true'],
];

const DESERIALIZER: Edit[] = [
  // The walk sets these two on most nodes, and adding a property costs far more than filling one in.
  [/^ +type: "\w+",$/gm, '$& parent: undefined, term: undefined,'],
  // The walk finds imports and exports for itself.
  [/^ {4}module:\n(?: {5}.*\n)+/m, ''],
];

/** Nearly half of a TypeScript tree's nodes are identifiers, each with fields that only a declared name can fill. */
const LEAN_IDENTIFIERS: Edit[] = [
  [
    /(deserializeIdentifier(?:Name|Reference)\(pos\) \{\n.*\n.*\n) +decorators.*\n( +name.*\n) +optional.*\n +typeAnnotation.*\n/g,
    '$1$2',
  ],
  [/decorators: \[\],/g, 'decorators: NO_DECORATORS,'],
  [/$/, '\nconst NO_DECORATORS = [];'],
];

const EDITS: Record<string, Edit[]> = {
  'index.js': [BUNDLE_REQUIRES],
  'bindings.js': BINDINGS,
  'raw-transfer/common.js': [KEEP_BUFFER],
  'raw-transfer/eager.js': [BUNDLE_REQUIRES],
  'generated/deserialize/js.js': DESERIALIZER,
  'generated/deserialize/ts.js': [...DESERIALIZER, ...LEAN_IDENTIFIERS],
};

function edited(path: string, edits: readonly Edit[]): string {
  return edits.reduce(
    (code, [pattern, replacement]) => {
      if (code.search(pattern) < 0) throw new Error(`${path} has nothing that matches ${pattern}`);
      return code.replace(pattern, replacement);
    },
    readFileSync(path, 'utf8'),
  );
}

export const bundleParser: Plugin = {
  name: 'bundle-parser',
  setup(bundler) {
    bundler.onLoad({ filter: PARSER_FILE }, ({ path }) => {
      const name = path.split(PARSER_FILE).at(-1)?.replaceAll(sep, '/') ?? '';
      return { contents: UNUSED.test(name) ? 'export const Visitor = undefined;' : edited(path, EDITS[name] ?? []) };
    });
  },
};
