import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);

export interface Timing {
  seconds: number;
  cpuSeconds: number;
  /** Of the largest process, so it flatters a tool that runs several. */
  megabytes: number;
  stdout: string;
}

const GNU_TIME = ['/usr/bin/time', '/opt/homebrew/bin/gtime', '/usr/local/bin/gtime'].findLast(existsSync);

const scratch = mkdtempSync(join(tmpdir(), 'spillway-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
const usageFile = join(scratch, 'usage');

/** A folder that is removed when the benchmark ends. */
export function scratchFolder(): string {
  return mkdtempSync(join(scratch, 'run-'));
}

/** Runs a linter to its end. Exit code 1 means findings. */
export function timed(command: string[], cwd: string, env: NodeJS.ProcessEnv = {}): Timing {
  if (GNU_TIME === undefined) throw new Error('This benchmark needs GNU time: install `time`, or on macOS `gnu-time`.');
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(GNU_TIME, ['-q', '-f', '%U %S %M', '-o', usageFile, ...command], {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - start) / 1000;
  if ((status !== 0 && status !== 1) || stdout === '') throw new Error(`${command.join(' ')} failed:\n${stderr}`);
  const [user, system, kilobytes] = readFileSync(usageFile, 'utf8').split(' ').map(Number);
  return { seconds, cpuSeconds: user + system, megabytes: kilobytes / 1024, stdout };
}

export function median(values: number[]): number {
  return values.toSorted((first, second) => first - second)[values.length >> 1];
}

/** Within each round where there are rounds, so that a machine whose speed drifts skews it less. */
function ratioOf(runs: Timing[], base: Timing[]): number {
  if (runs.length === base.length) return median(runs.map(({ seconds }, round) => seconds / base[round].seconds));
  return median(runs.map(({ seconds }) => seconds)) / median(base.map(({ seconds }) => seconds));
}

/** One row for each named series of runs, with its time as a ratio of the first's. */
export function printTimings(series: Map<string, Timing[]>, lastHeading: string, lastCell: (name: string) => unknown) {
  const [base] = series.values();
  const middle = (runs: Timing[], key: Exclude<keyof Timing, 'stdout'>) => median(runs.map((run) => run[key]));
  console.log(`| | Time | Ratio | CPU time | Peak memory | ${lastHeading} |\n|---|---|---|---|---|---|`);
  for (const [name, runs] of series) {
    const cells = [
      name,
      `${middle(runs, 'seconds').toFixed(2)} s`,
      `${ratioOf(runs, base).toFixed(2)}×`,
      `${middle(runs, 'cpuSeconds').toFixed(2)} s`,
      `${Math.round(middle(runs, 'megabytes'))} MB`,
      lastCell(name),
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
}
