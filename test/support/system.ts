// The programs that tests take from Debian.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { skipAloud } from './skip.ts';

/** Each is the name of both a program and its Debian package. */
export type SystemProgram = 'redis-server' | 'nginx' | 'haproxy' | 'chromium' | 'openssl';

const LOCK = '/var/lock/spillway-tests.lock';

// Debian starts a package's service on install unless policy-rc.d forbids it. One that exists is left alone.
const INSTALL = `
set -e
if dpkg-query -W -f '\${Status}' "$1" 2>/dev/null | grep -q 'ok installed'; then exit 0; fi
if [ ! -e /usr/sbin/policy-rc.d ]; then
  trap 'rm -f /usr/sbin/policy-rc.d' EXIT
  trap 'exit 1' INT TERM
  printf '#!/bin/sh\\nexit 101\\n' > /usr/sbin/policy-rc.d
  chmod +x /usr/sbin/policy-rc.d
fi
apt='apt-get -qq -o DPkg::Lock::Timeout=300'
$apt install -y --no-install-recommends "$1" || { $apt update && $apt install -y --no-install-recommends "$1"; }
`;

function locate(program: SystemProgram): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return folders.map((folder) => join(folder, program)).find((path) => existsSync(path));
}

/**
 * The program's path, or undefined after saying how to get it. Call it at the top of a test file:
 *
 *     const nginx = await systemProgram('nginx');
 *     test.skipIf(!nginx)('…', …);
 */
export async function systemProgram(program: SystemProgram): Promise<string | undefined> {
  let cause = 'it is installed for you only as root on Debian';
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    // Under the lock even if the file is there: another worker may be halfway through installing it.
    const command = locate(program) ? ['true'] : ['sh', '-c', INSTALL, 'install', program];
    try {
      const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
      await promisify(execFile)('flock', [LOCK, ...command], { env, maxBuffer: 2 ** 26 });
    } catch (error) {
      cause = `installing it failed: ${(error as { stderr?: string }).stderr?.trim() || error}`;
    }
  }
  const path = locate(program);
  if (path) return path;
  const advice = `${program} is missing (${cause}). Get it with \`sudo apt-get install ${program}\`, or put it on PATH.`;
  return skipAloud(program, advice);
}
