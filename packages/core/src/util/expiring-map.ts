/** A map that forgets an entry when it is too old, or the oldest of too many. A cache library would cost every page a kilobyte. */
export class ExpiringMap<Value> {
  readonly #entries = new Map<string, [Value, number]>();
  readonly #maxSize: number;
  readonly #maxAge: number;

  constructor(maxSize: number, maxAge: number) {
    this.#maxSize = maxSize;
    this.#maxAge = maxAge;
  }

  get(key: string): Value | undefined {
    const [value, expiry = 0] = this.#entries.get(key) ?? [];
    return Date.now() < expiry ? value : undefined;
  }

  set(key: string, value: Value): void {
    const entries = this.#entries;
    entries.delete(key);
    entries.set(key, [value, Date.now() + this.#maxAge]);
    // A tenth at once: finding a map's first key takes longer with each one that was deleted before it.
    if (entries.size > this.#maxSize)
      for (const old of [...entries.keys()].slice(0, this.#maxSize / 10 + 1)) entries.delete(old);
  }
}
