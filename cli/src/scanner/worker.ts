// What each further thread of a scan starts from.
import { loadScanner } from './precompiled.ts';

await loadScanner().runWorker();
