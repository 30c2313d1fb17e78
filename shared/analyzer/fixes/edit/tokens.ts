// Finds what the tree has no nodes for: parentheses, commas, comments and line breaks.
import { derive } from '../../derived.ts';
import type { IndexedFile } from '../../indexed-file.ts';
import type { Comment } from '../../source.ts';
import { endOf, startOf, type Node, type Span } from '../../syntax.ts';

const commentsOf = derive(({ source }: IndexedFile) => ({
  byStart: new Map(source.comments.map((comment) => [comment.start, comment])),
  byEnd: new Map(source.comments.map((comment) => [comment.end, comment])),
}));

export function spanOf(node: Node): Span {
  return { start: startOf(node), end: endOf(node) };
}

export function textIn(file: IndexedFile, { start, end }: Span): string {
  return file.source.text.slice(start, end);
}

export function commentsIn(file: IndexedFile, { start, end }: Span): Comment[] {
  if (!/\/[/*]/.test(textIn(file, { start, end }))) return [];
  return file.source.comments.filter((comment) => start <= comment.start && comment.end <= end);
}

/** The comment that ends last before `offset`, with only white space between. */
export function commentBefore(file: IndexedFile, offset: number): Comment | undefined {
  const { byEnd } = commentsOf(file);
  while (!byEnd.has(offset) && /\s/.test(file.source.text.charAt(offset - 1))) offset--;
  return byEnd.get(offset);
}

/** Where the first token at or after `offset` starts. */
export function nextToken(file: IndexedFile, offset: number): number {
  while (/\s/.test(file.source.text.charAt(offset))) offset++;
  const comment = commentsOf(file).byStart.get(offset);
  return comment ? nextToken(file, comment.end) : offset;
}

/** Where the last token before `offset` ends. */
export function previousTokenEnd(file: IndexedFile, offset: number): number {
  for (let comment = commentBefore(file, offset); comment; comment = commentBefore(file, offset)) {
    offset = comment.start;
  }
  while (/\s/.test(file.source.text.charAt(offset - 1))) offset--;
  return offset;
}

/** A node with the parentheses around it. For a lone argument, `floor` must be past the call's own. */
export function withParentheses(file: IndexedFile, node: Node, floor = 0): Span {
  const { text } = file.source;
  for (let span = spanOf(node); ;) {
    const outer = { start: previousTokenEnd(file, span.start) - 1, end: nextToken(file, span.end) + 1 };
    if (outer.start < floor || text[outer.start] !== '(' || text[outer.end - 1] !== ')') return span;
    span = outer;
  }
}

export function lineStart(text: string, offset: number): number {
  while (offset > 0 && text[offset - 1] !== '\n' && text[offset - 1] !== '\r') offset--;
  return offset;
}

export function lineEnd(text: string, offset: number): number {
  while (offset < text.length && text[offset] !== '\n' && text[offset] !== '\r') offset++;
  return offset;
}

/** The indentation of the line that `offset` is on. */
export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? '';
}

export function startsLine(text: string, offset: number): boolean {
  return text.slice(lineStart(text, offset), offset).trim() === '';
}

/** The end of the line, if nothing but comments stands between it and `offset`. */
export function endOfTrailingComments(file: IndexedFile, offset: number): number | undefined {
  const end = lineEnd(file.source.text, offset);
  const isClear = nextToken(file, offset) >= end;
  return isClear && !file.source.comments.some((comment) => comment.start < end && end < comment.end) ? end : undefined;
}

/** Whether a comment tells TypeScript to overlook an error on the line that `offset` is on. */
export function isExcusedLine(file: IndexedFile, offset: number): boolean {
  const comment = commentBefore(file, lineStart(file.source.text, offset));
  return comment !== undefined && /^[\s*/]*@ts-(expect-error|ignore)/.test(comment.value);
}

/** Where a statement ends, leaving out a semicolon that stands on a later line to guard the next one. */
export function endOfStatement(file: IndexedFile, statement: Node): number {
  const { text } = file.source;
  const end = endOf(statement);
  // A component's last statement may take the closing tag or fence, which the parser was shown as a semicolon.
  const stray = /(<\/|--)$/.test(text.slice(end - 2, end)) && /^(script|-)/.test(text.slice(end, end + 6));
  if (stray) return previousTokenEnd(file, end - 2);
  return text[end - 1] === ';' && startsLine(text, end - 1) ? previousTokenEnd(file, end - 1) : end;
}
