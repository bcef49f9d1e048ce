// Values as people type and read them. Files spell a few kinds otherwise: `1.0` for 1, and `65` for A.

import type { ValueType } from '../core/descriptors.js'
import { codecOf, type Codec } from '../common/values/codec.js'
import { expected } from '../common/values/parse.js'

export function formCodecOf(type: ValueType): Codec {
  const { parse, print } = codecOf(type)
  if (type === 'char') return { parse: (text) => (text.length === 1 ? text : expected('one character')), print: String }
  if (Array.isArray(type)) return { parse: (text) => (isLiteral(type, text) ? text : parse(text)), print: String }
  return { parse, print: typeof type !== 'string' || ['date', 'hex', 'base64'].includes(type) ? print : String }
}

function isLiteral(literals: readonly { name: string }[], text: string): boolean {
  return literals.some(({ name }) => name === text)
}
