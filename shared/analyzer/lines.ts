export interface Position {
  line: number;
  column: number;
}

const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/g;

/** Converts between offsets and 1-based positions, counting line breaks as ESLint does. */
export class Lines {
  readonly #starts: number[] = [0];

  constructor(text: string) {
    LINE_BREAK.lastIndex = 0;
    while (LINE_BREAK.test(text)) this.#starts.push(LINE_BREAK.lastIndex);
  }

  positionAt(offset: number): Position {
    let low = 0;
    let high = this.#starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.#starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (this.#starts[low] ?? 0) + 1 };
  }

  offsetAt({ line, column }: Position): number {
    return (this.#starts[line - 1] ?? 0) + column - 1;
  }
}
