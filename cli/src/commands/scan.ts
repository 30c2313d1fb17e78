import type { Severity } from '@spillway/core/analyzer/finding';
import { PRESETS, type Preset } from '@spillway/core/project/config/presets';
import type { ScanProgress } from '@spillway/core/project/scan';
import type { ScanReport } from '@spillway/core/project/scan-report';
import { SCAN_FORMATS, type ScanFormat } from '@spillway/core/report/scan/formats';
import { Option, type Command } from 'commander';
import { availableParallelism } from 'node:os';
import { ExitCode } from '../exit-code.ts';
import { collect, wholeNumber } from '../flag-values.ts';
import { showProgress, wantsColor, writeResult } from '../output.ts';

const FAILING_SEVERITIES = {
  error: ['error'],
  warning: ['error', 'warning'],
  info: ['error', 'warning', 'info'],
  never: [],
} satisfies Record<string, Severity[]>;

const PROGRESS_INTERVAL_MS = 200;
/** Each further thread costs as much memory as the last, and saves less time. */
const MAX_DEFAULT_THREADS = 4;

interface ScanFlags {
  format: ScanFormat;
  output?: string;
  failOn: keyof typeof FAILING_SEVERITIES;
  preset?: Preset;
  rule?: string[];
  types?: boolean;
  config?: string;
  baseline?: string;
  cache: boolean;
  threads?: number;
}

function progressReporter(): (progress: ScanProgress) => void {
  let due = performance.now() + PROGRESS_INTERVAL_MS;
  return ({ done, total }) => {
    if (performance.now() < due) return;
    due = performance.now() + PROGRESS_INTERVAL_MS;
    showProgress(`Scanning: ${done} of ${total} files`);
  };
}

/** Reads the baseline at once, so that a wrong one fails before the scan. */
async function baselineFilter(file: string | undefined, cwd: string): Promise<(report: ScanReport) => ScanReport> {
  if (file === undefined) return (report) => report;
  const { applyBaseline, readBaseline } = await import('@spillway/core/project/baseline');
  const baseline = readBaseline(file);
  return (report) => applyBaseline(report, baseline, cwd);
}

async function scan(paths: string[], flags: ScanFlags): Promise<void> {
  const [{ Workspace }, { formatScan }] = await Promise.all([
    import('@spillway/core/project/workspace'),
    import('@spillway/core/report/scan/format'),
  ]);
  const workspace = new Workspace({ configFile: flags.config });
  const { cwd } = workspace;
  const excuse = await baselineFilter(flags.baseline, cwd);
  const report = await workspace
    .scan(paths, {
      preset: flags.preset,
      rules: flags.rule,
      types: flags.types,
      cache: flags.cache,
      threads: flags.threads ?? Math.min(availableParallelism(), MAX_DEFAULT_THREADS),
      onProgress: progressReporter(),
    })
    .then(excuse)
    .finally(() => showProgress(''));
  const readSource = (path: string): string | undefined => workspace.readSource(path);
  writeResult(formatScan(report, flags.format, { color: wantsColor(flags.output), cwd, readSource }), flags.output);
  const failing: Severity[] = FAILING_SEVERITIES[flags.failOn];
  process.exitCode = report.findings.some(({ severity }) => failing.includes(severity))
    ? ExitCode.findings
    : ExitCode.clean;
}

export function registerScan(program: Command): void {
  program
    .command('scan')
    .description('find async floods and lost rejections in source files')
    .argument('[paths...]', 'files and folders (default: the working directory)')
    .addOption(new Option('-f, --format <format>', 'how to write the report').choices(SCAN_FORMATS).default('pretty'))
    .option('-o, --output <file>', 'write the report to a file')
    .addOption(
      new Option('--fail-on <severity>', 'exit 1 for a finding of this severity or above')
        .choices(Object.keys(FAILING_SEVERITIES))
        .default('warning'),
    )
    .addOption(
      new Option('--preset <preset>', "the set of rules (default: the config's, or recommended)").choices(PRESETS),
    )
    .option('--rule <name>', 'run just this rule (repeatable)', collect)
    .option('--types', "also ask TypeScript's checker, which is slower and finds more")
    .option('--baseline <file>', 'report only what is not in this saved JSON report')
    .option('--config <file>', 'use this config file, not the nearest spillway.config.json')
    .option('--no-cache', 'neither read nor write the cache')
    .option(
      '--threads <n>',
      `the most threads to analyse on (default: one for each core, up to ${MAX_DEFAULT_THREADS})`,
      wholeNumber,
    )
    .action(scan);
}
