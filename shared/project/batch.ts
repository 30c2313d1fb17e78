import type { SourceFile } from '../analyzer/source.ts';
import type { TypeOracle } from '../analyzer/type-oracle.ts';
import type { Target } from './discover/discover.ts';
import { isMachineWritten } from './discover/generated.ts';
import { outcomeOf, refusedOutcome, type Outcome } from './outcome.ts';
import { languageOf } from './parse/languages.ts';
import type { Plan, Planner } from './plan.ts';
import { RefusedFile } from './refused.ts';
import type { KeptResult } from './results.ts';
import { parseFile, type ParsedFile, type Snapshot } from './snapshot.ts';
import type { SourceText } from './sources.ts';
import type { Claims } from './threads/claims.ts';

/** How much source, in characters, may wait as trees for its turn. Beyond that a file is parsed again. */
const MAX_WAITING = 1_500_000;

export type TypesOf = (source: SourceFile) => TypeOracle | undefined;

export interface Analysed {
  /** Among the batch's targets. */
  index: number;
  /** Undefined for a file that turns out to be generated. */
  outcome: Outcome | undefined;
  /** Undefined for a file that could not be read. */
  kept?: KeptResult;
}

/** One thread's work on the files that a scan must analyse. It takes whichever of them no other thread has claimed. */
export class Batch {
  /** Files that were parsed as imports. They go next, so that each is parsed once and no tree lives long. */
  readonly #waiting: [index: number, parsed: ParsedFile][] = [];
  #waitingSize = 0;

  constructor(
    private readonly targets: readonly Target[],
    private readonly claims: Claims,
    private readonly snapshot: Snapshot,
    private readonly planOf: Planner,
    private readonly typesOf?: TypesOf,
  ) {
    const indexes = new Map(targets.map(({ realPath }, index) => [realPath, index]));
    snapshot.onParsed = (parsed) => {
      const { path, text } = parsed.file.source;
      const index = indexes.get(path);
      if (index === undefined || this.#waitingSize > MAX_WAITING || !claims.take(index)) return;
      this.#waiting.push([index, parsed]);
      this.#waitingSize += text.length;
    };
  }

  *run(): Generator<Analysed> {
    for (const index of this.claims.takeAll()) {
      yield this.#finish(index, undefined);
      for (let next = this.#waiting.pop(); next; next = this.#waiting.pop()) {
        this.#waitingSize -= next[1].file.source.text.length;
        yield this.#finish(...next);
      }
    }
  }

  #finish(index: number, parsed: ParsedFile | undefined): Analysed {
    const analysed = this.#analyze(index, parsed);
    this.claims.finishOne();
    return analysed;
  }

  #analyze(index: number, parsed: ParsedFile | undefined): Analysed {
    const target = this.targets[index] as Target;
    const { realPath, named } = target;
    const plan = this.planOf(target.path);
    let source: SourceText;
    try {
      source = parsed ? { text: parsed.file.source.text, version: parsed.version } : this.snapshot.read(realPath);
    } catch (error) {
      return { index, outcome: refusedOutcome(error) };
    }
    const generated = isMachineWritten(source.text);
    const outcome = generated && !named ? undefined : this.#outcomeOf(realPath, source, parsed, plan);
    // A later walk must not come upon the findings of a generated file.
    const kept = { version: source.version, plan: plan.id, outcome: generated ? undefined : outcome };
    return { index, outcome, kept };
  }

  #outcomeOf(path: string, source: SourceText, parsed: ParsedFile | undefined, plan: Plan): Outcome {
    try {
      if (!isSource(path, source.text)) throw new RefusedFile({ reason: 'not a JavaScript or TypeScript file' });
      const { file } = parsed ?? parseFile(path, source);
      return outcomeOf(file, plan, this.snapshot, { types: this.typesOf?.(file.source) });
    } catch (error) {
      return refusedOutcome(error);
    }
  }
}

/** A file with another extension is taken for source if it is a script for a JavaScript runtime, or has none. */
function isSource(path: string, text: string): boolean {
  return languageOf(path) !== undefined || /^#!.*\b(node|deno|bun|tsx|zx)\b/.test(text) || !/\.\w+$/.test(path);
}
