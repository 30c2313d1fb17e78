import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import * as z from 'zod';
import { UserError } from '../errors.ts';
import { readDataFile } from '../prober/saved.ts';
import type { FingerprintedFinding } from './fingerprint.ts';
import type { ScanReport } from './scan-report.ts';

const NEWEST_SCHEMA_VERSION: ScanReport['schemaVersion'] = 1;

// Only the fields that matching reads, so a later release may add others.
const knownSchema = z.object({ file: z.string(), line: z.number(), message: z.string(), fingerprint: z.string() });

type Known = z.infer<typeof knownSchema>;

export type Baseline = readonly Known[];

/** The findings of a saved `scan --format json` report. */
export function readBaseline(file: string): Baseline {
  const refusal = (cause: string): UserError =>
    new UserError(`${file} is not a baseline: ${cause}. Save one with \`spillway scan --format json --output FILE\`.`);
  const text = readDataFile(file, 'the baseline');
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    throw refusal('it is not valid JSON');
  }
  const version = z.object({ schemaVersion: z.int().positive() }).safeParse(data).data?.schemaVersion;
  if (version === undefined) throw refusal('it has no schemaVersion');
  if (version > NEWEST_SCHEMA_VERSION) {
    throw new UserError(
      `${file} has schemaVersion ${version}, and this Spillway reads up to ${NEWEST_SCHEMA_VERSION}. Upgrade Spillway.`,
    );
  }
  const saved = z.object({ findings: z.array(knownSchema) }).safeParse(data);
  if (saved.success) return saved.data.findings;
  const [issue] = saved.error.issues;
  throw refusal(`${issue?.path.join('.')}: ${issue?.message}`);
}

/** The report with only its new findings. Each known finding excuses one finding, so a copy of an old fault is new. */
export function applyBaseline(report: ScanReport, baseline: Baseline, cwd: string): ScanReport {
  const unused = new Map<string, Known[]>();
  for (const known of baseline) {
    const twins = unused.get(known.fingerprint) ?? [];
    twins.push(known);
    unused.set(known.fingerprint, twins);
  }
  // From the surest match to the loosest, so that among twins it is the added one that stays.
  const matchers: ((known: Known, finding: FingerprintedFinding) => boolean)[] = [
    (known, { file, line, message }) => known.file === file && known.message === message && known.line === line,
    (known, { file, message }) => known.file === file && known.message === message,
    (known, { file }) => known.file === file,
    // Its file was renamed, or the baseline was saved from another folder.
    (known) => !existsSync(resolve(cwd, known.file)),
  ];
  let { findings } = report;
  for (const matches of matchers) {
    findings = findings.filter((finding) => {
      const twins = unused.get(finding.fingerprint) ?? [];
      const index = twins.findIndex((known) => matches(known, finding));
      if (index >= 0) twins.splice(index, 1);
      return index < 0;
    });
  }
  const baselined = report.findings.length - findings.length;
  return { ...report, findings, summary: { ...report.summary, findings: findings.length, baselined } };
}
