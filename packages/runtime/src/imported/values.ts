// The values of attributes, to and from what JSON can hold.

import type { ValueType } from '../core/descriptors.js'

export interface Packing {
  pack(value: never): unknown
  unpack(packed: never): unknown
}

const AS_IS: Packing = { pack: (value) => value, unpack: (packed) => packed }
const BIG: Packing = { pack: String, unpack: BigInt }
const DATE: Packing = { pack: Number, unpack: (time: number) => new Date(time) }

const FRACTIONAL: Packing = {
  pack: (value: number) => (Object.is(value, -0) ? '-0' : Number.isFinite(value) ? value : `${value}`),
  unpack: Number,
}

const BYTES: Packing = {
  pack: (bytes: Uint8Array) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')),
  unpack(base64: string) {
    const text = atob(base64)
    return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index))
  },
}

/** A file in JSON can give any value. All but text, booleans and null are packed with the name of their kind. */
const ANY: Packing = {
  pack(value: unknown): unknown {
    if (typeof value === 'bigint') return ['bigint', `${value}`]
    if (typeof value === 'number') return ['number', FRACTIONAL.pack(value as never)]
    if (typeof value !== 'object' || !value) return value
    if (Array.isArray(value)) return ['array', value.map((item) => ANY.pack(item as never))]
    return ['object', Object.entries(value).map(([key, item]) => [key, ANY.pack(item as never)])]
  },
  unpack(packed: unknown): unknown {
    if (!Array.isArray(packed)) return packed
    const [kind, content] = packed as [string, never[]]
    if (kind === 'array') return content.map(ANY.unpack)
    if (kind === 'object') return Object.fromEntries(content.map((entry) => [entry[0], ANY.unpack(entry[1])]))
    return (kind === 'bigint' ? BIG : FRACTIONAL).unpack(content as never)
  },
}

export function packingOf(type: ValueType): Packing {
  switch (type) {
    case 'long':
    case 'bigint':
      return BIG
    case 'float':
    case 'double':
      return FRACTIONAL
    case 'date':
      return DATE
    case 'hex':
    case 'base64':
      return BYTES
    case 'object':
      return ANY
    default:
      return typeof type === 'object' && 'parse' in type
        ? { pack: (value) => type.print(value), unpack: (text) => type.parse(text) }
        : AS_IS
  }
}
