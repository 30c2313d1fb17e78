import { derivedOnce } from '../derived.ts';
import type { IndexedFile } from '../indexed-file.ts';
import type { FileContext } from '../rule.ts';
import type { ModuleSummary } from '../summary/terms.ts';
import { Kept } from './kept.ts';
import type { Class } from './replay/things.ts';
import { Server } from './server.ts';
import { replaySetUp } from './set-up.ts';
import { isTest } from '../summary/tests.ts';
import { mayAddToRouter, mayDecorateRoute } from './shapes.ts';

const ofPackage = new Kept((references, modules) => new Server(replaySetUp(references, modules)));

/** The servers that a file adds to. Undefined, at no cost, for a file that adds to none. */
export function serverAround(context: FileContext): Server | undefined {
  return derivedOnce(context.facts, find, () => find(context));
}

/** The modules of a file's package that set up a server, in an order that does not depend on the file. */
export function setUpModules({ file, host }: FileContext): ModuleSummary[] {
  const modules = host.serverModules(file.summary.path).filter((module) => !isTest(module));
  return modules.sort((first, second) => (first.path < second.path ? -1 : 1));
}

/** The servers of a file's package, whether or not the file adds to them. */
export function serverOfPackage(context: FileContext): Server {
  return ofPackage.get(context, setUpModules(context));
}

function find(context: FileContext): Server | undefined {
  const { file, facts } = context;
  const own = file.summary;
  if (!own.calls.some((call) => mayAddToRouter(call) || mayDecorateRoute(call))) return undefined;
  const shared = serverOfPackage(context);
  if (hasReached(shared, own)) return shared;
  // The file may be no server code at all. If it is, a loader of folders may mount it, or it may add to an app itself.
  const classes = classesIn(file);
  const alone = new Server(replaySetUp(facts.references, [own], classes));
  if (!alone.replay.stacks.some(({ layers, pending }) => layers.length + pending.length > 0)) return undefined;
  const others = setUpModules(context).filter((module) => module !== own);
  return others.length === 0 ? alone : new Server(replaySetUp(facts.references, [...others, own], classes));
}

function hasReached(server: Server, own: ModuleSummary): boolean {
  const run = server.replay.startsRunIn(own.path);
  const declared = new Set(server.routesIn(own.path).map(({ layer }) => layer.site.start));
  return own.calls.every((call) => {
    if (mayDecorateRoute(call)) return declared.has(call.start);
    return !mayAddToRouter(call) || run.has(call.owner.outer ? call.owner.start : -1);
  });
}

function classesIn(file: IndexedFile): Class[] {
  return [...file.nodesOfType('ClassDeclaration'), ...file.nodesOfType('ClassExpression')]
    .map((node) => file.termOf(node))
    .flatMap((term): Class[] => (term.kind === 'class' ? [{ kind: 'class', term, frame: undefined }] : []));
}
