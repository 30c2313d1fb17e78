// What `import … from 'spillway'` gives. Its types are public, so it spells them out: the core's options may change.
import { resolve } from 'node:path';
import type { Fix } from './analyzer/finding.ts';
import type { AuditReport, Stack, Store } from './prober/result.ts';
import type { Preset } from './project/config/presets.ts';
import type { FingerprintedFinding as Finding } from './project/fingerprint.ts';
import type { ScanReport, SkippedFile } from './project/scan-report.ts';

export { UserError } from './errors.ts';
export type { Edit, Evidence, Severity } from './analyzer/finding.ts';
export type { Advertised, Audit, AuditFinding, AuditSeverity, CheckId, Policy, Verdict } from './prober/result.ts';
export type { AuditReport, Finding, Fix, Preset, ScanReport, SkippedFile };

export interface SourceOptions {
  /** What paths start from, in the arguments and in the result. Defaults to the process's. */
  cwd?: string;
  /** One config for every file, in place of the `spillway.config.json` nearest to each. */
  configFile?: string;
  preset?: Preset;
  /** Just these rules, whatever the preset. */
  rules?: readonly string[];
  /** Aborting rejects with the signal's reason. */
  signal?: AbortSignal;
  onProgress?(progress: { done: number; total: number }): void;
}

export interface ScanOptions extends SourceOptions {
  /** A saved JSON report. Only findings that are not in it are returned. */
  baseline?: string;
  /** Whether to keep results on disk for the next scan. Defaults to false. */
  cache?: boolean;
  /** Whether to also ask TypeScript's checker, which is slower and finds more. Defaults to false. */
  types?: boolean;
  /** The most threads to analyse on, the caller's among them. Defaults to 1. */
  threads?: number;
}

export interface FixOptions extends SourceOptions {
  /** The id of the limiter to prefer, such as `p-limit`. */
  limiter?: string;
  concurrency?: number;
  /** Whether to change the files. Defaults to false. */
  write?: boolean;
}

export interface FixReport {
  /** The files that change, or with `write`, that did. */
  files: { file: string; before: string; after: string; diff: string }[];
  /** All of their diffs, as one patch. */
  diff: string;
  /** The commands that install what the fixed code imports. */
  install: string[];
  /** Those that remain, at their places in the fixed text. */
  findings: Finding[];
  skipped: SkippedFile[];
}

export interface AuditTarget {
  url: string;
  /** GET unless given. */
  method?: string;
  headers?: Readonly<Record<string, string>>;
  body?: string;
}

export interface AuditOptions {
  /** The hosts beyond loopback that are yours to test. */
  allowHosts?: readonly string[];
  maxRequests?: number;
  /** In seconds. */
  maxTime?: number;
  maxParallel?: number;
  /** PEM certificates of private authorities, trusted beside the usual ones. */
  ca?: string;
  /** The server and the store that remedies are written for. */
  stack?: Stack;
  store?: Store;
  /** Aborting resolves with what is known by then, and `interrupted` set. */
  signal?: AbortSignal;
  onProgress?(progress: { message: string; requests: number; elapsedMs: number }): void;
}

type OneOrMore<Item> = Item | readonly Item[];

/** Scans files and folders, or with none the working directory. The result is what `scan --format json` prints. */
export async function scan(paths: OneOrMore<string> = [], options: ScanOptions = {}): Promise<ScanReport> {
  const [{ Workspace }, { applyBaseline, readBaseline }] = await Promise.all([
    import('./project/workspace.ts'),
    import('./project/baseline.ts'),
  ]);
  const workspace = new Workspace(options);
  const baseline = options.baseline === undefined ? undefined : readBaseline(resolve(workspace.cwd, options.baseline));
  const report = await workspace.scan([paths].flat(), options);
  return baseline ? applyBaseline(report, baseline, workspace.cwd) : report;
}

/** Works out the preferred fix for each finding that has one, and changes files only with `write`. */
export async function fix(paths: OneOrMore<string> = [], options: FixOptions = {}): Promise<FixReport> {
  const { fixFiles } = await import('./project/fix.ts');
  return fixFiles([paths].flat(), options);
}

/** Measures the rate limit of your own endpoints. The result is what `audit --format json` prints. */
export async function audit(
  targets: OneOrMore<string | AuditTarget>,
  options: AuditOptions = {},
): Promise<AuditReport> {
  const prober = await import('./prober/audit.ts');
  return prober.audit([targets].flat(), options);
}
