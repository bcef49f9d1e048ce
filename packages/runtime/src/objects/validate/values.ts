import type { ValueKind, ValueType } from '../../core/facts.js'
import type { ProblemCode } from './problem.js'

const BITS: Partial<Record<ValueKind, bigint>> = { byte: 8n, short: 16n, int: 32n, long: 64n }
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i

/** What a value of this kind must be, if it is not. */
function expectationOf(kind: ValueKind, value: unknown): string | false {
  switch (kind) {
    case 'string':
    case 'boolean':
      return typeof value !== kind && `a ${kind}`
    case 'char':
      return (typeof value !== 'string' || value.length !== 1) && 'one character'
    case 'decimal':
      return (typeof value !== 'string' || !DECIMAL.test(value)) && 'a decimal number as a string'
    case 'byte':
    case 'short':
    case 'int':
      return !Number.isInteger(value) && 'an integer'
    case 'long':
    case 'bigint':
      return typeof value !== 'bigint' && 'a bigint'
    case 'float':
    case 'double':
      return typeof value !== 'number' && 'a number'
    case 'date':
      return (!(value instanceof Date) || Number.isNaN(value.getTime())) && 'a valid Date'
    case 'hex':
    case 'base64':
      return !(value instanceof Uint8Array) && 'a Uint8Array'
    default:
      return false
  }
}

/** Why an attribute cannot hold this value, as the rest of a sentence that starts with the attribute. */
export function faultOf(type: ValueType, value: unknown): [ProblemCode, string] | undefined {
  const refuse = (code: ProblemCode, expected: string): [ProblemCode, string] => [
    code,
    `must be ${expected}, but is ${show(value)}`,
  ]
  if (typeof type !== 'string') {
    if ('print' in type || type.some(({ name }) => name === value)) return undefined
    return refuse('wrong-type', `one of ${type.map(({ name }) => name).join(', ')}`)
  }
  const expected = expectationOf(type, value)
  if (expected) return refuse('wrong-type', expected)
  const bits = BITS[type]
  if (!bits) return undefined
  const limit = 1n << (bits - 1n)
  const fits = -limit <= (value as number) && (value as number) < limit
  return fits ? undefined : refuse('out-of-range', `from ${-limit} to ${limit - 1n}`)
}

export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value)
  return Object(value) === value && !(value instanceof Date) ? 'an object' : String(value)
}

/** A stand-in that is identical for values of an attribute that are the same. */
export function identityOf(type: ValueType | undefined, value: unknown): unknown {
  if (value != null && typeof type === 'object' && 'print' in type) return type.print(value as never)
  return value instanceof Date ? value.getTime() : value instanceof Uint8Array ? value.join() : value
}
