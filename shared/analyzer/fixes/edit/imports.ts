import { dirname, isAbsolute, relative } from 'node:path';
import type { FileContext } from '../../rule.ts';
import type { Term } from '../../summary/terms.ts';
import { descendants, enclosingFunction, endOf, startOf, type Identifier, type Node } from '../../syntax.ts';
import type { Draft } from './draft.ts';
import { addToPreamble, scriptAround } from './preamble.ts';
import { spanOf } from './tokens.ts';

export interface Wanted {
  /** A package, or the absolute path of a file. */
  from: string;
  /** The export, or `default`. */
  name: string;
  /** The variable to import it as, if that is free. */
  as: string;
  /** `require` gives an object whose `default` is wanted. */
  hasDefaultProperty?: boolean;
}

function namesSource({ host, file }: FileContext, term: Term | undefined, from: string): boolean {
  if (term?.kind !== 'import') return false;
  return isAbsolute(from)
    ? host.importedModule(term.specifier, file.source.path)?.path === from
    : term.specifier === from;
}

function isValueImport(node: Node): boolean {
  const isType = 'importKind' in node && node.importKind === 'type';
  return !isType && node.type !== 'ImportNamespaceSpecifier';
}

/** The variable that already holds an export, where `near` can use it. */
export function findImport(context: FileContext, near: Node, wanted: Wanted): string | undefined {
  const { file } = context;
  const holdsIt = (identifier: Identifier): boolean => {
    const variable = file.variableOf(identifier);
    const [value, other] = variable?.values ?? [];
    if (other || variable?.start !== startOf(identifier)) return false;
    const isHidden = file.identifiersNamed(identifier.name).some((use) => file.variableOf(use) !== variable);
    if (isHidden) return false;
    if (value?.kind === 'member') return value.name === wanted.name && namesSource(context, value.object, wanted.from);
    return wanted.name === 'default' && !wanted.hasDefaultProperty && namesSource(context, value, wanted.from);
  };
  return scriptAround(file, near)
    .filter(({ type }) => /^(ImportDeclaration|TSImportEqualsDeclaration|VariableDeclaration)$/.test(type))
    .filter((statement) => isValueImport(statement) && (endOf(statement) <= startOf(near) || enclosingFunction(near)))
    .filter((statement) => statement.type !== 'VariableDeclaration' || /\brequire\(/.test(file.textOf(statement)))
    .filter((statement) => isAbsolute(wanted.from) || file.textOf(statement).includes(wanted.from))
    .flatMap((statement) => descendants(statement, isValueImport))
    .find((node): node is Identifier => node.type === 'Identifier' && holdsIt(node))?.name;
}

/** How this file should name another of the project's, going by its other imports. */
export function specifierFor({ file, host }: FileContext, from: string, isRequired: boolean): string {
  if (!isAbsolute(from)) return from;
  const { path, text } = file.source;
  const route = relative(dirname(path), from).replaceAll('\\', '/');
  const exact = route.startsWith('../') ? route : `./${route}`;
  const [bare, compiled] = [exact.replace(/\.[jt]sx?$/, ''), exact.replace(/\.([cm]?)tsx?$/, '.$1js')];
  const siblings = [...text.matchAll(/(?:from\s*|require\()["'](\.[^"']*)["']/g)].map((match) => match[1] ?? '');
  if (siblings.some((sibling) => /\.[cm]?tsx?$/.test(sibling))) return exact;
  if (siblings.some((sibling) => /\.jsx?$/.test(sibling)) || /\.[cm][jt]s$/.test(from)) return compiled;
  if (isRequired || siblings.some((sibling) => !/\.\w+$/.test(sibling))) return bare;
  const { typescriptModule = 'node' } = host.packageOf(path);
  return /\.[cm]?tsx?$/.test(path) && !typescriptModule.startsWith('node') ? bare : compiled;
}

/** Adds a named export to an `import { … }` of the same module. */
function extendImport(draft: Draft, near: Node, from: string, specifier: string): boolean {
  const { file, context } = draft;
  const last = scriptAround(file, near)
    .flatMap((statement) => (statement.type === 'ImportDeclaration' && isValueImport(statement) ? [statement] : []))
    .filter(({ source }) =>
      namesSource(context, { kind: 'import', specifier: source.value, module: file.summary }, from),
    )
    .map(({ specifiers }) => specifiers.at(-1))
    .find((node) => node?.type === 'ImportSpecifier');
  if (last) draft.close(spanOf(last), `, ${specifier}`);
  return last !== undefined;
}

export type ImportForm = 'import' | 'import-equals' | 'require' | 'dynamic';

/** Imports an export, and gives its variable. A dynamic import goes before the statement of `near`. */
export function addImport(draft: Draft, near: Node, wanted: Wanted, form: ImportForm): string {
  const { from, name, hasDefaultProperty } = wanted;
  const local = form === 'dynamic' ? draft.localName(near, wanted.as) : draft.topLevelName(wanted.as);
  const { quote } = draft.style;
  const specifier = specifierFor(draft.context, from, form === 'require');
  const source = quote + specifier.replace(/[\\'"]/g, '\\$&') + quote;
  const renamed = (separator: string): string => (name === local ? name : name + separator + local);
  const add = (statement: string): void => addToPreamble(draft, near, `${statement};`, 'import');

  if (form === 'dynamic') draft.before(near, `const { ${renamed(': ')} } = await import(${source})`);
  else if (form === 'require') {
    const isWhole = name === 'default' && !hasDefaultProperty;
    add(`const ${isWhole ? local : `{ ${renamed(': ')} }`} = require(${source})`);
  } else if (name !== 'default') {
    if (!extendImport(draft, near, from, renamed(' as '))) add(`import { ${renamed(' as ')} } from ${source}`);
  } else add(form === 'import' ? `import ${local} from ${source}` : `import ${local} = require(${source})`);
  return local;
}
