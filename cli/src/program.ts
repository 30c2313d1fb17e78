import { messageOf, UserError } from '@spillway/core/errors';
import { printable } from '@spillway/core/report/escape';
import { VERSION } from '@spillway/core/version';
import { Command, CommanderError } from 'commander';
import { ExitCode } from './exit-code.ts';

function explainFailure(error: unknown): ExitCode {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? ExitCode.clean : ExitCode.failed;
  const cause = messageOf(error).split('\n').map(printable).join('\n');
  process.stderr.write(`spillway: ${error instanceof UserError ? cause : `unexpected error: ${cause}`}\n`);
  if (process.env.SPILLWAY_DEBUG) console.error(error);
  return ExitCode.failed;
}

/** Runs whichever of these commands the process's arguments name, and sets the exit code. */
export async function runProgram(commands: readonly ((program: Command) => void)[]): Promise<void> {
  // A reader that stops early, such as `head`, is no failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    process.exit(error.code === 'EPIPE' ? undefined : explainFailure(error));
  });

  const program = new Command('spillway')
    .description('Find async floods in your code, put them on a limiter, and audit the rate limits of your endpoints.')
    .version(VERSION)
    .exitOverride();
  for (const register of commands) register(program);

  try {
    // With no argument, commander would misread the arguments under Electron, where the extension runs this.
    await program.parseAsync(process.argv);
  } catch (error) {
    process.exitCode = explainFailure(error);
  }
}
