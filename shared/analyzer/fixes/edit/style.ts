import { derive } from '../../derived.ts';
import type { IndexedFile } from '../../indexed-file.ts';
import { childrenOf, endOf, type Node } from '../../syntax.ts';
import { endOfStatement } from './tokens.ts';

/** How a file is written. What a fix adds is written the same way. */
export interface Style {
  eol: string;
  /** One level. */
  indent: string;
  quote: string;
  /** Empty in a file that leaves them out. */
  semicolon: string;
  isTyped: boolean;
}

function commonest(values: readonly string[], fallback: string): string {
  const counts = new Map([[fallback, 0]]);
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

/** What each line that follows an opening brace adds to the indentation. */
function indentSteps(text: string): string[] {
  return [...text.matchAll(/^([ \t]*)\S.*\{[ \t]*\r?\n(?=\1(\t| +)\S)/gm)].map((match) => match[2] ?? '');
}

/** The quotes of imports, or else of other strings. JSX attributes follow a rule of their own. */
function quotesIn(file: IndexedFile): string[] {
  const holders: Node[] = [...file.nodesOfType('CallExpression'), ...file.nodesOfType('VariableDeclarator')];
  const imported = file.source.text.match(/(?<=\bfrom\s?|\brequire\()["']/g);
  if (imported) return imported;
  return holders
    .slice(0, 200)
    .flatMap(childrenOf)
    .filter((node) => node.type === 'Literal' && typeof node.value === 'string')
    .map((node) => file.source.text.charAt(endOf(node) - 1));
}

function terminatorsIn(file: IndexedFile): string[] {
  const declarations = file
    .nodesOfType('VariableDeclarator')
    .flatMap(({ parent }) => (parent.parent.type.startsWith('For') ? [] : [parent]));
  const types = ['ImportDeclaration', 'ExpressionStatement', 'ReturnStatement'] as const;
  return [...declarations, ...types.flatMap((type): readonly Node[] => file.nodesOfType(type))].map((statement) =>
    file.source.text[endOfStatement(file, statement) - 1] === ';' ? ';' : '',
  );
}

export const styleOf = derive((file: IndexedFile): Style => {
  const { path, text } = file.source;
  const isComponent = /\.(vue|svelte)$/.test(path);
  return {
    eol: commonest(text.match(/\r\n?|\n/g) ?? [], '\n'),
    indent: commonest(indentSteps(text), '  '),
    quote: commonest(quotesIn(file), "'"),
    semicolon: commonest(terminatorsIn(file), ';'),
    isTyped: isComponent ? /<script[^>]*\blang=["']?(ts|typescript)/.test(text) : /\.([cm]?tsx?|astro)$/.test(path),
  };
});

/** Restyles code that is written with two spaces, single quotes and semicolons. `base` indents all but its first line. */
export function restyle(code: string, { eol, indent, quote, semicolon }: Style, base = ''): string {
  return code
    .split('\n')
    .map((line) => line.replace(/^( {2})+/, (spaces) => indent.repeat(spaces.length / 2)))
    .map((line) => (/^\s*\/?[*/]/.test(line) ? line : line.replace(/;$/, semicolon).replaceAll("'", quote)))
    .map((line, index) => (index === 0 || line === '' ? line : base + line))
    .join(eol);
}
