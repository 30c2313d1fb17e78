import { endianness } from 'node:os';

/** The characters that most tokens start with. */
export const enum Character {
  Word,
  Space,
  LineBreak,
  Dot,
  Comma,
  Semicolon,
  Colon,
  Opening,
  Closing,
  ClosingBrace,
  Other,
}

const SYMBOLS: [string, Character][] = [
  ['\n\r', Character.LineBreak],
  ['.', Character.Dot],
  [',', Character.Comma],
  [';', Character.Semicolon],
  [':', Character.Colon],
  ['([{', Character.Opening],
  [')]', Character.Closing],
  ['}', Character.ClosingBrace],
  ['!"%&\'*+-/<=>?@^`|~\x7f', Character.Other],
];

/** By UTF-16 code unit. Whatever is not ASCII counts as part of a word. */
export const CHARACTERS: Uint8Array = new Uint8Array(2 ** 16).fill(Character.Space, 0, ' '.charCodeAt(0) + 1);
for (const [symbols, kind] of SYMBOLS) for (const symbol of symbols) CHARACTERS[symbol.charCodeAt(0)] = kind;

let scratch = Buffer.alloc(0);

/** A text's code units, which a loop reads faster than it reads a string. Good until the next call. */
export function codeUnitsOf(text: string): Uint16Array {
  if (scratch.length < text.length * 2) scratch = Buffer.alloc(text.length * 4);
  const written = scratch.subarray(0, scratch.write(text, 'utf16le'));
  if (endianness() === 'BE') written.swap16();
  return new Uint16Array(written.buffer, written.byteOffset, text.length);
}
