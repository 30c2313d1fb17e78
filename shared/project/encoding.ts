import { isAscii, isUtf8 } from 'node:buffer';

export interface Encoding {
  charset: 'utf8' | 'utf16le' | 'utf16be' | 'latin1';
  byteOrderMark: boolean;
}

export interface DecodedText {
  /** Without a byte-order mark. */
  text: string;
  encoding: Encoding;
}

const BYTE_ORDER_MARK = '\uFEFF';
/** Over bytes read as Latin-1: what looks like one character of UTF-8, or else one byte beyond ASCII. */
const SEQUENCE_OR_BYTE = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}|[\x80-\xFF]/g;
/** A stray byte in UTF-8 is held as a lone surrogate: one column wide, as in an editor, and never part of valid text. */
const STRAY_BASE = 0xdc00;
const STRAY = /([\udc80-\udcff])/u;

/** True Latin-1 next to never holds a sequence that is valid UTF-8. */
function isDamagedUtf8(bytes: Buffer): boolean {
  const pieces = bytes.toString('latin1').match(SEQUENCE_OR_BYTE) ?? [];
  return pieces.filter(({ length }) => length > 1).length * 2 >= pieces.length;
}

function decodeUtf8(bytes: Buffer): string {
  if (isAscii(bytes)) return bytes.toString('latin1');
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(SEQUENCE_OR_BYTE, (piece) => {
    const sequence = Buffer.from(piece, 'latin1');
    return isUtf8(sequence)
      ? sequence.toString()
      : String.fromCharCode(...[...sequence].map((byte) => STRAY_BASE + byte));
  });
}

function encodeUtf8(text: string): Buffer {
  const pieces = text.split(STRAY);
  return Buffer.concat(
    pieces.map((piece, index) => (index % 2 ? Buffer.of(piece.charCodeAt(0) - STRAY_BASE) : Buffer.from(piece))),
  );
}

function charsetOf(bytes: Buffer): Encoding['charset'] {
  if (bytes.length % 2 === 0) {
    const [first, second] = bytes;
    // Source opens with an ASCII character, so UTF-16 with no mark shows as a zero byte beside it.
    if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf16be';
  }
  return isUtf8(bytes) || isDamagedUtf8(bytes) ? 'utf8' : 'latin1';
}

export function withoutByteOrderMark(text: string): string {
  return text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
}

function decodeAs(charset: Encoding['charset'], bytes: Buffer): string {
  if (charset === 'utf8') return decodeUtf8(bytes);
  return charset === 'utf16be' ? Buffer.from(bytes).swap16().toString('utf16le') : bytes.toString(charset);
}

/** Any bytes decode, and `encode` gives the same bytes back. */
export function decode(content: Uint8Array): DecodedText {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const charset = charsetOf(bytes);
  const whole = decodeAs(charset, bytes);
  // A Latin-1 file may have been given UTF-8's mark.
  const text = charset === 'latin1' ? whole.replace(/^\xEF\xBB\xBF/, '') : withoutByteOrderMark(whole);
  return { text, encoding: { charset, byteOrderMark: text.length < whole.length } };
}

export function encode(text: string, { charset, byteOrderMark }: Encoding): Buffer {
  if (charset === 'latin1') {
    if (/[\u0100-\uffff]/.test(text)) throw new RangeError('the text has characters that Latin-1 cannot hold');
    return Buffer.from(byteOrderMark ? `\xEF\xBB\xBF${text}` : text, charset);
  }
  const whole = byteOrderMark ? BYTE_ORDER_MARK + text : text;
  if (charset === 'utf8') return encodeUtf8(whole);
  return charset === 'utf16be' ? Buffer.from(whole, 'utf16le').swap16() : Buffer.from(whole, charset);
}
