import { derive } from '../derived.ts';
import { Lines, type Position } from '../lines.ts';
import type { ModuleSummary, Site } from './terms.ts';

const linesOf = derive((module: ModuleSummary) => new Lines(module.text));

export function positionOf({ module, start }: Site): Position {
  return linesOf(module).positionAt(start);
}
