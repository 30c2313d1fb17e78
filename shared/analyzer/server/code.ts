import { derive } from '../derived.ts';
import type { ModuleSummary } from '../summary/terms.ts';

/** Strings are matched too, so that `'/api/*'` opens no comment. */
const STRING_OR_COMMENT = /(['"])(?:\\.|(?!\1)[^\\\n])*\1|`[^`]*`|(?<!\\)(\/\/.*|\/\*[^]*?(?:\*\/|$))/g;

/** A file's text with its comments blanked, for the few questions that a summary cannot answer. Offsets hold. */
export const codeOf = derive((module: ModuleSummary): string =>
  module.text.replace(STRING_OR_COMMENT, (text, _quote, comment) => (comment ? ' '.repeat(text.length) : text)),
);
