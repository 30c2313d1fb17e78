import { Catalog } from '../catalog/catalog.ts';
import type { Host } from '../host.ts';
import type { IndexedFile } from '../indexed-file.ts';
import type { MeasuredLimit, Settings } from '../settings.ts';
import type { CallTerm, FunctionTerm, Term } from '../summary/terms.ts';
import { ownNodes, unwrap, type Call, type Loop, type Node } from '../syntax.ts';
import { numberOf, textOf } from './constants.ts';
import { isAwaitedByHabit } from './habits.ts';
import { iterationOf } from './iteration.ts';
import { Limiters, type Limiter } from './limiters.ts';
import { measuredUseOf, type MeasuredUse } from './measured.ts';
import { hasPromisedItems, isPromise, isTrackedElsewhere, returnsPromise } from './promises.ts';
import { References } from './references.ts';
import { RejectionSearch, type Rejection } from './rejections.ts';
import { sizeOfCount, sizeOfLoop } from './size/counts.ts';
import { SizeSearch } from './size/search.ts';
import type { Size } from './size/size.ts';
import { TypedFacts } from './typed.ts';
import { concrete, type Answer, type CollectionType, type External } from './values.ts';
import { WorkSearch, type Work } from './work.ts';

/** A call that runs a callback for each item of a collection. */
export interface IterationCall {
  call: Call;
  /** The array method that it is, or is like. */
  method: string;
  style: 'method' | 'lodash';
  collection: Node;
  callback: Node;
}

/** The questions that rules ask about the nodes of one file. Each is answered on demand, and may be "unknown". */
export class Facts {
  readonly file: IndexedFile;
  /** For questions about terms, which may stand in other files. */
  readonly references: References;
  readonly limiters: Limiters;
  readonly derived = new Map<unknown, unknown>();
  readonly #typed: TypedFacts | undefined;
  readonly #measured: readonly MeasuredLimit[];

  constructor(file: IndexedFile, host: Host, settings: Settings) {
    this.file = file;
    this.#measured = settings.measured;
    this.references = new References(host, Catalog.for(settings));
    this.limiters = new Limiters(this.references);
    this.#typed = host.types && new TypedFacts(file, this.references, host.types);
  }

  callOf(node: Node): CallTerm | undefined {
    const term = this.file.termOf(node);
    return term.kind === 'call' ? term : undefined;
  }

  // What does this refer to?

  functionsOf(node: Node): FunctionTerm[] {
    return this.references.functionsOf(this.file.termOf(node));
  }

  externalOf(node: Node): External | undefined {
    return this.references.externalOf(this.file.termOf(node));
  }

  numberOf(node: Node): number | undefined {
    return numberOf(this.references, this.file.termOf(node));
  }

  /** A string, with `HOLE` for its unknown parts. */
  textOf(node: Node): string {
    return textOf(this.references, this.file.termOf(node));
  }

  collectionType(node: Node): CollectionType | 'unknown' {
    const values = concrete(this.references.of(this.file.termOf(node))).filter(({ kind }) => kind !== 'plain');
    const [type, other] = new Set(values.map((value) => (value.kind === 'collection' ? value.type : 'unknown')));
    return other === undefined ? (type ?? 'unknown') : 'unknown';
  }

  iterationOf(node: Node): IterationCall | undefined {
    const call = unwrap(node);
    const term = this.callOf(call);
    const iteration = term && iterationOf(this.references, term);
    if (call.type !== 'CallExpression' || iteration === undefined) return undefined;
    const callee = unwrap(call.callee);
    const operands =
      iteration.style === 'method' && callee.type === 'MemberExpression'
        ? [callee.object, ...call.arguments]
        : call.arguments;
    const [collection, callback] = operands;
    const { method, style } = iteration;
    return collection && callback ? { method, style, call, collection, callback } : undefined;
  }

  // Is this a promise, and can it reject?

  promise(node: Node): Answer {
    const known = isPromise(this.references, this.file.termOf(node));
    const answer = this.#typed?.sharpen(known, node, 'promise') ?? known;
    const call = answer === 'unknown' ? this.callOf(node) : undefined;
    return call && isAwaitedByHabit(this.references, call) ? 'yes' : answer;
  }

  /** Whether the items of a collection are promises. */
  holdsPromises(node: Node): Answer {
    const answer = hasPromisedItems(this.references, this.file.termOf(node));
    return this.#typed?.sharpen(answer, node, 'promises') ?? answer;
  }

