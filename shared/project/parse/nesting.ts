// The native parser recurses with no limit, and its stack overflow kills the process. So depth is estimated first,
// from tokens alone. The limit is far above real code, and well below what a thread's stack can take.
import { Character, CHARACTERS, codeUnitsOf } from './characters.ts';
import { endOfBlockComment, endOfLine, endOfLiteral, endOfTemplateText } from './tokens.ts';

export const MAX_NESTING = 1000;

/** A bracket, or a construct that nests to the right, takes ten times the stack of a link in `a.b` or `a + b`. */
const LEVEL = 10;
const LINK = 1;

type Keyword = 'head' | 'else' | 'prefix' | 'infix' | 'start';

const WORDS: Record<Keyword, string> = {
  head: 'if for while with',
  else: 'else',
  prefix: 'do new await yield async typeof void delete keyof readonly extends',
  infix: 'in instanceof as satisfies',
  start: 'case return throw',
};

const KEYWORDS: ReadonlyMap<string, Keyword> = new Map(
  Object.entries(WORDS).flatMap(([kind, words]) => words.split(' ').map((word) => [word, kind as Keyword])),
);

/** A word's first letter, last letter and length, which rule out most words with no string being made. */
function shapeOf(first: number, last: number, length: number): number {
  return ((first & 31) << 9) | ((last & 31) << 4) | (length & 15);
}

const KEYWORD_SHAPES = new Uint8Array(2 ** 14);
for (const word of KEYWORDS.keys()) {
  KEYWORD_SHAPES[shapeOf(word.charCodeAt(0), word.charCodeAt(word.length - 1), word.length)] = 1;
}

/** What the last token was. An operand that ends a line, or a block, can end a statement. */
type Last = Keyword | 'operand' | 'block' | 'operator';

/** The inside of one bracket. Each number is a depth. */
interface Frame {
  outer: Frame | undefined;
  kind: 'bracket' | 'head' | 'template';
  base: number;
  /** Of the operators since the last comma or statement. */
  run: number;
  /** These three outlast commas. */
  typeArguments: number;
  elseBranches: number;
  jsxElements: number;
}

function frameIn(outer: Frame | undefined, kind: Frame['kind'], base: number): Frame {
  return { outer, kind, base, run: 0, typeArguments: 0, elseBranches: 0, jsxElements: 0 };
}

function depthOf(frame: Frame): number {
  return frame.base + frame.run + frame.typeArguments + frame.elseBranches + frame.jsxElements;
}

class Gauge {
  #frame = frameIn(undefined, 'bracket', 0);
  #last: Last = 'operator';
  #onNewLine = false;

  constructor(
    private readonly text: string,
    private readonly hasJsx: boolean,
  ) {}

  /** Nine tokens in ten are dealt with right here, as calls would take most of the time. */
  firstOffsetPast(limit: number): number | undefined {
    const units = codeUnitsOf(this.text);
    const characters = CHARACTERS;
    for (let index = 0; index < units.length;) {
      const start = index++;
      const character = characters[units[start] as number];
      if (character === Character.Space) continue;
      const frame = this.#frame;
      // Undefined where the token is noted elsewhere, or not at all.
      let token: Last | undefined = 'operator';
      switch (character) {
        case Character.LineBreak:
          this.#onNewLine = true;
          continue;
        case Character.Word: {
          while (index < units.length && characters[units[index] as number] === Character.Word) index++;
          const shape = shapeOf(units[start] as number, units[index - 1] as number, index - start);
          token = KEYWORD_SHAPES[shape] === 1 ? this.#word(start, index) : this.#operand();
          break;
        }
        case Character.Dot:
          frame.run += LINK;
          break;
        case Character.Comma:
          frame.run = 0;
          break;
        case Character.Semicolon:
          frame.run = frame.typeArguments = 0;
          break;
        case Character.Colon:
          frame.run += LEVEL;
          break;
        case Character.Opening:
          this.#frame = frameIn(frame, this.#last === 'head' ? 'head' : 'bracket', depthOf(frame) + LEVEL);
          break;
        case Character.Closing:
        case Character.ClosingBrace:
          this.#frame = frame.outer ?? frame;
          if (frame.kind === 'template') {
            index = this.#templateText(index);
            token = undefined;
          } else if (frame.kind === 'head') token = 'operator';
          else if (character === Character.ClosingBrace) token = 'block';
          else {
            this.#frame.run += LINK;
            token = 'operand';
          }
          break;
        default:
          index = this.#punctuation(start);
          token = undefined;
      }
      if (token !== undefined) {
        this.#last = token;
        this.#onNewLine = false;
      }
      if (depthOf(this.#frame) > limit) return start;
    }
    return undefined;
  }

  #took(token: Last, end: number, depth: number = 0): number {
    this.#frame.run += depth;
    this.#last = token;
    this.#onNewLine = false;
    return end;
  }

  /** An operand, a keyword or a decorator may start a statement with no semicolon before it. */
  #operand(): Last {
    const endsStatement = this.#last === 'block' || (this.#onNewLine && this.#last === 'operand');
    if (endsStatement) this.#frame.run = this.#frame.typeArguments = 0;
    return 'operand';
  }

