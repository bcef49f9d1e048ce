import type { ValueKind } from '../../core/descriptors.js'
import { printDate } from './dates.js'
import { faultOfKind } from './faults.js'
import { expected, toFloat } from './parse.js'

/** Spells a value as EMF does. Throws for one that could not be read back. */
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
