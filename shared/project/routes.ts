import { resolve } from 'node:path';
import type { Framework } from '../analyzer/catalog/server-frameworks.ts';
import type { FileContext } from '../analyzer/rule.ts';
import { serverAround } from '../analyzer/server/around.ts';
import { displayPath } from '../analyzer/server/paths.ts';
import { callAt, headOf } from '../analyzer/server/places.ts';
import { policyOf } from '../analyzer/server/policy.ts';
import { isComplete, type Server, type ServerRoute } from '../analyzer/server/server.ts';
import { isTest } from '../analyzer/summary/tests.ts';
import { positionOf } from '../analyzer/summary/position.ts';
import type { Site } from '../analyzer/summary/terms.ts';
import { pacer } from './pace.ts';
import { realPathOf, relativePath } from './paths.ts';
import { refusalFor, RefusedFile } from './refused.ts';
import type { Refusal } from './scan-report.ts';
import { digestOf } from './digest.ts';
import type { Workspace } from './workspace.ts';

/** Lines and columns start at 1. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

export interface RouteLimiter extends Place {
  /** Its package, or what the project calls it. */
  name: string;
  /** Null unless the source states it. */
  limit: number | null;
  windowMs: number | null;
  /** Routes with the same quota draw on one allowance. */
  quota: string;
}

export interface Route extends Place {
  /** In upper case, or `ALL`. */
  method: string;
  /** From the app's root, in the framework's own syntax. A part that cannot be followed is `…`. */
  path: string;
  /** False where a part of the path, or the router's mount, could not be followed. */
  isComplete: boolean;
  framework: Framework | null;
  limiter: RouteLimiter | null;
}

export interface RoutesReport {
  schemaVersion: 1;
  routes: Route[];
  skipped: (Refusal & { file: string })[];
}

function placeOf(site: Site): Place {
  return { file: site.module.path, ...positionOf(site) };
}

function limiterOf(server: Server, route: ServerRoute, cwd: string): RouteLimiter | null {
  const limiter = server.limiterOf(route);
  if (limiter === undefined) return null;
  const { entry, site, madeBy } = limiter;
  const override = (entry?.isTunedByRoutes && route.layer.ownLimit) || undefined;
  const { limit = null, windowMs = null } = policyOf(server.replay, limiter, override);
  const makers = [site, madeBy, entry?.countsPerRoute || override ? route.layer.site : undefined];
  const identity = makers.map((maker) => maker && `${relativePath(cwd, maker.module.path)}:${maker.start}`).join();
  return { name: limiter.name, ...placeOf(site), limit, windowMs, quota: digestOf(identity).slice(0, 8) };
}

function routesIn(context: FileContext, cwd: string): Route[] {
  const { file } = context;
  const server = serverAround(context);
  if (server === undefined) return [];
  const routes = server.routesIn(file.summary.path).map((route): Route => {
    const call = callAt(file, route.layer.site);
    return {
      method: displayPath(route.layer.method),
      path: displayPath(route.path),
      isComplete: isComplete(route),
      ...placeOf(call ? file.siteOf(headOf(file, call)) : route.layer.site),
      framework: route.table.root.framework ?? null,
      limiter: limiterOf(server, route, cwd),
    };
  });
  const distinct = new Map(routes.map((route) => [JSON.stringify(route), route]));
  return [...distinct.values()].sort((first, second) => first.line - second.line || first.column - second.column);
}

/** The routes that one file declares, with absolute paths. A file that does not parse has none. */
export function routesOfFile(workspace: Workspace, path: string): Route[] {
  try {
    return routesIn(workspace.contextOf(path), workspace.cwd);
  } catch (error) {
    if (error instanceof RefusedFile) return [];
    throw error;
  }
}

/** A file with none of these declares no route, and need not be parsed. */
const ROUTE_TEXT =
  /\.\s*(get|post|put|patch|del|delete|head|options|all|on|route|openapi)\s*[(<]|@(\w+\.)?(Get|Post|Put|Patch|Delete|Head|Options|All|Sse)\b|\b(app|\w*[rR]outer|fastify|server)\s*[[,]/i;

/** The routes that these files and folders declare, by file and line. Tests are left out unless they are named. */
export async function listRoutes(
  workspace: Workspace,
  paths: readonly string[] = [],
  { signal }: { signal?: AbortSignal } = {},
): Promise<RoutesReport> {
  const report: RoutesReport = { schemaVersion: 1, routes: [], skipped: [] };
  const contextOf = workspace.contexts();
  const pause = pacer(signal);
  const realCwd = realPathOf(workspace.cwd);
  for (const path of await workspace.listFiles(paths, signal)) {
    await pause();
    const text = workspace.readSource(path);
    if (text !== undefined && !ROUTE_TEXT.test(text)) continue;
    const file = relativePath(workspace.cwd, path);
    try {
      const context = contextOf(path);
      if (isTest(context.file.summary) && !paths.some((given) => resolve(workspace.cwd, given) === path)) continue;
      for (const { limiter, ...route } of routesIn(context, realCwd))
        report.routes.push({
          ...route,
          file,
          limiter: limiter && { ...limiter, file: relativePath(realCwd, limiter.file) },
        });
    } catch (error) {
      report.skipped.push({ file, ...refusalFor(error) });
    }
  }
  return report;
}
