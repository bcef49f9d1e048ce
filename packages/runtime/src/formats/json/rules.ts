// How values are spelled in JSON, and the rules that the writer and the patcher share.

import { messageOf } from '../../common/errors.js'
import { codecOf } from '../../common/values/codec.js'
import { printDate } from '../../common/values/dates.js'
import { expected } from '../../common/values/parse.js'
import { getValue } from '../../core/access.js'
import type { EnumLiteral } from '../../core/descriptors.js'
import type { EObject } from '../../core/eobject.js'
import { layoutOf, type ClassLayout, type Field } from '../../documents/class-layout.js'
import { idOf } from '../../documents/ids.js'
import { LEFT_OUT, type Saver } from '../../documents/saving/saver.js'
import { unescapeUri } from '../../common/uri.js'
import { isPlaceholder } from '../../objects/placeholder.js'
import { isReserved, keyOf, mapFieldsOf, REFERENCE_KEY } from './conventions.js'
import type { JsonNode } from './parse.js'

export function checkedKeyOf(saver: Saver, owner: EObject, layout: ClassLayout, field: Field): string {
  const key = keyOf(layout, field)
  if (isReserved(key)) saver.refuse(owner, `the format keeps the name of ${field.label} for its own use`)
  return key
}

/** The JSON for one value of an attribute. */
export function printValue(saver: Saver, owner: EObject, field: Field, value: unknown): string {
  if (value == null) return 'null'
  if (field.type !== 'object') {
    const spelling = saver.print(owner, field, value)
    // emfjson-jackson ignores the time zone, so dates are written in UTC.
    return jsonOf(field, field.type === 'date' ? printDate(value as Date, 0) : spelling)
  }
  try {
    return printAny(value)
  } catch (error) {
    return saver.refuse(owner, `${field.label} has a wrong value: ${messageOf(error)}`)
  }
}

/** The format leaves containers out. One that is not loaded is written, since it would otherwise be lost. */
export function containerFieldOf(saver: Saver, root: EObject, layout: ClassLayout): Field | undefined {
  return root.$$container && isPlaceholder(root.$$container) ? saver.containerFieldOf(root, layout) : undefined
}

export interface PlainMap {
  readonly keys: readonly string[]
  readonly valueField: Field
}

/** A list of children as a JSON object, unless they are no entries of a map, or that would lose something of them. */
export function plainMapOf(saver: Saver, field: Field, entries: readonly EObject[]): PlainMap | undefined {
  const layout = entries[0] && layoutOf(entries[0].$$class)
  const fields = layout?.key === field.target && mapFieldsOf(layout)
  if (!layout || !fields || !fields.every((each) => layout.persistent.includes(each))) return undefined
  if (!entries.every((entry) => entry?.$$class === layout.info)) return undefined
  const [keyField, valueField] = fields
  const keys = entries.map((entry) => getValue(entry, keyField.feature))
  const isPlain = (entry: EObject, i: number) =>
    typeof keys[i] === 'string' &&
    idOf(entry) === undefined &&
    !saver.isElsewhere(entry) &&
    layout.persistent.every((each) => fields.includes(each) || saver.valueOf(entry, each) === LEFT_OUT) &&
    !(valueField.feature.setFlag && saver.valueOf(entry, valueField) === LEFT_OUT)
  return entries.every(isPlain) && new Set(keys).size === keys.length
    ? { keys: keys as string[], valueField }
    : undefined
}

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/
const HEX = /^\s*[\da-f]*\s*$/i
const BASE64 = /^(?=(?:....)+$)[\dA-Za-z+/]+={0,2}$/
const NUMERIC = /* @__PURE__ */ new Set<unknown>([
  'byte',
  'short',
  'int',
  'long',
  'bigint',
  'float',
  'double',
  'decimal',
])
const INTEGRAL = /* @__PURE__ */ new Set<unknown>(['byte', 'short', 'int', 'long', 'bigint'])
/** The deepest nesting of arrays and objects in an attribute that takes any value. */
const DEEPEST_VALUE = 500

/** The JSON for an attribute's value, given its spelling in XMI. What no JSON number can be, such as NaN, is text. */
export function jsonOf({ type }: Field, spelling: string): string {
  if (type === 'boolean' || (NUMERIC.has(type) && NUMBER.test(spelling))) return spelling
  return JSON.stringify(type === 'char' ? String.fromCharCode(Number(spelling)) : spelling)
}

/** The spelling in XMI of a scalar. Jackson has a character as itself, bytes in Base64, and may count milliseconds. */
export function spellingOf({ type }: Field, { kind, text }: JsonNode): string {
  if (type === 'char' && kind === 'string' && text.length === 1) return `${text.charCodeAt(0)}`
  if (kind === 'number' && INTEGRAL.has(type)) return text.replace(/\.0+$/, '')
  if (type === 'hex' && !HEX.test(text) && BASE64.test(text)) return codecOf('hex').print(codecOf('base64').parse(text))
  const isTime = type === 'date' && kind === 'number' && /^-?\d{1,13}$|^\d{14,15}$/.test(text)
  return isTime ? printDate(new Date(Number(text))) : text
}

/** In a list, Java refers to a literal of an enum as it would to an object. */
export function literalReferredTo({ type }: Field, { children }: JsonNode): string | undefined {
  const [{ key, text } = { key: '', text: '' }] = children
  if (!Array.isArray(type) || children.length !== 1 || key !== REFERENCE_KEY) return undefined
  const name = unescapeUri(text.slice(text.lastIndexOf('/') + 1))
  return (type as readonly EnumLiteral[]).find((each) => each.name === name)?.literal
}

/** The JSON for the value of an attribute that takes anything. Throws unless it would come back the same. */
export function printAny(value: unknown, depth = 0): string {
  if (depth > DEEPEST_VALUE) expected(`a value without cycles, at most ${DEEPEST_VALUE} levels deep`)
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return JSON.stringify(value)
  if (typeof value === 'bigint') return `${value}`
  // With an exponent, a large number does not come back as a `bigint`.
  if (typeof value === 'number' && Number.isFinite(value))
    return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : `${value}`
  if (Array.isArray(value)) return `[${Array.from(value, (item) => printAny(item, depth + 1)).join(', ')}]`
  if (typeof value !== 'object' || (Object.getPrototypeOf(value) ?? Object.prototype) !== Object.prototype)
    expected('a value that JSON can hold')
  const members = Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${printAny(item, depth + 1)}`)
  return `{${members.join(', ')}}`
}

/** An integer that a number would round becomes a `bigint`. */
export function parseAny({ kind, text, children }: JsonNode, depth = 0): unknown {
  if (depth > DEEPEST_VALUE) expected(`a value at most ${DEEPEST_VALUE} levels deep`)
  if (kind === 'string') return text
  if (kind === 'array') return children.map((child) => parseAny(child, depth + 1))
  if (kind === 'object') return Object.fromEntries(children.map((child) => [child.key, parseAny(child, depth + 1)]))
  const value: unknown = JSON.parse(text)
  return /^-?\d+$/.test(text) && !Number.isSafeInteger(value) ? BigInt(text) : value
}
