import type { EnumLiteral, ValueType } from '../../core/descriptors.js'
import { expected, parseValue } from './parse.js'
import { printValue } from './print.js'

/** Turns the values of one type to and from their spelling in files. Both throw for what the type does not have. */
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
