import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CONFIG_FILE_NAME } from './config/config.ts';
import { decode } from './encoding.ts';
import type { FingerprintedFinding } from './fingerprint.ts';
import { unifiedDiff } from './fix-diff.ts';
import { analysisOptionsOf, checkFixOptions, fixText, installCommandsOf } from './fix-text.ts';
import type { AppliedFix, FixOptions } from './fix-text.ts';
import { replaceText } from './fix-write.ts';
import { pacer } from './pace.ts';
import { statOf } from './paths.ts';
import type { ScanReport, SkippedFile } from './scan-report.ts';
import type { ProjectOptions } from './project.ts';
import { Workspace, type ScanOptions } from './workspace.ts';

/** A fix in one file can expose a finding in another, as when an `await` lets a rejection reach the callers. */
const MAX_SWEEPS = 20;

export interface FixFilesOptions extends ProjectOptions, FixOptions, Pick<ScanOptions, 'signal' | 'onProgress'> {
  /** Whether to change the files. Defaults to false. */
  write?: boolean;
}

export interface FixedFile {
  /** Relative to the working directory. */
  file: string;
  path: string;
  before: string;
  after: string;
  diff: string;
  applied: AppliedFix[];
}

export interface FixReport {
  /** The files that change, or with `write`, that did. */
  files: FixedFile[];
  /** All of their diffs. */
  diff: string;
  /** The commands that install what the fixed code needs. */
  install: string[];
  /** Those that remain, at their places in the fixed text. */
  findings: FingerprintedFinding[];
  /** Files that could not be analysed, or not be written. */
  skipped: SkippedFile[];
}

type Change = Omit<FixedFile, 'diff'>;

/** A patch must show a byte-order mark, or it does not apply to the first line. */
function diffOf({ file, path, before, after }: Change): string {
  const mark = statOf(path)?.isFile() && decode(readFileSync(path)).encoding.byteOrderMark ? '\uFEFF' : '';
  return unifiedDiff(file, mark + before, mark + after);
}

/** Fixes the files in memory, as overlays, until a scan offers nothing more. */
async function sweep(
  workspace: Workspace,
  scan: () => Promise<ScanReport>,
  options: FixFilesOptions,
): Promise<{ changes: Change[]; findings: FingerprintedFinding[]; skipped: SkippedFile[] }> {
  const pause = pacer(options.signal);
  const changes = new Map<string, Change>();
  const withheld = new Map<string, string | undefined>();
  const keyOf = (file: string, { fingerprint }: FingerprintedFinding): string => `${file}\0${fingerprint}`;
  let report = await scan();
  for (let count = 0; count < MAX_SWEEPS; count++) {
    const open = report.findings.filter((found) => found.fixes.length > 0 && !withheld.has(keyOf(found.file, found)));
    if (open.length === 0) break;
    for (const file of new Set(open.map((finding) => finding.file))) {
      await pause();
      const path = resolve(workspace.cwd, file);
      const before = workspace.readSource(path);
      if (before === undefined) continue;
      const { text, applied, findings } = fixText(workspace, path, before, options);
      for (const finding of findings) withheld.set(keyOf(file, finding), finding.noFixReason);
      if (applied.length === 0) continue;
      const earlier = changes.get(file) ?? { file, path, before, applied: [] };
      changes.set(file, { ...earlier, after: text, applied: [...earlier.applied, ...applied] });
      workspace.setOverlay(path, text);
    }
    report = await scan();
  }
  const findings = report.findings.map((finding) => {
    const noFixReason = withheld.get(keyOf(finding.file, finding));
    return noFixReason === undefined ? finding : { ...finding, fixes: [], noFixReason };
  });
  const sorted = [...changes.values()].sort((first, second) => (first.file < second.file ? -1 : 1));
  return { changes: sorted, findings, skipped: report.skipped };
}

/** Applies the preferred fixes under these paths until none is left. No file is written until all are worked out. */
export async function fixFiles(paths: readonly string[] = [], options: FixFilesOptions = {}): Promise<FixReport> {
  const { signal, onProgress } = options;
  // A workspace of its own, so that nobody else sees the overlays.
  const workspace = new Workspace(options);
  const first = resolve(workspace.cwd, paths[0] ?? '.');
  const { settings } = workspace.configOf(statOf(first)?.isDirectory() ? join(first, CONFIG_FILE_NAME) : first);
  checkFixOptions(options, settings.fix);

  const scan = (): Promise<ScanReport> => workspace.scan(paths, { ...analysisOptionsOf(options), signal, onProgress });
  const { changes, findings, skipped } = await sweep(workspace, scan, options);
  signal?.throwIfAborted();

  const files: FixedFile[] = [];
  const unwritten: SkippedFile[] = [];
  for (const change of changes) {
    const reason = options.write ? replaceText(change.path, change.before, change.after) : undefined;
    if (reason === undefined) files.push({ ...change, diff: diffOf(change) });
    else {
      unwritten.push({ file: change.file, reason });
      workspace.setOverlay(change.path, undefined);
    }
  }
  return {
    files,
    diff: files.map(({ diff }) => diff).join(''),
    install: installCommandsOf(files.flatMap(({ applied }) => applied)),
    findings: unwritten.length === 0 ? findings : (await scan()).findings,
    skipped: [...skipped, ...unwritten],
  };
}
