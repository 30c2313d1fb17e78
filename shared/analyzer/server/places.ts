import { derive } from '../derived.ts';
import type { IndexedFile } from '../indexed-file.ts';
import type { ModuleSummary, Site } from '../summary/terms.ts';
import { unwrap, type Call, type Node } from '../syntax.ts';
import { displayPath } from './paths.ts';
import type { RouteLayer } from './replay/things.ts';
import type { Placed } from './table.ts';

const callNodes = derive(
  (file: IndexedFile) =>
    new Map<unknown, Call>(file.nodesOfType('CallExpression').map((node) => [file.termOf(node), node])),
);

/** The node of a call in the file in hand. The calls of a chain all start at one offset, so its term finds it. */
export function callAt(file: IndexedFile, site: Site): Call | undefined {
  // The site may be from another parse of the same text.
  const startingThere = ({ calls }: ModuleSummary): Site[] => calls.filter(({ start }) => start === site.start);
  if (site.module.path !== file.summary.path) return undefined;
  return callNodes(file).get(startingThere(file.summary)[startingThere(site.module).indexOf(site)]);
}

/** What to point at in a call: `app.post`, or in a chain `post` alone. */
export function headOf(file: IndexedFile, call: Call): Node {
  const callee = unwrap(call.callee);
  return callee.type === 'MemberExpression' && /[\r\n(]/.test(file.textOf(callee)) ? callee.property : callee;
}

/** A route for a message: `POST /login`. */
export function routeName({ layer, path }: Placed<RouteLayer>): string {
  return `\`${displayPath(`${layer.method} ${path}`).replaceAll('`', "'")}\``;
}
