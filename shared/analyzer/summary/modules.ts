import { keyName, type Node, type NodeOf } from '../syntax.ts';
import { lowerExpression } from './expressions.ts';
import { lowerStatement } from './statements.ts';
import { slotIn, store } from './create.ts';
import { UNKNOWN, type ImportTerm, type Term } from './terms.ts';
import { lowerTypeName } from './types.ts';
import { adopt, type Walk } from './walk.ts';

export function lowerModuleDeclaration(walk: Walk, node: Node): void {
  switch (node.type) {
    case 'ImportDeclaration':
      lowerImport(walk, node);
      break;
    case 'ExportNamedDeclaration':
      lowerNamedExport(walk, node);
      break;
    case 'ExportDefaultDeclaration': {
      const { declaration } = node;
      if (declaration.type.endsWith('Declaration') || declaration.type === 'TSDeclareFunction') {
        lowerStatement(walk, declaration, node);
        const id = 'id' in declaration && declaration.id?.type === 'Identifier' ? declaration.id : undefined;
        addExport(walk, 'default', node, walk.termOf(id ?? declaration) ?? UNKNOWN);
      } else addExport(walk, 'default', node, lowerExpression(walk, declaration, node));
      break;
    }
    case 'ExportAllDeclaration':
      if (node.exported) addExport(walk, keyName(node.exported, false), node, importOf(walk, node.source));
      else walk.module.starExports.push(importOf(walk, node.source));
      break;
    case 'TSExportAssignment':
      store(walk.module.exports, lowerExpression(walk, node.expression, node));
      break;
    case 'TSImportEqualsDeclaration': {
      const source = node.moduleReference;
      const isRequire = source.type === 'TSExternalModuleReference';
      adopt(node.id, node);
      store(walk.declare(node.id), isRequire ? importOf(walk, source.expression) : lowerTypeName(walk, source));
      break;
    }
    default:
  }
}

function importOf(walk: Walk, source: Node): ImportTerm {
  return walk.importOf(keyName(source, true) ?? '', source);
}

function lowerImport(walk: Walk, node: NodeOf<'ImportDeclaration'>): void {
  walk.index(node);
  const object = importOf(walk, node.source);
  for (const specifier of node.specifiers) {
    adopt(specifier, node);
    adopt(specifier.local, specifier);
    const name = specifier.type === 'ImportSpecifier' ? keyName(specifier.imported, false) : 'default';
    const value: Term = specifier.type === 'ImportNamespaceSpecifier' ? object : { kind: 'member', object, name };
    store(walk.declare(specifier.local), value);
  }
}

function lowerNamedExport(walk: Walk, node: NodeOf<'ExportNamedDeclaration'>): void {
  if (node.declaration) {
    const declaredBefore = walk.scope.variables?.size ?? 0;
    lowerStatement(walk, node.declaration, node);
    const id = 'id' in node.declaration ? node.declaration.id : undefined;
    const names =
      id?.type === 'Identifier' ? [id.name] : [...(walk.scope.variables?.keys() ?? [])].slice(declaredBefore);
    for (const name of names) addExport(walk, name, node, walk.name(name));
  }
  for (const specifier of node.specifiers) {
    adopt(specifier, node);
    const value: Term = node.source
      ? { kind: 'member', object: importOf(walk, node.source), name: keyName(specifier.local, false) }
      : lowerExpression(walk, specifier.local, specifier);
    addExport(walk, keyName(specifier.exported, false), specifier, value);
  }
}

function addExport(walk: Walk, name: string | undefined, node: Node, value: Term): void {
  // What a TypeScript namespace exports is not the file's export.
  if (name === undefined || walk.scope.outer !== undefined) return;
  const members = (walk.module.exports.members ??= new Map());
  slotIn(members, name, walk.module, walk.startOf(node)).values = [value];
}
