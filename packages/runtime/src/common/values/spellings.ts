import type { Feature } from '../../core/descriptors.js'
import type { Codec } from './codec.js'

const HEXADECIMAL = /^\s*(-?)(?:0x|#)([\da-f]+)\s*$/i

/** Makes a codec also read what only the Java of the feature's tool would. */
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
