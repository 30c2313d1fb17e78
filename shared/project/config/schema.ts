import * as z from 'zod';
import { WORK_KINDS } from '../../analyzer/catalog/io-entry.ts';
import { CAPS } from '../../analyzer/catalog/limiter-entry.ts';
import { fixSettingsSchema } from '../../analyzer/fixes/settings-schema.ts';
import type { Rule } from '../../analyzer/rule.ts';
import { RULES } from '../../analyzer/rules/index.ts';
import { auditConfigSchema } from '../../prober/config.ts';
import type { RuleSetting } from './active-rules.ts';
import { PRESETS } from './presets.ts';

export const CONFIG_VERSION = 1;

const name = z.string().min(1);
const names = z.union([name, z.array(name)]).transform((value) => [value].flat());
const severity = z.enum(['off', 'info', 'warning', 'error']);
const from = names.describe('Packages, or files of the project as paths that start with ./ or ../');

function ruleSchema({ summary, options }: Rule): z.ZodType<RuleSetting | undefined> {
  const shape = Object.entries(options).map(([option, spec]) => {
    const value = typeof spec.default === 'boolean' ? z.boolean() : z.number().nonnegative();
    return [option, value.optional().describe(spec.description)] as const;
  });
  return z
    .union([severity, z.strictObject({ severity: severity.optional(), ...Object.fromEntries(shape) })])
    .transform((value): RuleSetting => {
      const { severity: chosen, ...given } = typeof value === 'string' ? { severity: value } : value;
      return { severity: chosen, options: given };
    })
    .optional()
    .describe(`Reports ${summary}.`);
}

const limiter = z
  .strictObject({
    from,
    run: names.optional().describe('Calls whose work runs under the limiter, such as `throttled` or `Pool().submit`.'),
    acquire: names.optional().describe('Calls that wait for a slot, so that the code after them is limited.'),
    caps: z.enum(CAPS).optional().describe('What it limits. Defaults to concurrency.'),
  })
  .refine(({ run, acquire }) => run ?? acquire, 'a limiter needs "run" or "acquire"');

const io = z.strictObject({
  from,
  calls: names.describe('Function and method names. `default` is the module itself, and `*` matches any characters.'),
  except: names.optional().describe('Names that `calls` matches but that do no I/O.'),
  work: z.enum(WORK_KINDS),
  unit: name.optional().describe('One unit of the work, as a message names it: "billing request".'),
  style: z.enum(['promise', 'awaited', 'callback']).optional().describe('How a call gives its result.'),
  returnsHandles: z.boolean().optional().describe('The results have I/O methods too, as connections do.'),
});

export const configSchema = z
  .strictObject({
    $schema: z.string().optional(),
    version: z.literal(CONFIG_VERSION).optional().describe('The version of this format.'),
    preset: z.enum(PRESETS).optional().describe('The rules to start from. Defaults to recommended.'),
    rules: z
      .strictObject(Object.fromEntries(RULES.map((rule) => [rule.name, ruleSchema(rule)])))
      .optional()
      .describe('A severity, or a severity and options, for each rule that differs from the preset.'),
    ignore: names.optional().describe('Files to leave out, as .gitignore patterns relative to this file.'),
    limiters: z.array(limiter).optional().describe('Limiters that Spillway does not recognise by itself.'),
    io: z.array(io).optional().describe('Calls that do I/O and that Spillway does not recognise by itself.'),
    fix: fixSettingsSchema.optional().describe('What fixes are written with.'),
    audit: auditConfigSchema.optional().describe('Defaults for `spillway audit`.'),
    audits: names.optional().describe('Saved audits, relative to this file, whose measured limits fixes respect.'),
  })
  .meta({ title: 'Spillway configuration' });

export type ConfigData = z.output<typeof configSchema>;
