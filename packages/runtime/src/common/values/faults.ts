// What each type can hold. `validate` reports and saving refuses by this one rule, so no value is changed silently.

import type { ValueKind, ValueType } from '../../core/descriptors.js'
import { DECIMAL, SMALLEST } from './parse.js'

export interface ValueFault {
  readonly code: 'wrong-type' | 'out-of-range'
  /** What the value must be, such as `an integer`. */
  readonly expected: string
}

const LARGEST_FLOAT = 3.4028235e38

export const wrongType = (expected: string): ValueFault => ({ code: 'wrong-type', expected })
export const outOfRange = (expected: string): ValueFault => ({ code: 'out-of-range', expected })

/** Why an attribute of this type cannot hold the value, if it cannot. */
export function faultOf(type: ValueType, value: unknown): ValueFault | undefined {
  if (typeof type === 'string') return faultOfKind(type, value)
  if (!('print' in type))
    return type.some(({ name }) => name === value)
      ? undefined
      : wrongType(`one of ${type.map(({ name }) => name).join(', ')}`)
  try {
    if (typeof type.print(value as never) === 'string') return undefined
  } catch {
    // Reported below, like a result that is no text.
  }
  return wrongType('a value that the print function of its type turns into text')
}

export function faultOfKind(kind: ValueKind, value: unknown): ValueFault | undefined {
  switch (kind) {
    case 'string':
    case 'boolean':
      return typeof value === kind ? undefined : wrongType(`a ${kind}`)
    case 'char':
      return typeof value === 'string' && value.length === 1 ? undefined : wrongType('one character')
    case 'decimal':
      return typeof value === 'string' && DECIMAL.test(value) ? undefined : wrongType('a decimal number as a string')
    case 'byte':
    case 'short':
    case 'int':
      return Number.isInteger(value) ? rangeFault(value as number, SMALLEST[kind]) : wrongType('an integer')
    case 'long':
      return typeof value === 'bigint' ? rangeFault(value, SMALLEST.long) : wrongType('a bigint')
    case 'bigint':
      return typeof value === 'bigint' ? undefined : wrongType('a bigint')
    case 'float':
      return typeof value === 'number' ? floatFault(value) : wrongType('a number')
    case 'double':
      return typeof value === 'number' ? undefined : wrongType('a number')
    case 'date':
      return value instanceof Date && !Number.isNaN(value.getTime()) ? dateFault(value) : wrongType('a valid Date')
    case 'hex':
    case 'base64':
      return value instanceof Uint8Array ? undefined : wrongType('a Uint8Array')
    default:
      return undefined
  }
}

function rangeFault<T extends number | bigint>(value: T, smallest: T): ValueFault | undefined {
  if (value >= smallest && value < -smallest) return undefined
  return outOfRange(`from ${smallest} to ${-BigInt(smallest) - 1n}`)
}

/** Rounding to 32 bits is what a float is; turning into zero or infinity is not. */
function floatFault(value: number): ValueFault | undefined {
  const float = Math.fround(value)
  const isLost = Number.isFinite(value) && value !== 0 && (float === 0 || !Number.isFinite(float))
  return isLost ? outOfRange(`0 or of a size from 1.4e-45 to ${LARGEST_FLOAT}`) : undefined
}

/** EMF's date format cannot express a year before 0. */
function dateFault(date: Date): ValueFault | undefined {
  return date.getTime() >= 0 || date.getFullYear() >= 0 ? undefined : outOfRange('in the year 0 or later')
}
