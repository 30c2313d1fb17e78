const FREE = 0;

/**
 * Which thread analyses which file, in memory that the threads share. Files are numbered in the order of their
 * paths, and each thread starts on a stretch of its own, since neighbours import the same modules.
 */
export class Claims {
  /** For each file, `FREE` or one more than its thread's number. */
  readonly #owners: Int32Array;
  /** For each thread, how many files it has finished. */
  readonly #finished: Int32Array;

  /** The claims of the first thread, on files that are all free. */
  static on(files: number, threads: number): Claims {
    const bytes = (threads + files) * Int32Array.BYTES_PER_ELEMENT;
    return new Claims(threads > 1 ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes), threads, 0);
  }

  constructor(
    readonly memory: ArrayBufferLike,
    readonly threads: number,
    private readonly thread: number,
  ) {
    const cells = new Int32Array(memory);
    this.#finished = cells.subarray(0, threads);
    this.#owners = cells.subarray(threads);
  }

  /** False for a file that is already taken. */
  take(index: number): boolean {
    return Atomics.compareExchange(this.#owners, index, FREE, this.thread + 1) === FREE;
  }

  /** Takes one free file after another: its own stretch from the start, and then the others' from their ends. */
  *takeAll(): Generator<number> {
    const { thread, threads } = this;
    const startOf = (stretch: number): number => Math.floor((this.#owners.length * stretch) / threads);
    for (let index = startOf(thread); index < startOf(thread + 1); index++) if (this.take(index)) yield index;
    for (let step = 1; step < threads; step++) {
      const other = (thread + step) % threads;
      for (let index = startOf(other + 1) - 1; index >= startOf(other); index--) if (this.take(index)) yield index;
    }
  }

  finishOne(): void {
    Atomics.add(this.#finished, this.thread, 1);
  }

  get unfinished(): number {
    return this.#finished.reduce((left, finished) => left - finished, this.#owners.length);
  }

  isAnyTakenBy(thread: number): boolean {
    return this.#owners.includes(thread + 1);
  }

  /** Frees the files of a thread that has failed. */
  release(thread: number): void {
    this.#owners.forEach((_, index) => Atomics.compareExchange(this.#owners, index, thread + 1, FREE));
    Atomics.store(this.#finished, thread, 0);
  }
}
