/** A `Map` or a `WeakMap`. */
interface Memory<Key, Value> {
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): unknown;
}

/** The map's value for a key, computed on first use. An undefined result is remembered too. */
export function remember<Key, Value>(memory: Memory<Key, Value>, key: Key, compute: (key: Key) => Value): Value {
  const known = memory.get(key);
  if (known !== undefined || memory.has(key)) return known as Value;
  const value = compute(key);
  memory.set(key, value);
  return value;
}

export function memoize<Value>(compute: (key: string) => Value): (key: string) => Value {
  const memory = new Map<string, Value>();
  return (key) => remember(memory, key, compute);
}
