import type { Converter, Feature } from '../core/facts.js'
import { raw } from '../core/hooks/vue.js'

/** Whether two values of an attribute are the same: dates and bytes by content, the user's own types as printed. */
export function sameValue({ type }: Feature, a: unknown, b: unknown): boolean {
  if (raw(a) === raw(b) || Object.is(a, b)) return true
  if (a == null || b == null) return a == null && b == null
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime())
  if (a instanceof Uint8Array && b instanceof Uint8Array)
    return a.length === b.length && a.every((byte, i) => byte === b[i])
  const converter = type as Partial<Converter> | undefined
  return !!converter?.print && converter.print(a as never) === converter.print(b as never)
}
