/** The last few values of each name. A value whose basis has changed is dropped before its successor is made. */
export class Cache {
  readonly #shelves = new Map<string, Map<string, { basis: string; value: unknown }>>()

  async keep<Value>(
    name: string,
    key: string,
    basis: string,
    size: number,
    make: () => Value | Promise<Value>,
  ): Promise<Value> {
    const shelf = this.#shelves.get(name) ?? new Map()
    this.#shelves.set(name, shelf)
    let entry = shelf.get(key)?.basis === basis ? shelf.get(key) : undefined
    shelf.delete(key)
    for (const old of [...shelf.keys()].slice(0, Math.max(0, shelf.size + 1 - size))) shelf.delete(old)
    entry ??= { basis, value: await make() }
    shelf.set(key, entry)
    return entry.value
  }
}
