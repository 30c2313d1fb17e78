/** The one policy for a program that could not be installed: skip its tests aloud, or under CI fail. */
export function skipAloud(program: string, advice: string, cause?: unknown): undefined {
  if (process.env.CI === 'true') throw new Error(`${advice} Under CI=true, no test may be skipped.`, { cause });
  process.stderr.write(`SKIPPED: the tests that need ${program}. ${advice}\n`);
  return undefined;
}
