import { dirname } from 'node:path';
import type { FixSettings } from '../analyzer/fixes/settings.ts';
import type { ActiveRule } from '../analyzer/rule.ts';
import type { Settings } from '../analyzer/settings.ts';
import { activeRules, type RuleChoice } from './config/active-rules.ts';
import type { Config } from './config/config.ts';
import { digestOf } from './digest.ts';
import { remember } from './memo.ts';

export interface FixChoice {
  /** Whether to work out fixes. Defaults to true. */
  fixes?: boolean;
  /** Takes the place of the config's, key by key. */
  fix?: FixSettings;
}

export interface AnalysisOptions extends RuleChoice, FixChoice {}

/** How a file is to be analysed. */
export interface Plan {
  rules: readonly ActiveRule[];
  settings: Settings;
  fixes: boolean;
}

export interface IdentifiedPlan extends Plan {
  /** Equal for plans that give equal results. */
  id: string;
}

export function planWith(rules: readonly ActiveRule[], config: Config, { fixes = true, fix = {} }: FixChoice): Plan {
  const overrides = Object.entries(fix).filter(([, value]) => value !== undefined);
  const chosen = { ...config.settings.fix, ...Object.fromEntries(overrides) };
  // The analyzer keeps its catalog for as long as it is given the same object.
  const settings = overrides.length === 0 ? config.settings : { ...config.settings, fix: chosen };
  return { rules, settings, fixes };
}

function identified({ rules, settings, fixes }: Plan): IdentifiedPlan {
  const named = rules.map(({ rule, severity, options }) => [rule.name, severity, options]);
  return { rules, settings, fixes, id: digestOf(JSON.stringify([named, settings, fixes])) };
}

export function planFor(config: Config, options: AnalysisOptions): Plan {
  const rules = activeRules({ preset: options.preset ?? config.preset, rules: options.rules }, config.rules);
  return planWith(rules, config, options);
}

/** The plan for the file at a path. */
export type Planner = (path: string) => IdentifiedPlan;

export function planner(configOf: (directory: string) => Config, options: AnalysisOptions): Planner {
  const plans = new Map<Config, IdentifiedPlan>();
  const make = (config: Config): IdentifiedPlan => identified(planFor(config, options));
  return (path) => remember(plans, configOf(dirname(path)), make);
}
