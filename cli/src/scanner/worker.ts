// What each further thread of a scan starts from.
import { loadScanner } from './precompiled.ts';

// A failure ends the thread with an error, as any unhandled rejection does.
void loadScanner().runWorker();
