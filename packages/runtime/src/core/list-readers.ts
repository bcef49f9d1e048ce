type Visit<T> = (value: unknown, index: number, list: unknown[]) => T
type Fold = (result: never, value: unknown, index: number, list: unknown[]) => unknown

/**
 * Engines optimise readers for plain arrays only: on a subclass, the built-in ones are 13 to 40 times slower. So the
 * usual ones are written out here. As on any array, a callback sees no value that is added while it runs.
 */
export class FastArray extends Array<unknown> {
  override forEach(visit: Visit<void>, self?: unknown): void {
    checkCallback(visit)
    for (let i = 0, { length } = this; i < length && i < this.length; i++) visit.call(self, this[i], i, this)
  }

  override map<T>(visit: Visit<T>, self?: unknown): T[] {
    checkCallback(visit)
    const results = Array<T>(this.length)
    for (let i = 0, { length } = this; i < length && i < this.length; i++)
      results[i] = visit.call(self, this[i], i, this)
    return results
  }

  override filter(test: Visit<unknown>, self?: unknown): never[] {
    checkCallback(test)
    const results: unknown[] = []
    for (let i = 0, { length } = this; i < length && i < this.length; i++) {
      const value = this[i]
      if (test.call(self, value, i, this)) results.push(value)
    }
    return results as never[]
  }

  override find(test: Visit<unknown>, self?: unknown): never | undefined {
    checkCallback(test)
    for (let i = 0, { length } = this; i < length && i < this.length; i++) {
      const value = this[i]
      if (test.call(self, value, i, this)) return value as never
    }
    return undefined
  }

  override findIndex(test: Visit<unknown>, self?: unknown): number {
    checkCallback(test)
    for (let i = 0, { length } = this; i < length && i < this.length; i++)
      if (test.call(self, this[i], i, this)) return i
    return -1
  }

  override some(test: Visit<unknown>, self?: unknown): boolean {
    checkCallback(test)
    for (let i = 0, { length } = this; i < length && i < this.length; i++)
      if (test.call(self, this[i], i, this)) return true
    return false
  }

  override every<T>(test: Visit<unknown>, self?: unknown): this is T[] {
    checkCallback(test)
    for (let i = 0, { length } = this; i < length && i < this.length; i++)
      if (!test.call(self, this[i], i, this)) return false
    return true
  }

  override reduce(fold: Fold, initial?: unknown): never {
    checkCallback(fold)
    // Without a first value, the engine's own error is due for an empty list.
    let result = arguments.length > 1 ? initial : this.slice(0, 1).reduce(fold as never)
    for (let i = arguments.length > 1 ? 0 : 1, { length } = this; i < length && i < this.length; i++)
      result = fold(result as never, this[i], i, this)
    return result as never
  }

  override indexOf(value: unknown, from?: number): number {
    if (from) return super.indexOf(value, from)
    for (let i = 0, { length } = this; i < length; i++) if (this[i] === value) return i
    return -1
  }

  override includes(value: unknown, from?: number): boolean {
    // Only `NaN` differs from itself.
    return value !== value ? super.includes(value, from) : this.indexOf(value, from) >= 0
  }

  override slice(start = 0, end: number = this.length): unknown[] {
    const from = positionOf(start, this.length)
    const values = Array<unknown>(Math.max(positionOf(end, this.length) - from, 0))
    for (let i = 0; i < values.length; i++) values[i] = this[from + i]
    return values
  }

  override [Symbol.iterator](): ArrayIterator<unknown> {
    return new FastIterator(this) as unknown as ArrayIterator<unknown>
  }
}

/** The engine words the error for what is no function. */
function checkCallback(callback: unknown): void {
  void [].some(callback as never)
}

/** A negative index counts from the end. */
export function positionOf(index: number, length: number): number {
  const whole = Math.trunc(index) || 0
  return whole < 0 ? Math.max(length + whole, 0) : Math.min(whole, length)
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
