import type { Converter, Feature, ValueType } from '../../core/descriptors.js'
import { raw } from '../../core/vue.js'

/**
 * A stand-in that a `Set` takes for the same if the values are: dates and bytes go by their content, and the user's own
 * types by how they print. Anything else stands for itself.
 */
export function identityOf(type: ValueType | undefined, value: unknown): unknown {
  if (!type || typeof value !== 'object' || !value) return raw(value)
  try {
    if ((type as Partial<Converter>).print) return `\0${(type as Converter).print(value as never)}`
  } catch {
    // It is not of the type, which is for `validate` to say.
  }
  return value instanceof Date ? `\0date ${+value}` : value instanceof Uint8Array ? `\0bytes ${value}` : raw(value)
}

/** The `identityOf` of a list whose values are objects with a content. */
export function byContent(this: Feature, value: unknown): unknown {
  return identityOf(this.type, value)
}
