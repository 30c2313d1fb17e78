import { dirname, resolve } from 'node:path';
import { Facts } from '../analyzer/facts/facts.ts';
import { IndexedFile } from '../analyzer/indexed-file.ts';
import type { ActiveRule, FileContext } from '../analyzer/rule.ts';
import type { SourceFile } from '../analyzer/source.ts';
import type { TypeOracle } from '../analyzer/type-oracle.ts';
import { DiskCache } from './cache/disk-cache.ts';
import { checkRuleNames } from './config/active-rules.ts';
import type { Config } from './config/config.ts';
import { discover, isExcluded, type Target } from './discover/discover.ts';
import { isMachineWritten } from './discover/generated.ts';
import { outcomeOf, refusedOutcome, toFileResult, type Outcome } from './outcome.ts';
import { pacer } from './pace.ts';
import { statOf } from './paths.ts';
import { planFor, planWith, type AnalysisOptions, type FixChoice } from './plan.ts';
import { openProject, type Project, type ProjectOptions } from './project.ts';
import type { Results } from './results.ts';
import { toScanReport, type FileResult, type ScanReport } from './scan-report.ts';
import { Scan, type ScanOptions } from './scan.ts';
import { parseFile, Snapshot } from './snapshot.ts';
import { sourceTextOf } from './sources.ts';

export type { AnalysisOptions, ScanOptions };

/** Fewer files than this take less time to analyse than a cache takes to read and write. */
const MIN_FILES_TO_CACHE = 20;

export interface TreeOptions extends FixChoice {
  rules: readonly ActiveRule[];
  types?: TypeOracle;
}

/**
 * A project on disk, for as long as a process lives. Every call sees the files as they are at that moment, with no
 * need to report changes. A wrong path, rule name or config throws a `UserError`; a bad source file is `skipped`.
 */
export class Workspace {
  readonly cwd: string;
  readonly #project: Project;
  readonly #results: Results = new Map();
  readonly #cache: DiskCache;

  constructor(options: ProjectOptions = {}) {
    this.#project = openProject(options);
    this.cwd = this.#project.cwd;
    this.#cache = new DiskCache(this.cwd, this.#results, this.#project.sources);
  }

  /** Scans files and folders, or with none the working directory. Only what changed is analysed again. */
  async scan(paths: readonly string[] = [], options: ScanOptions = {}): Promise<ScanReport> {
    checkRuleNames(options.rules);
    const snapshot = this.#snapshot();
    const { targets, unreadable } = await discover(paths, snapshot, pacer(options.signal));
    if (!options.types) {
      return toScanReport([...unreadable, ...(await this.#scanTargets(targets, snapshot, options))], this.cwd);
    }
    const { scanWithTypes } = await import('./types/typed-scan.ts');
    const { results, notes } = await scanWithTypes(targets, snapshot, options);
    return { ...toScanReport([...unreadable, ...results], this.cwd), ...(notes.length > 0 && { notes }) };
  }

  /** The absolute paths of the files that a scan of these paths would analyse, sorted. */
  async listFiles(paths: readonly string[] = [], signal?: AbortSignal): Promise<string[]> {
    const { targets } = await discover(paths, this.#snapshot(), pacer(signal));
    return targets
      .filter(({ path, named }) => named || !isMachineWritten(this.readSource(path) ?? ''))
      .map(({ path }) => path)
      .sort();
  }

  /** Analyses text as if it stood at `path`, which need not exist. Other files do not see it: that takes an overlay. */
  analyzeText(path: string, text: string, options: AnalysisOptions = {}): FileResult {
    return this.#analyze(path, (snapshot, realPath, config) => {
      const plan = planFor(config, options);
      return () => outcomeOf(parseFile(realPath, sourceTextOf(text)).file, plan, snapshot);
    });
  }

  /** Analyses ESLint's tree. Directives that ESLint applies by itself are left to it. */
  analyzeTree(source: SourceFile, options: TreeOptions): FileResult {
    return this.#analyze(source.path, (snapshot, realPath, config) => {
      const plan = planWith(options.rules, config, options);
      const { types } = options;
      return () =>
        outcomeOf(new IndexedFile({ ...source, path: realPath }), plan, snapshot, { eslint: 'others', types });
    });
  }

  /** What a rule would be given for a file. Throws `RefusedFile` for one that cannot be read or parsed. */
  contextOf(path: string): FileContext {
    return this.contexts()(path);
  }

  /** `contextOf` for many files, which looks at each thing on disk once. */
  contexts(): (path: string) => FileContext {
    const snapshot = this.#snapshot();
    return (path) => {
      const realPath = this.#confine(path);
      const { settings } = snapshot.configOf(dirname(resolve(this.cwd, path)));
      const { file } = parseFile(realPath, snapshot.read(realPath));
      const host = snapshot.hostFor(file.summary);
      return { file, facts: new Facts(file, host, settings), host, settings };
    };
  }

  /** Makes unsaved text stand for a file, in scans and imports. `undefined` goes back to the disk. */
  setOverlay(path: string, text: string | undefined): void {
    this.#project.sources.setOverlay(this.#confine(path), text);
  }

  /** A file's text as the analyzer sees it. Undefined where it cannot or may not be read. */
  readSource(path: string): string | undefined {
    try {
      return this.#project.sources.read(this.#confine(path)).text;
    } catch {
      return undefined;
    }
  }

  /** The config that governs a file. */
  configOf(path: string): Config {
    return this.#snapshot().configOf(dirname(resolve(this.cwd, path)));
  }

  /** Whether a scan of the working directory would leave this file out. */
  isIgnored(path: string): boolean {
    return isExcluded(resolve(this.cwd, path), this.#snapshot()) || isMachineWritten(this.readSource(path) ?? '');
  }

  async #scanTargets(targets: readonly Target[], snapshot: Snapshot, options: ScanOptions): Promise<FileResult[]> {
    const cache = options.cache && targets.length >= MIN_FILES_TO_CACHE ? this.#cache : undefined;
    cache?.load();
    const scan = new Scan(snapshot, this.#results, options);
    const results = await scan.run(targets);
    if (cache && scan.hasLearned) {
      const found = new Set(targets.map(({ realPath }) => realPath));
      cache.save((path) => found.has(path) || statOf(path) !== undefined);
    }
    return results;
  }

  #snapshot(): Snapshot {
    return new Snapshot(this.#project);
  }

  #confine(path: string): string {
    return this.#project.roots.confine(resolve(this.cwd, path));
  }

  /** Faults in `prepare` are the caller's and are thrown. Those in the step that it returns are the file's. */
  #analyze(
    given: string,
    prepare: (snapshot: Snapshot, realPath: string, config: Config) => () => Outcome,
  ): FileResult {
    const path = resolve(this.cwd, given);
    const target = { path, realPath: this.#confine(path) };
    const snapshot = this.#snapshot();
    const run = prepare(snapshot, target.realPath, snapshot.configOf(dirname(path)));
    try {
      const outcome = run();
      return toFileResult(outcome, target, snapshot.importsAmong(outcome.premises));
    } catch (error) {
      return toFileResult(refusedOutcome(error), target);
    }
  }
}
