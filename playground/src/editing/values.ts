// The values of attributes as text, for typing them and for carrying them over to another type.

import { EEnum, type EStructuralFeature } from 'unplugin-ecore/ecore'

/** By Java's name of the type. Each gives `undefined` for text that is no such value. */
const PARSERS: [instanceClass: RegExp, kind: string, parse: (text: string) => unknown][] = [
  [/^(java\.lang\.)?(byte|short|int|integer)$/i, 'whole number', (text) => (isWhole(text) ? +text : undefined)],
  [/^(java\.lang\.)?long$|BigInteger$/i, 'whole number', (text) => (isWhole(text) ? BigInt(text) : undefined)],
  [/^(java\.lang\.)?(float|double)$/i, 'number', (text) => unlessNaN(Number(text))],
  [/^java\.util\.Date$/, 'date', (text) => unlessNaN(new Date(text))],
  [/^(java\.lang\.)?boolean$/i, 'boolean', (text) => [true, false].find((value) => `${value}` === text)],
  [/^byte\[]$/, 'list of bytes', (text) => Uint8Array.from(text.split(','), Number)],
]

const isWhole = (text: string) => /^\s*[-+]?\d+\s*$/.test(text)
const unlessNaN = (value: number | Date) => (Number.isNaN(+value) ? undefined : value)

export function printValue(value: unknown): string {
  return value instanceof Date ? value.toISOString() : String(value)
}

export function parseValue({ eType }: EStructuralFeature, text: string): unknown {
  if (eType instanceof EEnum) return eType.eLiterals.find(({ name }) => name === text)?.name
  const [, kind, parse = String] = PARSERS.find(([pattern]) => pattern.test(eType?.instanceClassName ?? '')) ?? []
  const value = parse(text)
  if (value === undefined) throw new Error(`${text} is no ${kind}`)
  return value
}
