/**
 * Engines optimise readers for plain arrays only: on a subclass, the built-in ones are some forty times slower.
 * Each reader here costs every app about 25 bytes, so there are only `map` and the iterator.
 */
export class FastArray extends Array<unknown> {
  static override get [Symbol.species](): ArrayConstructor {
    return Array
  }

  override map<T>(visit: (value: unknown, index: number, list: unknown[]) => T, self?: unknown): T[] {
    const results = Array<T>(this.length)
    for (let i = 0; i < results.length && i < this.length; i++) results[i] = visit.call(self, this[i], i, this)
    return results
  }

  override [Symbol.iterator](): ArrayIterator<unknown> {
    return new FastIterator(this) as unknown as ArrayIterator<unknown>
  }
}

class FastIterator {
  declare list: unknown[]
  declare index: number

  constructor(list: unknown[]) {
    this.list = list
    this.index = 0
  }

  next(): IteratorResult<unknown> {
    const done = this.index >= this.list.length
    return { done, value: done ? undefined : this.list[this.index++] } as IteratorResult<unknown>
  }

  [Symbol.iterator](): this {
    return this
  }
}
