import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import type * as z from 'zod';
import { Lines } from '../../analyzer/lines.ts';
import { UserError } from '../../errors.ts';
import { asObject } from '../data-file.ts';
import { CONFIG_VERSION, configSchema, type ConfigData } from './schema.ts';

function keyPath(path: readonly PropertyKey[]): string {
  return path.map((key, index) => (typeof key === 'number' ? `[${key}]` : (index ? '.' : '') + String(key))).join('');
}

function describe(issue: z.core.$ZodIssue, outer: readonly PropertyKey[], data: unknown): string[] {
  const path = [...outer, ...issue.path];
  if (issue.code === 'unrecognized_keys') return issue.keys.map((key) => `unknown key "${keyPath([...path, key])}"`);
  if (issue.code === 'invalid_union') {
    // Explain the alternative that the value was meant as: the plain one comes first, the structured one last.
    const value = path.reduce((inner, key) => asObject(inner)[key as string], data);
    const meant = issue.errors.at(typeof value === 'object' ? -1 : 0);
    if (meant?.length) return meant.flatMap((inner) => describe(inner, path, data));
  }
  return [path.length > 0 ? `"${keyPath(path)}": ${issue.message}` : issue.message];
}

function parseJson(text: string, path: string): unknown {
  const errors: ParseError[] = [];
  let data: unknown;
  try {
    data = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true }) ?? {};
  } catch {
    throw new UserError(`${path}: too deeply nested to read`);
  }
  const [error] = errors;
  if (error) {
    const { line } = new Lines(text).positionAt(error.offset);
    const cause = printParseErrorCode(error.error).replace(/\B[A-Z]/g, ' $&');
    throw new UserError(`${path}: invalid JSON on line ${line}: ${cause.toLowerCase()}`);
  }
  return data;
}

/** Throws a `UserError` that names the file and each wrong key. */
export function validateConfig(text: string, path: string): ConfigData {
  const data = parseJson(text, path);
  const { version } = asObject(data);
  if (typeof version === 'number' && version > CONFIG_VERSION) {
    throw new UserError(`${path}: version ${version} needs a newer Spillway; this one reads version ${CONFIG_VERSION}`);
  }
  const result = configSchema.safeParse(data);
  if (result.success) return result.data;
  throw new UserError(`${path}: ${result.error.issues.flatMap((issue) => describe(issue, [], data)).join('; ')}`);
}
