import type { Converter, Feature, ValueType } from '../../core/descriptors.js'
import { raw } from '../../core/vue.js'

/**
 * A key under which equal values are the same in a `Set`. Dates and bytes are compared by content, the user's own
 * types by their printed text, and anything else by identity.
 */
export function identityOf(type: ValueType | undefined, value: unknown): unknown {
  if (!type || typeof value !== 'object' || !value) return raw(value)
  try {
    if ((type as Partial<Converter>).print) return `\0${(type as Converter).print(value as never)}`
  } catch {
    // The value is not of the type, which `validate` reports.
  }
  return value instanceof Date ? `\0date ${+value}` : value instanceof Uint8Array ? `\0bytes ${value}` : raw(value)
}

/** The `identityOf` of a list whose values are compared by content. */
export function byContent(this: Feature, value: unknown): unknown {
  return identityOf(this.type, value)
}

/** Whether two values of an attribute are the same: dates and bytes by content, the user's own types as printed. */
export function sameValue(type: ValueType | undefined, a: unknown, b: unknown): boolean {
  if (a == null || b == null) return a == null && b == null
  return a === b || Object.is(identityOf(type, a), identityOf(type, b))
}
