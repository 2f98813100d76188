/** Remembers the few values last asked for. A failure is not remembered. */
export class Recent<Key, Value> {
  private readonly values = new Map<Key, Value>();

  constructor(private readonly size = 8) {}

  async get(key: Key, make: () => Promise<Value>): Promise<Value> {
    const { values } = this;
    const value = values.has(key) ? (values.get(key) as Value) : await make();
    values.delete(key);
    values.set(key, value);
    for (const oldest of values.keys()) if (values.size > this.size) values.delete(oldest);
    return value;
  }
}
