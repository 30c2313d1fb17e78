import { Facts } from './facts/facts.ts';
import type { Evidence, Finding } from './finding.ts';
import type { Host } from './host.ts';
import type { IndexedFile } from './indexed-file.ts';
import type { ActiveRule, Clue, Report } from './rule.ts';
import type { Settings } from './settings.ts';
import { positionOf } from './summary/position.ts';
import { descendants, endOf, isFunction, startOf, type Node } from './syntax.ts';

export interface AnalyzeOptions {
  host: Host;
  settings: Settings;
  rules: readonly ActiveRule[];
  /** Whether to work out fixes. */
  fixes: boolean;
}

function toEvidence({ site, note }: Clue): Evidence {
  return { file: site.module.path, ...positionOf(site), note };
}

/** A range stops where a long callback's body starts, so that in an editor it does not bury what is inside. */
function markedEnd(node: Node, text: string): number {
  const bodies = descendants(node, (inner) => !isFunction(inner))
    .filter(isFunction)
    .map(({ body }) => body);
  const long = bodies.find(
    (body) => body.type === 'BlockStatement' && /[\r\n]/.test(text.slice(startOf(body), endOf(body))),
  );
  return long ? startOf(long) + 1 : endOf(node);
}

function toFinding(report: Report, { rule, severity }: ActiveRule, file: IndexedFile, withFixes: boolean): Finding {
  const end = positionOf({ module: file.summary, start: markedEnd(report.node, file.source.text) });
  return {
    rule: rule.name,
    severity: report.onlyPossible ? 'info' : severity,
    file: file.source.path,
    ...positionOf(file.siteOf(report.node)),
    endLine: end.line,
    endColumn: end.column,
    message: report.message,
    evidence: report.evidence?.map(toEvidence) ?? [],
    ...(withFixes && report.repair ? report.repair() : { fixes: [] }),
  };
}

/**
 * The findings in one file, by position, with absolute paths and before any suppression.
 * Facts are memoised for this call alone, so the result depends only on the file and on what `host` answers.
 */
export function analyze(file: IndexedFile, { host, settings, rules, fixes }: AnalyzeOptions): Finding[] {
  const facts = new Facts(file, host, settings);
  const findings: Finding[] = [];
  for (const active of rules) {
    const report = (found: Report): void => {
      if (!found.onlyPossible || active.options.possible) findings.push(toFinding(found, active, file, fixes));
    };
    active.rule.check({ file, facts, host, settings, options: active.options, report });
  }
  return findings.sort((first, second) => first.line - second.line || first.column - second.column);
}
