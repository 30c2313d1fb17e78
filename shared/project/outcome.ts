import { analyze } from '../analyzer/analyze.ts';
import type { IndexedFile } from '../analyzer/indexed-file.ts';
import type { TypeOracle } from '../analyzer/type-oracle.ts';
import { withFingerprints, type FingerprintedFinding } from './fingerprint.ts';
import type { Plan } from './plan.ts';
import type { Premise } from './questions.ts';
import { refusalFor } from './refused.ts';
import type { FileResult, Refusal } from './scan-report.ts';
import type { Snapshot } from './snapshot.ts';
import { withoutSuppressed, type EslintDirectives } from './suppression.ts';

/** What came of analysing one file, and what that rests on. */
export interface Outcome {
  findings: FingerprintedFinding[];
  skipped?: Refusal;
  premises: readonly Premise[];
}

export function refusedOutcome(error: unknown): Outcome {
  return { findings: [], skipped: refusalFor(error), premises: [] };
}

export interface OutcomeOptions {
  eslint?: EslintDirectives;
  types?: TypeOracle;
}

/** A rule that throws costs this file, and no other. */
export function outcomeOf(
  file: IndexedFile,
  { settings, rules, fixes }: Plan,
  snapshot: Snapshot,
  { eslint = 'all', types }: OutcomeOptions = {},
): Outcome {
  const host = snapshot.hostFor(file.summary, types);
  try {
    const findings = withoutSuppressed(analyze(file, { host, settings, rules, fixes }), file.source, eslint);
    return { findings: withFingerprints(findings, file.source.text), premises: [...host.premises] };
  } catch (error) {
    return { ...refusedOutcome(error), premises: [...host.premises] };
  }
}

/** Files are analysed under their real path, and reported under the path by which they were reached. */
export function toFileResult(
  { findings, skipped }: Pick<Outcome, 'findings' | 'skipped'>,
  { path, realPath }: { path: string; realPath: string },
  imports: string[] = [],
): FileResult {
  const moved = <Item extends { file: string }>(item: Item): Item =>
    item.file === realPath ? { ...item, file: path } : item;
  const reported = findings.map((finding) => ({ ...moved(finding), evidence: finding.evidence.map(moved) }));
  return { path, findings: reported, ...(skipped && { skipped }), imports };
}
