/** A Map or a WeakMap. */
interface AnyMap<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

export function getOrAdd<Key, Value>(table: AnyMap<Key, Value>, key: Key, create: (key: Key) => Value): Value {
  let value = table.get(key);
  if (value === undefined) table.set(key, (value = create(key)));
  return value;
}
