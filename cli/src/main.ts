#!/usr/bin/env node
import { tuneForScan } from './engine-tuning.ts';
import { threadAheadOfScan } from './scanner/head-start.ts';
import { loadScanner } from './scanner/precompiled.ts';

const [command, ...flags] = process.argv.slice(2);

if (command === 'scan') tuneForScan();
// The scanner's bundle leaves out the type checker's client, which is as large as all the rest.
if (command === 'scan' && !flags.includes('--types')) {
  const spareThread = threadAheadOfScan(flags);
  await loadScanner().runCommand(spareThread);
} else await import(new URL('all-commands.js', import.meta.url).href);
