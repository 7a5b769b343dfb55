/** Keeps the values asked for most recently: at least `capacity` of them, and at most twice as many. */
export class Cache<Key, Value> {
  private young = new Map<Key, Value>()
  private old = new Map<Key, Value>()
  private readonly capacity: number

  constructor(capacity: number) {
    this.capacity = capacity
  }

  get(key: Key): Value | undefined {
    const young = this.young.get(key)
    if (young !== undefined) return young
    const old = this.old.get(key)
    return old === undefined ? undefined : this.set(key, old)
  }

  set(key: Key, value: Value): Value {
    if (this.young.size >= this.capacity) {
      this.old = this.young
      this.young = new Map()
    }
    this.young.set(key, value)
    return value
  }
}

/** How many sizes of one face are kept. A page uses a handful; only generated input reaches this. */
const SIZES_KEPT = 64

/** Remembers what a function gives for each size. */
export function atSizes<T>(create: (size: number) => T): (size: number) => T {
  const cache = new Cache<number, T>(SIZES_KEPT)
  return (size) => cache.get(size) ?? cache.set(size, create(size))
}
