import type { ValueKind } from '../core/facts.js'
import { printDate } from './dates.js'
import { expected, parseValue } from './parse.js'

/** Spells a value as EMF does. Throws for one that could not be read back. */
export function printValue(kind: ValueKind, value: unknown): string {
  switch (kind) {
    case 'boolean':
      return typeof value === 'boolean' ? `${value}` : expected('true or false')
    case 'byte':
    case 'short':
    case 'int':
    case 'long':
    case 'bigint':
    case 'decimal':
      return `${parseValue(kind, String(value))}`
    case 'double':
      return typeof value === 'number' ? printDouble(value) : expected('a number')
    case 'float':
      return printDouble(parseValue(kind, printValue('double', value)) as number)
    case 'char':
      return typeof value === 'string' && value.length === 1 ? `${value.charCodeAt(0)}` : expected('one character')
    case 'date':
      return value instanceof Date ? printDate(value) : expected('a Date')
    case 'hex':
      return printBytes(value, (byte) => byte.toString(16).padStart(2, '0')).toUpperCase()
    case 'base64':
      return btoa(printBytes(value, (byte) => String.fromCharCode(byte)))
    default:
      return typeof value === 'string' ? value : expected('text')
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

function printBytes(value: unknown, printByte: (byte: number) => string): string {
  return value instanceof Uint8Array ? Array.from(value, printByte).join('') : expected('a Uint8Array')
}
