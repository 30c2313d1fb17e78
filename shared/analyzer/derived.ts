/** A summary, a file or its facts, with room for what is worked out from it. */
export interface Derivable {
  readonly derived: Map<unknown, unknown>;
}

/**
 * The value that `from` keeps under `key`, worked out on first use. A `WeakMap` would do the same, but V8 keeps its
 * values through minor collections, and with them every tree and summary that they point to.
 */
export function derivedOnce<From extends Derivable, Value>(
  from: From,
  key: unknown,
  compute: (from: From) => Value,
): Value {
  const { derived } = from;
  if (!derived.has(key)) derived.set(key, compute(from));
  return derived.get(key) as Value;
}

/** `compute`, run once for each thing that it is given. */
export function derive<From extends Derivable, Value>(compute: (from: From) => Value): (from: From) => Value {
  return (from) => derivedOnce(from, compute, compute);
}
