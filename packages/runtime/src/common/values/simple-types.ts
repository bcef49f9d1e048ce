// The simple types of XML Schema: facets, lists and unions.

import type { Converter, ValueType } from '../../core/descriptors.js'
import type { SimpleType } from '../../core/xml-descriptors.js'
import { codecOf } from './codec.js'
import { faultOf, outOfRange, wrongType, type ValueFault } from './faults.js'
import { expected } from './parse.js'

/** The facets that the compiler passes on as they are. */
export interface LiteralFacets {
  readonly enumeration?: readonly string[]
  readonly minLength?: number
  readonly maxLength?: number
  readonly minInclusive?: string
  readonly minExclusive?: string
  readonly maxInclusive?: string
  readonly maxExclusive?: string
  readonly totalDigits?: number
  readonly fractionDigits?: number
}

/** The facets of a type and of its base types. Bounds are of numbers, as text. */
export interface Facets extends LiteralFacets, Pick<SimpleType, 'whiteSpace' | 'isQName'> {
  readonly type: ValueType
  readonly item?: RestrictedType
  readonly members?: readonly RestrictedType[]
  /** A value must match all, each with its source text in the schema, for messages. */
  readonly patterns?: readonly (readonly [expression: string, written: string])[]
}

/** As a converter, it reads a list to an array, and a union to a value of the first member that takes the text. */
export interface RestrictedType extends SimpleType, Converter {
  readonly type: ValueType
}

const BOUNDS = [
  ['minInclusive', 'at least', (order: number) => order >= 0],
  ['minExclusive', 'more than', (order: number) => order > 0],
  ['maxInclusive', 'at most', (order: number) => order <= 0],
  ['maxExclusive', 'less than', (order: number) => order < 0],
] as const

export function normalize(text: string, whiteSpace: SimpleType['whiteSpace']): string {
  if (!whiteSpace || !/[ \t\r\n]/.test(text)) return text
  return whiteSpace === 'replace' ? text.replace(/[\t\r\n]/g, ' ') : wordsOf(text).join(' ')
}

export function wordsOf(text: string): string[] {
  return text.match(/[^ \t\r\n]+/g) ?? []
}

export function simpleType(facets: Facets): RestrictedType {
  const { type, item, members, whiteSpace, isQName } = facets
  let patterns: RegExp[] | undefined
  const takes = (member: RestrictedType, value: unknown) => !faultOf(member.type, value) && !member.faultOf(value)

  function parse(text: string): unknown {
    if (item) return Object.freeze(wordsOf(text).map(item.parse))
    if (!members || type !== 'object') return codecOf(type).parse(normalize(text, whiteSpace))
    return readAsMember(members, text)?.value ?? text
  }

  function print(value: unknown): string {
    if (item && Array.isArray(value)) return value.map((each) => printItem(item, each)).join(' ')
    if (type !== 'object') return printInSchema(type, value)
    if (typeof value === 'string') return value
    const member = members?.find((each) => takes(each, value)) ?? members?.find((each) => !faultOf(each.type, value))
    return member ? member.print(value as never) : expected(item ? 'an array' : 'a value of one of its member types')
  }

  function faultOfValue(value: unknown): ValueFault | undefined {
    if (type === 'object' && !item && !members) return undefined
    let text: string
    try {
      text = print(value)
      if (item && typeof value === 'string') value = parse(value)
    } catch {
      return undefined
    }
    if (item) for (const each of value as unknown[]) if (item.faultOf(each)) return listOf(item.faultOf(each)!)
    if (members && !readAsMember(members, text)) return wrongType('a value of one of the member types of its union')
    // A number has many spellings, and only one of them need match.
    if (typeof value === 'string' || item) {
      patterns ??= facets.patterns?.map(([expression]) => new RegExp(`^(?:${expression})$`, 'u')) ?? []
      const broken = patterns.findIndex((pattern) => !pattern.test(text))
      if (broken >= 0) return wrongType(facets.patterns![broken]![1])
    }
    const { enumeration } = facets
    const isListed = (each: string) => each === text || (isNumeric(type) && compare(text, each) === 0)
    if (enumeration && !enumeration.some(isListed)) return wrongType(`one of ${enumeration.join(', ')}`)
    return lengthFault(facets, value) ?? (isNumeric(type) ? numberFault(facets, text) : undefined)
  }

  return { type, whiteSpace, isQName, holdsQNames: item?.isQName, isUntyped: true, parse, print, faultOf: faultOfValue }
}

/** Prints a value as XML Schema does, which differs from Java only for infinity. */
function printInSchema(type: ValueType, value: unknown): string {
  const text = codecOf(type).print(value)
  return typeof value === 'number' ? text.replace('Infinity', 'INF') : text
}

function printItem(item: RestrictedType, value: unknown): string {
  const text = item.print(value as never)
  return /^$|[ \t\r\n]/.test(text) ? expected('items that are not empty and hold no blanks') : text
}

function readAsMember(members: readonly RestrictedType[], text: string): { value: unknown } | undefined {
  for (const member of members)
    try {
      const value = member.parse(text)
      if (!member.faultOf(value)) return { value }
    } catch {
      // The next member may take it.
    }
  return undefined
}

const listOf = (fault: ValueFault): ValueFault => ({ ...fault, expected: `a list whose items are ${fault.expected}` })

function isNumeric(type: ValueType): boolean {
  return ['byte', 'short', 'int', 'long', 'bigint', 'float', 'double', 'decimal'].includes(type as string)
}

function lengthFault({ minLength = 0, maxLength = Infinity }: Facets, value: unknown): ValueFault | undefined {
  if (!minLength && maxLength === Infinity) return undefined
  const length = typeof value === 'string' ? [...value].length : (value as ArrayLike<unknown>).length
  if (!(length < minLength || length > maxLength)) return undefined
  const limit = length < minLength ? `at least ${minLength}` : `at most ${maxLength}`
  return outOfRange(`of length ${minLength === maxLength ? minLength : limit}`)
}

function numberFault(facets: Facets, text: string): ValueFault | undefined {
  for (const [facet, words, holds] of BOUNDS)
    if (facets[facet] !== undefined && !holds(compare(text, facets[facet])))
      return outOfRange(`${words} ${facets[facet]}`)
  const { totalDigits = Infinity, fractionDigits = Infinity } = facets
  const [whole, fraction] = digitsOf(text) ?? ['', '']
  if (fraction.length > fractionDigits) return outOfRange(`of at most ${fractionDigits} digits after the point`)
  const digits = (whole + fraction).replace(/^[+-]?0*/, '')
  return digits.length > totalDigits ? outOfRange(`of at most ${totalDigits} digits`) : undefined
}

function digitsOf(text: string): [whole: string, fraction: string] | undefined {
  const [, whole, fraction = ''] = /^([+-]?\d*)(?:\.(\d*))?$/.exec(text) ?? []
  return whole === undefined ? undefined : [whole, fraction.replace(/0+$/, '')]
}

/** Compares two numbers given as text. It is exact for decimals of any length. */
function compare(left: string, right: string): number {
  const [ours, theirs] = [digitsOf(left), digitsOf(right)]
  const toNumber = (text: string) => Number(text.replace('INF', 'Infinity'))
  if (!ours || !theirs) return toNumber(left) === toNumber(right) ? 0 : toNumber(left) - toNumber(right)
  const places = Math.max(ours[1].length, theirs[1].length) + 1
  const scaled = ([whole, fraction]: [string, string]) => BigInt(whole + fraction.padEnd(places, '0'))
  return Number(scaled(ours) - scaled(theirs))
}
