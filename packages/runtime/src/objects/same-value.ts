import type { ValueType } from '../core/descriptors.js'
import { identityOf } from '../common/values/identity.js'

/** Whether two values of an attribute are the same: dates and bytes by content, the user's own types as printed. */
export function sameValue(type: ValueType | undefined, a: unknown, b: unknown): boolean {
  if (a == null || b == null) return a == null && b == null
  return a === b || Object.is(identityOf(type, a), identityOf(type, b))
}
