import type { ValueKind } from '../../core/descriptors.js'
import { parseDate } from './dates.js'

/** Java's integer types: the smallest value, whose negation is one past the largest. */
export const SMALLEST = { byte: -128, short: -32_768, int: -2_147_483_648, long: -9_223_372_036_854_775_808n }

/** The most digits that `toPrecision` gives. */
const EXACT_DIGITS = 100
const INTEGER = /^[+-]?\d+$/
export const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/

/** Reads a value as EMF spells it. Throws an error whose message says what was expected. */
export function parseValue(kind: ValueKind, text: string): unknown {
  switch (kind) {
    case 'boolean':
      return parseBoolean(text.trim())
    case 'byte':
    case 'short':
    case 'int':
      // Adding zero turns -0 into 0.
      return inRange(Number(matching(INTEGER, text, 'an integer')) + 0, SMALLEST[kind])
    case 'long':
      return inRange(BigInt(matching(INTEGER, text, 'an integer')), SMALLEST.long)
    case 'bigint':
      return BigInt(matching(INTEGER, text, 'an integer'))
    case 'double':
      return parseDouble(text.trim())
    case 'float':
      return parseFloat32(text.trim())
    case 'decimal':
      return matching(DECIMAL, text, 'a decimal number')
    case 'char':
      return parseChar(text)
    case 'date':
      return parseDate(text.trim())
    case 'hex':
      return parseHex(text)
    case 'base64':
      return parseBase64(text)
    default:
      return text
  }
}

export function expected(what: string): never {
  throw new RangeError(`expected ${what}`)
}

function matching(pattern: RegExp, text: string, what: string): string {
  const trimmed = text.trim()
  return pattern.test(trimmed) ? trimmed : expected(what)
}

function inRange<T extends number | bigint>(value: T, smallest: T): T {
  if (value >= smallest && value < -smallest) return value
  return expected(`an integer from ${smallest} to ${-BigInt(smallest) - 1n}`)
}

/** XML Schema also spells booleans as 1 and 0. */
function parseBoolean(text: string): boolean {
  return /^(true|1)$/i.test(text) || (!/^(false|0)$/i.test(text) && expected('true or false'))
}

function parseDouble(text: string): number {
  if (DECIMAL.test(text)) return Number(text)
  if (/^[+-]?NaN$/.test(text)) return NaN
  if (/^[+-]?(Infinity|INF)$/.test(text)) return text.startsWith('-') ? -Infinity : Infinity
  return Number(matching(DECIMAL, text.replace(/[fd]$/i, ''), 'a number'))
}

/** Avoids double rounding: as a double, a long decimal may land exactly between two floats, and then round wrongly. */
function parseFloat32(text: string): number {
  const value = parseDouble(text)
  // Such a text has at most six digits, which a float holds exactly.
  if (text.length <= 7 && text.includes('.') && Math.abs(value) >= 1e-6 && Math.abs(value) < 1e6) return value
  const float = Math.fround(value)
  const other = 2 * value - float
  if (value === float || Math.fround(other) !== other || !Number.isFinite(float)) return toFloat(value)
  const digitsOf = (number: string) =>
    number
      .replace(/e.*/i, '')
      .replace(/\D/g, '')
      .replace(/^0+|0+$/g, '')
  const [written, middle] = [digitsOf(text), digitsOf(value.toPrecision(EXACT_DIGITS))]
  return toFloat(written !== middle && written > middle === Math.abs(other) > Math.abs(float) ? other : float)
}

/** The shortest decimal that names the same 32-bit float, which is how Java prints one. */
export function toFloat(value: number): number {
  const float = Math.fround(value)
  if (!Number.isFinite(float) || (Number.isInteger(float) && Math.abs(float) <= 2 ** 24)) return float
  // A float of ordinary size has six digits exactly, so a shorter decimal shows as one of six.
  for (let digits = Math.abs(float) < 1e-37 ? 2 : 6; digits < 9; digits++) {
    const short = Number(float.toPrecision(digits))
    if (Math.fround(short) === float) return short
  }
  return Number(float.toPrecision(9))
}

/** EMF writes a character as its code, and also reads the character itself where that is no digit. */
function parseChar(text: string): string {
  if (/^\d+$/.test(text) && Number(text) <= 0xffff) return String.fromCharCode(Number(text))
  return text.length === 1 ? text : expected('one character or its code')
}

function parseHex(text: string): Uint8Array {
  const digits = matching(/^[\da-f]*$/i, text, 'hexadecimal digits')
  if (digits.length % 2) expected('two hexadecimal digits for each byte')
  return Uint8Array.from({ length: digits.length / 2 }, (_, i) => parseInt(digits.slice(2 * i, 2 * i + 2), 16))
}

function parseBase64(text: string): Uint8Array {
  try {
    return Uint8Array.from(atob(text), (char) => char.charCodeAt(0))
  } catch {
    return expected('Base64')
  }
}