  #word(start: number, end: number): Last | undefined {
    const { text } = this;
    const frame = this.#frame;
    const keyword = start > 0 && text[start - 1] === '.' ? undefined : KEYWORDS.get(text.slice(start, end));
    if (keyword === undefined) return this.#operand();
    if (keyword === 'infix') frame.run += LINK;
    else this.#operand();
    if (keyword === 'prefix' && this.#last === 'head') return undefined; // for await
    if (keyword === 'start') frame.run = 0;
    else if (keyword === 'else') frame.elseBranches += LEVEL;
    else if (keyword === 'head' && frame.run === 0 && this.#last !== 'else') frame.elseBranches = 0;
    if (keyword === 'head' || keyword === 'prefix') frame.run += LEVEL;
    return keyword;
  }

  #punctuation(start: number): number {
    const { text } = this;
    const end = start + 1;
    switch (text[start]) {
      case '"':
      case "'":
        // An apostrophe in an element's text.
        if (this.#frame.jsxElements > 0 && text[start - 1] !== '=') return end;
        return this.#took(this.#operand(), endOfLiteral(text, start));
      case '`':
        return this.#templateText(end);
      case '/':
        return this.#slash(start);
      case '<':
        return this.#lessThan(start);
      case '>':
        if (this.#frame.typeArguments === 0) return this.#took('operator', end, LINK);
        this.#frame.typeArguments -= LEVEL;
        return this.#took('operand', end, LINK);
      case '=':
        if (text[end] === '=' || text[start - 1] === '=' || text[start - 1] === '!')
          return this.#took('operator', end, LINK);
        return this.#took('operator', text[end] === '>' ? end + 1 : end, LEVEL);
      case '?':
        if (text[end] === '.' || text[end] === '?') return this.#took('operator', end + 1, LINK);
        return this.#took('operator', end, LEVEL);
      case '*':
        return this.#took('operator', end, text[end] === '*' ? LEVEL : LINK);
      case '@':
        this.#operand();
        return this.#took('operator', end, LEVEL);
      case '!':
        // After an operand it is TypeScript's assertion, and a slash that follows it divides.
        return this.#took(this.#last === 'operand' && !this.#onNewLine ? 'operand' : 'operator', end, LINK);
      default:
        return this.#took('operator', end, LINK);
    }
  }

  #templateText(start: number): number {
    const end = endOfTemplateText(this.text, start);
    if (this.text[end - 1] !== '{') return this.#took('operand', end, LINK);
    this.#frame = frameIn(this.#frame, 'template', depthOf(this.#frame) + 2 * LEVEL);
    return this.#took('operator', end);
  }

  #slash(start: number): number {
    const { text } = this;
    const next = text[start + 1];
    if (next === '/') return endOfLine(text, start);
    if (next === '*') return endOfBlockComment(text, start);
    const inJsx = this.#frame.jsxElements > 0;
    if (inJsx && next === '>') return this.#closeElement(start + 2);
    if (inJsx || this.#last === 'operand') return this.#took('operator', start + 1, LINK);
    return this.#took('operand', endOfLiteral(text, start));
  }

  #lessThan(start: number): number {
    const frame = this.#frame;
    const next = this.text[start + 1];
    if (next === '/' && frame.jsxElements > 0)
      return this.#closeElement(this.text.indexOf('>', start) + 1 || this.text.length);
    if (next === '<' || next === '=') return this.#took('operator', start + 2, LEVEL);
    if (this.hasJsx && (frame.jsxElements > 0 || this.#last !== 'operand')) frame.jsxElements += LEVEL;
    else frame.typeArguments += LEVEL;
    return this.#took('operator', start + 1);
  }

  #closeElement(end: number): number {
    this.#frame.jsxElements -= LEVEL;
    // Siblings do not nest.
    if (this.#frame.jsxElements > 0) this.#frame.run = 0;
    return this.#took('operand', end);
  }
}

/** Where the code first nests deeper than `levels`, if it does. */
export function tooDeepAt(code: string, hasJsx: boolean, levels: number = MAX_NESTING): number | undefined {
  return new Gauge(code, hasJsx).firstOffsetPast(levels * LEVEL);
}
