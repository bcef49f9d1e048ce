import type { EnumLiteral, Feature, ValueKind, ValueType } from '../../core/descriptors.js'
import { printDate } from './dates.js'
import { faultOfKind } from './faults.js'
import { expected, parseValue, toFloat } from './parse.js'

/** Converts the values of one type to and from their text in files. Both methods throw for an invalid value. */
export interface Codec {
  parse(text: string): unknown
  print(value: unknown): string
}

export function codecOf(type: ValueType): Codec {
  if (typeof type === 'string')
    return { parse: (text) => parseValue(type, text), print: (value) => printValue(type, value) }
  if (!('parse' in type)) return enumCodec(type)
  return { parse: (text) => type.parse(text), print: (value) => printValue('string', type.print(value as never)) }
}

/** Where literals share a spelling, the first wins, as in EMF. A name is read too, unless it is another's spelling. */
function enumCodec(literals: readonly EnumLiteral[]): Codec {
  const names = new Map<string, string>(literals.map(({ name }) => [name, name]))
  for (const { name, literal } of [...literals].reverse()) names.set(literal, name)
  const spellings = new Map<unknown, string>(literals.map(({ name, literal }) => [name, literal]))
  const oneOf = (key: 'name' | 'literal') => expected(`one of ${literals.map((each) => each[key]).join(', ')}`)
  return {
    parse: (text) => names.get(text) ?? names.get(text.trim()) ?? oneOf('literal'),
    print: (value) => spellings.get(value) ?? oneOf('name'),
  }
}

const HEXADECIMAL = /^\s*(-?)(?:0x|#)([\da-f]+)\s*$/i

/** Extends a codec with the spellings that a tool's own Java converter accepts for the feature. */
export function withSpellings(codec: Codec, { spellings, ownConverter }: Feature): Codec {
  if (!spellings && !ownConverter) return codec
  const parse = (text: string) => {
    if (spellings && Object.hasOwn(spellings, text)) return codec.parse(spellings[text]!)
    try {
      return codec.parse(text)
    } catch (error) {
      const [, sign, digits] = (ownConverter && HEXADECIMAL.exec(text)) || []
      if (!digits) throw error
      return codec.parse(`${sign}${BigInt(`0x${digits}`)}`)
    }
  }
  return { parse, print: codec.print }
}

/** Prints a value as EMF does. Throws for one that could not be read back. */
export function printValue(kind: ValueKind, value: unknown): string {
  const fault = faultOfKind(kind, value)
  if (fault) expected(fault.code === 'out-of-range' ? `a value that is ${fault.expected}` : fault.expected)
  switch (kind) {
    case 'double':
      return printDouble(value as number)
    case 'float':
      return printDouble(toFloat(value as number))
    case 'char':
      return `${(value as string).charCodeAt(0)}`
    case 'date':
      return printDate(value as Date)
    case 'hex':
      return printBytes(value as Uint8Array, (byte) => byte.toString(16).padStart(2, '0')).toUpperCase()
    case 'base64':
      return btoa(printBytes(value as Uint8Array, (byte) => String.fromCharCode(byte)))
    case 'object':
    case 'featureMap':
      return typeof value === 'string' ? value : expected('text')
    default:
      return `${value}`
  }
}

/** Java keeps a decimal point, and turns to an exponent outside 0.001 to 10,000,000. */
function printDouble(value: number): string {
  if (!Number.isFinite(value)) return `${value}`
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0'
  const size = Math.abs(value)
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(value) ? `${value}.0` : `${value}`
  const [digits, exponent] = value.toExponential().split('e')
  return `${digits}${digits!.includes('.') ? '' : '.0'}E${Number(exponent)}`
}

function printBytes(bytes: Uint8Array, printByte: (byte: number) => string): string {
  return Array.from(bytes, printByte).join('')
}
