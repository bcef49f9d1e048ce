import { refusal } from '../../core/checks.js'
import type { Fields } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import { FastArray } from '../../core/list-readers.js'
import type { List } from '../../core/list-types.js'
import { featureOf } from '../../core/access.js'

class ListView extends FastArray {
  readonly #owner: Fields
  readonly #key: string

  /** Makes it strictly equal to a plain array, as a stored list is. First, as in `ModelList`. */
  override get ['constructor'](): ArrayConstructor {
    return Array
  }

  constructor(owner: EObject, key: string) {
    super()
    this.#owner = owner as Fields
    this.#key = key
  }

  show(values: unknown): this {
    this.length = 0
    for (const value of Array.isArray(values) ? values : values === undefined ? [] : [values]) this[this.length] = value
    return this
  }

  #edit<T>(change: (values: unknown[]) => T): T {
    const values = [...(this.#owner[this.#key] as unknown[])]
    const result = change(values)
    this.#owner[this.#key] = values
    this.show(this.#owner[this.#key])
    return result
  }

  override push(...added: unknown[]): number {
    this.#edit((values) => values.push(...added))
    return this.length
  }

  override unshift(...added: unknown[]): number {
    this.#edit((values) => values.unshift(...added))
    return this.length
  }

  override pop(): unknown {
    return this.#edit((values) => values.pop())
  }

  override shift(): unknown {
    return this.#edit((values) => values.shift())
  }

  override splice(...edit: [start: number, count?: number, ...added: unknown[]]): unknown[] {
    return this.#edit((values) => values.splice(...(edit as [number, number])))
  }

  override sort(compare?: (a: unknown, b: unknown) => number): this {
    this.#edit((values) => values.sort(compare))
    return this
  }

  override reverse(): this {
    this.#edit((values) => values.reverse())
    return this
  }

  remove(value: unknown): boolean {
    const isThere = (this.#owner[this.#key] as unknown[]).includes(value)
    if (isThere) this.#edit((values) => values.splice(values.indexOf(value), 1))
    return isThere
  }

  move(value: unknown, index: number): void {
    const place = { owner: this.#owner, feature: featureOf(this.#owner, this.#key) }
    this.#edit((values) => {
      if (!values.includes(value)) throw new RangeError(refusal(place, 'a value that it holds', value))
      if (!(index in values)) throw new RangeError(refusal(place, `an index below ${values.length}`, index))
      values.splice(index, 0, ...values.splice(values.indexOf(value), 1))
    })
  }

  clear(): void {
    this.#edit((values) => (values.length = 0))
  }
}

/** Values that are worked out, as a list. An edit of it assigns the edited values to the feature. */
export function listView<T>(object: EObject, key: string, values: unknown): List<T> {
  return new ListView(object, key).show(values) as unknown as List<T>
}
