export const DEFAULT_CONCURRENCY = 5;

/** How to call a limiter, as code with `$placeholders`. It has either `create` and `run`, or `map`. */
export interface LimiterCalls {
  /** Makes a limiter: `$import($concurrency)`. */
  create?: string;
  /** Makes one that also starts its tasks `$intervalMs` apart. */
  createPaced?: string;
  /** Runs a task on it, and gives a promise of the task's result: `$limiter($task)`. */
  run?: string;
  /** Stands in for `Promise.all($items.map($callback))`: `$import($items, $callback, $concurrency)`. */
  map?: string;
}

/** A limiter that a fix can import. The built-in ones and a project's config use this one form. */
export interface LimiterTarget extends LimiterCalls {
  id: string;
  /** A package, or the absolute path of one of the project's files. */
  from: string;
  /** The export that `$import` stands for. Defaults to `default`. */
  import?: string;
  /** The name to import a default export under. */
  as?: string;
  /** It takes only tasks that return a promise. */
  needsAsyncTask?: boolean;
  /** Unlike `Promise.all`, it starts no more tasks once one has failed. */
  stopsOnFailure?: boolean;
}

export interface FixSettings {
  /** The id of the preferred limiter. */
  limiter?: string;
  concurrency?: number;
  /** The team's own limiter. Its id is `helper`, and it is preferred unless `limiter` names another. */
  helper?: Omit<LimiterTarget, 'id'>;
  targets?: readonly LimiterTarget[];
}

/** The settings with each `from` passed through `resolve`, which makes a relative one absolute. */
export function resolveFixSources(settings: FixSettings, resolve: (from: string) => string): FixSettings {
  const { helper, targets } = settings;
  return {
    ...settings,
    ...(helper && { helper: { ...helper, from: resolve(helper.from) } }),
    ...(targets && { targets: targets.map((target) => ({ ...target, from: resolve(target.from) })) }),
  };
}