  /** `holdsPromises(node) === 'yes'`, but quick for the many values that have no items in sight. */
  surelyHoldsPromises(node: Node): boolean {
    const mayHold = this.#typed || this.references.itemsOf(this.references.of(this.file.termOf(node))).length > 0;
    return Boolean(mayHold) && this.holdsPromises(node) === 'yes';
  }

  returnsPromise(callback: Node): Answer {
    const answer = returnsPromise(this.references, this.file.termOf(callback));
    return this.#typed?.sharpen(answer, callback, 'async-function') ?? answer;
  }

  /** Whether a callback returns a promise of its own making, and not one that it only stores or passes along. */
  startsPromise(callback: Node): boolean {
    const inline = unwrap(callback);
    const body = inline.type === 'ArrowFunctionExpression' && !inline.async ? unwrap(inline.body) : undefined;
    if (body?.type === 'AssignmentExpression' || (body && this.isTrackedElsewhere(body))) return false;
    return this.returnsPromise(callback) === 'yes';
  }

  /** Whether a test runner or the like looks after this promise. */
  isTrackedElsewhere(node: Node): boolean {
    return isTrackedElsewhere(this.references, this.file.termOf(node));
  }

  rejectionOf(promise: Node): Rejection | undefined {
    const search = new RejectionSearch(this.references);
    const typed = this.#typed?.calleeOf(promise);
    const found = typed
      ? search.ofFunction(typed)
      : search.ofAwaited(this.file.termOf(promise), this.file.siteOf(promise));
    if (found) return found;
    const callee = typed ?? this.references.functionsOf(this.callOf(promise)?.callee)[0];
    return callee && search.ofUnguardedCode(callee);
  }

  /** How one of the promises in a collection can reject. */
  rejectionOfItems(collection: Node): Rejection | undefined {
    const items = this.references.itemsOf(this.references.of(this.file.termOf(collection)));
    return new RejectionSearch(this.references).ofValues(items, this.file.siteOf(collection), 'each task');
  }

  /** How the promise that a callback returns can reject. */
  rejectionOfCallback(callback: Node): Rejection | undefined {
    return new RejectionSearch(this.references).ofCallback(this.file.termOf(callback), this.file.siteOf(callback));
  }

  // What work does this do, and does a limiter govern it?

  /** The work that evaluating an expression starts. */
  work(node: Node): Work {
    return this.#workOfCalls(this.callsIn(node));
  }

  workOfCallback(callback: Node, passedTo: Call): Work {
    const term = this.file.termOf(callback);
    if (term.kind === 'function') return new WorkSearch(this.references, this.limiters).ofFunction(term);
    return this.#workOfCalls(this.callsOfCallback(callback, passedTo));
  }

  /** The calls that an expression makes, the inner ones first, as they run. */
  callsIn(node: Node): CallTerm[] {
    return [...new Set(ownNodes(node).flatMap((inner) => this.callOf(inner) ?? []))].reverse();
  }

  /** The calls that running a callback makes. One that is given by name counts as a call of it. */
  callsOfCallback(callback: Node, passedTo: Call): readonly CallTerm[] {
    const callee = this.file.termOf(callback);
    const call = this.callOf(passedTo);
    if (callee.kind === 'function') return callee.calls;
    const collection = this.iterationOf(passedTo)?.collection;
    const args: Term[] = collection ? [{ kind: 'element', of: this.file.termOf(collection) }] : [];
    return call ? [{ ...call, callee, args, use: 'returned' }] : [];
  }

  /** The audited host that these calls send requests to. */
  measuredUse(calls: readonly CallTerm[]): MeasuredUse | undefined {
    return measuredUseOf(this.references, calls, this.#measured);
  }

  limiter(node: Node): Limiter | undefined {
    const call = this.callOf(node);
    return call && this.limiters.of(call);
  }

  // How large can this collection be?

  size(collection: Node): Size {
    const term = this.file.termOf(collection);
    // The first argument of `Array.from({ length }, …)`.
    const length = term.kind === 'object' ? term.members.get('length')?.values[0] : undefined;
    return length ? sizeOfCount(this.#sizeSearch(), length) : this.#sizeSearch().of(term);
  }

  /** How often a loop, or the callback of a `forEach`, runs. */
  sizeOfLoop(loop: Loop | Call): Size {
    const summary = this.file.loopOf(loop);
    return summary ? sizeOfLoop(this.#sizeSearch(), summary) : this.size(this.iterationOf(loop)?.collection ?? loop);
  }

  #sizeSearch(): SizeSearch {
    return new SizeSearch(this.references, (call) => this.#workOfCalls([call]));
  }

  #workOfCalls(calls: readonly CallTerm[]): Work {
    return new WorkSearch(this.references, this.limiters).ofCalls(calls);
  }
}
