import type { DataType } from '../compiler/model/types.js'
import type { SchemaType } from '../compiler/schema/schema-types.js'
import { simpleTypeOf } from '../compiler/schema/simple-types.js'

const LEAST = ['minLength', 'minInclusive', 'minExclusive'] as const
const MOST = ['maxLength', 'maxInclusive', 'maxExclusive', 'totalDigits', 'fractionDigits'] as const

/** Whether the facets from an XML Schema may refuse a value that they took. A type that is only text or any value has none. */
export function hasStricterFacets(old: DataType | string, now: DataType | string): boolean {
  if (typeof now === 'string') return false
  return isStricter(typeof old === 'string' ? undefined : simpleTypeOf(old), simpleTypeOf(now))
}

function isStricter(before: SchemaType | undefined, after: SchemaType): boolean {
  // A bound that is missing, or is no number, compares as NaN.
  const narrows = (key: (typeof LEAST | typeof MOST)[number], sign: number) =>
    after[key] !== undefined &&
    after[key] !== before?.[key] &&
    !(sign * (Number(before?.[key]) - Number(after[key])) > 0)
  return (
    LEAST.some((key) => narrows(key, 1)) ||
    MOST.some((key) => narrows(key, -1)) ||
    !!after.patterns?.some(([pattern]) => !before?.patterns?.some(([earlier]) => earlier === pattern)) ||
    (!!after.enumeration && !before?.enumeration?.every((value) => after.enumeration!.includes(value))) ||
    (!!after.item && isStricter(before?.item, after.item))
  )
}
