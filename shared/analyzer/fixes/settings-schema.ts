import * as z from 'zod';
import { limiterIds } from './limiters/targets.ts';
import type { FixSettings, LimiterCalls } from './settings.ts';

const identifier = z.string().regex(/^[A-Za-z_$][\w$]*$/, 'must be an identifier');

function template(description: string, ...placeholders: string[]): z.ZodOptional<z.ZodString> {
  return z
    .string()
    .refine((code) => placeholders.every((name) => code.includes(name)), `must use ${placeholders.join(', ')}`)
    .describe(description)
    .optional();
}

const targetFields = {
  from: z.string().min(1).describe('A package, or a file of the project relative to this config.'),
  import: identifier.describe('The export to import. Defaults to `default`.').optional(),
  as: identifier.describe('The name to import a default export under.').optional(),
  create: template('Makes a limiter, as in `$import($concurrency)`.', '$import'),
  createPaced: template('Makes a limiter that starts tasks `$intervalMs` apart.', '$import', '$intervalMs'),
  run: template('Runs a task, as in `$limiter($task)`.', '$task'),
  map: template('Replaces the whole fan-out.', '$import', '$items', '$callback'),
  needsAsyncTask: z.boolean().describe('It takes only tasks that return a promise.').optional(),
  stopsOnFailure: z.boolean().describe('It starts no more tasks once one has failed.').optional(),
};

const ONE_FORM = 'needs either `map`, or `run` (with `create`, if `run` uses $limiter)';

function hasOneForm({ create, run, map }: LimiterCalls): boolean {
  if (run === undefined) return map !== undefined && create === undefined;
  return map === undefined && run.includes(create === undefined ? '$import' : '$limiter');
}

/** The `fix` section of the config. */
export const fixSettingsSchema = z
  .strictObject({
    limiter: z.string().min(1).describe('The id of the limiter that fixes prefer.').optional(),
    concurrency: z.int().min(1).describe('How many tasks a fix lets run at once.').optional(),
    helper: z.strictObject(targetFields).refine(hasOneForm, ONE_FORM).describe("The team's own limiter.").optional(),
    targets: z
      .array(z.strictObject({ id: z.string().min(1), ...targetFields }).refine(hasOneForm, ONE_FORM))
      .describe('More limiters that fixes can use.')
      .optional(),
  })
  .superRefine((settings, context) => {
    const known = limiterIds(settings);
    if (settings.limiter === undefined || known.includes(settings.limiter)) return;
    context.addIssue({ code: 'custom', path: ['limiter'], message: `must be one of ${known.join(', ')}` });
  }) satisfies z.ZodType<FixSettings>;
