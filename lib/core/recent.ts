/** Results by key, of which only those that were used last are kept. */
export class Recent<Value> {
  readonly #values = new Map<string, Value>();

  constructor(readonly most: number) {}

  /** The value under `key`, which `compute` gives if there is none. */
  get(key: string, compute: () => Value): Value {
    const value = this.#values.has(key) ? this.#values.get(key)! : compute();
    // A map lists its keys in the order of their insertion.
    this.#values.delete(key);
    this.#values.set(key, value);
    if (this.#values.size > this.most) this.#values.delete(this.#values.keys().next().value!);
    return value;
  }
}
