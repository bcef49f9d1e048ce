// The types that XML Schema itself defines. A model may name one as a base type without referring to XMLType.

import type { LiteralFacets } from '#runtime/common/values/simple-types'
import type { ValueKind } from '#runtime/core/descriptors'

export interface SchemaType extends LiteralFacets {
  readonly kind: ValueKind
  readonly whiteSpace?: 'replace' | 'collapse' | undefined
  readonly isQName?: boolean
  readonly item?: SchemaType | undefined
  /** Each regular expression has a description for error messages. */
  readonly patterns?: readonly (readonly [expression: string, expected: string])[]
}

const token = (expression?: string, expected?: string): SchemaType => ({
  kind: 'string',
  whiteSpace: 'collapse',
  ...(expression && { patterns: [[expression, expected!]] }),
})
const range = (kind: ValueKind, minInclusive?: string, maxInclusive?: string): SchemaType => ({
  kind,
  minInclusive,
  maxInclusive,
})

const NAME_PART = String.raw`_\p{L}\p{Nl}\p{Nd}\p{M}.\xB7\-`
const ncName = token(String.raw`[_\p{L}\p{Nl}][${NAME_PART}]*`, 'an XML name without a colon')
const nameToken = token(`[:${NAME_PART}]+`, 'made of the characters of XML names')

const YEAR = String.raw`-?\d{4,}`
const MONTH = '(0[1-9]|1[0-2])'
const DAY = String.raw`(0[1-9]|[12]\d|3[01])`
const TIME = String.raw`(([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?|24:00:00(\.0+)?)`
const moment = (expression: string, example: string) =>
  token(String.raw`${expression}(Z|[+-]\d\d:\d\d)?`, `of the form ${example}`)

const TYPES: Record<string, SchemaType> = {
  anySimpleType: { kind: 'object' },
  string: { kind: 'string' },
  normalizedString: { kind: 'string', whiteSpace: 'replace' },
  token: token(),
  anyURI: token(),
  language: token(String.raw`[a-zA-Z]{1,8}(-[a-zA-Z\d]{1,8})*`, 'a language tag such as en-GB'),
  Name: token(String.raw`[:_\p{L}\p{Nl}][:${NAME_PART}]*`, 'an XML name'),
  NCName: ncName,
  ID: ncName,
  IDREF: ncName,
  ENTITY: ncName,
  NMTOKEN: nameToken,
  IDREFS: { kind: 'object', item: ncName },
  ENTITIES: { kind: 'object', item: ncName },
  NMTOKENS: { kind: 'object', item: nameToken },
  QName: { ...token(), isQName: true },
  NOTATION: { ...token(), isQName: true },
  boolean: { kind: 'boolean' },
  decimal: { kind: 'decimal' },
  // Any facet gives these types a descriptor, which makes the writer print `INF` instead of Java's `Infinity`.
  float: { kind: 'float', whiteSpace: 'collapse' },
  double: { kind: 'double', whiteSpace: 'collapse' },
  byte: { kind: 'byte' },
  short: { kind: 'short' },
  int: { kind: 'int' },
  long: { kind: 'long' },
  integer: { kind: 'bigint' },
  positiveInteger: range('bigint', '1'),
  nonNegativeInteger: range('bigint', '0'),
  negativeInteger: range('bigint', undefined, '-1'),
  nonPositiveInteger: range('bigint', undefined, '0'),
  unsignedByte: range('short', '0', '255'),
  unsignedShort: range('int', '0', '65535'),
  unsignedInt: range('long', '0', '4294967295'),
  unsignedLong: range('bigint', '0', '18446744073709551615'),
  hexBinary: { kind: 'hex' },
  base64Binary: { kind: 'base64' },
  dateTime: moment(`${YEAR}-${MONTH}-${DAY}T${TIME}`, '2024-05-31T12:00:00Z'),
  date: moment(`${YEAR}-${MONTH}-${DAY}`, '2024-05-31'),
  time: moment(TIME, '12:00:00'),
  gYearMonth: moment(`${YEAR}-${MONTH}`, '2024-05'),
  gYear: moment(YEAR, '2024'),
  gMonthDay: moment(`--${MONTH}-${DAY}`, '--05-31'),
  gMonth: moment(`--${MONTH}`, '--05'),
  gDay: moment(`---${DAY}`, '---31'),
  duration: token(
    String.raw`-?P(?=.)(\d+Y)?(\d+M)?(\d+D)?(T(?=.)(\d+H)?(\d+M)?(\d+(\.\d+)?S)?)?`,
    'a duration such as P1DT12H',
  ),
}

/** By name in lower case. */
export const SCHEMA_TYPES = new Map(Object.entries(TYPES).map(([name, type]) => [name.toLowerCase(), type]))
