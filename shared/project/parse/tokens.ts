// Finds where tokens end, for code that may not be valid. Nothing here recurses or backtracks.

const BACKSLASH = 92;
const DOLLAR = 36;
const BACKTICK = 96;
const OPEN_BRACE = 123;
const OPEN_BRACKET = 91;
const CLOSE_BRACKET = 93;
const SLASH = 47;

function isLineBreak(code: number): boolean {
  return code === 10 || code === 13;
}

export function endOfLine(text: string, index: number): number {
  while (index < text.length && !isLineBreak(text.charCodeAt(index))) index++;
  return index;
}

export function endOfBlockComment(text: string, start: number): number {
  const end = text.indexOf('*/', start + 2);
  return end < 0 ? text.length : end + 2;
}

/** The end of a string or a regular expression, or else of its line. */
export function endOfLiteral(text: string, start: number): number {
  const delimiter = text.charCodeAt(start);
  let inClass = false;
  for (let index = start + 1; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === delimiter && !inClass) return index + 1;
    if (isLineBreak(code)) return index;
    if (code === BACKSLASH) index += text.startsWith('\r\n', index + 1) ? 2 : 1;
    else if (code === OPEN_BRACKET) inClass = delimiter === SLASH;
    else if (code === CLOSE_BRACKET) inClass = false;
  }
  return text.length;
}

/** Just past the backtick or `${` that ends a template's text. */
export function endOfTemplateText(text: string, index: number): number {
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === BACKTICK) return index + 1;
    if (code === DOLLAR && text.charCodeAt(index + 1) === OPEN_BRACE) return index + 2;
    if (code === BACKSLASH) index++;
  }
  return text.length;
}
