const compiled = new Map<string, RegExp>();

function wildcard(pattern: string): RegExp {
  let expression = compiled.get(pattern);
  if (expression === undefined) {
    const source = pattern.replace(/[.+?^${}()|[\]\\]/g, '\\$&').replaceAll('*', '.*');
    compiled.set(pattern, (expression = new RegExp(`^${source}$`)));
  }
  return expression;
}

/** In a pattern, `*` matches any run of characters. */
export function matchesAny(patterns: readonly string[], text: string): boolean {
  for (const pattern of patterns)
    if (pattern.includes('*') ? wildcard(pattern).test(text) : pattern === text) return true;
  return false;
}

/** A list written as words, which keeps long tables readable. */
export function words(text: string): string[] {
  return text.trim().split(/\s+/);
}
