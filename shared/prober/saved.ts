import { readFileSync } from 'node:fs';
import * as z from 'zod';
import { messageOf, UserError } from '../errors.ts';
import { ALGORITHMS, AUDIT_SCHEMA_VERSION, AUDIT_SEVERITIES, VERDICTS } from './result.ts';

const amount = z.number().nonnegative().nullable().default(null);

// Only the fields that readers rely on. Others are dropped, so a later release may add to them.
const savedAuditSchema = z.object({
  url: z.string(),
  method: z.string(),
  verdict: z.enum(VERDICTS),
  policy: z
    .object({ limit: amount, windowMs: amount, algorithm: z.enum(ALGORITHMS).nullable().default(null) })
    .nullable(),
  advertised: z.object({ limit: amount, windowMs: amount }).nullable(),
  findings: z.array(z.object({ check: z.string(), severity: z.enum(AUDIT_SEVERITIES) })),
  score: amount,
});

const savedReportSchema = z.object({ audits: z.array(savedAuditSchema) });

export type SavedAudit = z.infer<typeof savedAuditSchema>;

/** The audits in the text of an `audit --format json` report. `name` is what errors call it. */
export function parseSavedAudits(text: string, name: string): SavedAudit[] {
  const advice = 'Save one with `spillway audit URL --format json --output FILE`.';
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    throw new UserError(`${name} is not a saved audit: it is not valid JSON. ${advice}`);
  }
  const version = z.object({ schemaVersion: z.int().positive() }).safeParse(data).data?.schemaVersion;
  if (version === undefined) throw new UserError(`${name} is not a saved audit: it has no schemaVersion. ${advice}`);
  if (version > AUDIT_SCHEMA_VERSION) {
    throw new UserError(
      `${name} has schemaVersion ${version}, and this Spillway reads up to ${AUDIT_SCHEMA_VERSION}. Upgrade Spillway.`,
    );
  }
  const report = savedReportSchema.safeParse(data);
  if (report.success) return report.data.audits;
  const [issue] = report.error.issues;
  throw new UserError(`${name} is not a saved audit: ${issue?.path.join('.')}: ${issue?.message}. ${advice}`);
}

export function readSavedAudits(file: string): SavedAudit[] {
  return parseSavedAudits(readDataFile(file, 'the saved audit'), file);
}

/** A text file's content. PowerShell's `>` writes UTF-16, and some editors add a byte-order mark. */
export function readDataFile(file: string, what: string): string {
  try {
    const bytes = readFileSync(file);
    return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
  } catch (error) {
    throw new UserError(`cannot read ${what} ${file}: ${messageOf(error)}`);
  }
}
