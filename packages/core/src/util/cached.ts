interface Store<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** A map's value, made on first use. */
export function cached<Key, Value>(store: Store<Key, Value>, key: Key, create: () => Value): Value {
  if (!store.has(key)) store.set(key, create());
  return store.get(key)!;
}
