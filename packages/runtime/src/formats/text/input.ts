import { show } from '../../core/labels.js'
import { LoadError } from '../../documents/errors.js'
import { MAX_SIZE } from '../../documents/limits.js'
import { Source, tooLarge } from '../../documents/source.js'
import { EncodingError } from './decode.js'

/** Refuses input that is too large or cannot be decoded, also when loading is lenient. */
export function piecesOf(input: string | Uint8Array, decode: (bytes: Uint8Array) => string[], uri?: string): string[] {
  if ((input as unknown) instanceof ArrayBuffer) input = new Uint8Array(input as unknown as ArrayBuffer)
  if (typeof input !== 'string' && !(ArrayBuffer.isView(input) && input.BYTES_PER_ELEMENT === 1))
    throw new TypeError(`Pass the content of a document, as a string or a Uint8Array, not ${show(input)}`)
  if (input.length > MAX_SIZE) throw tooLarge(uri)
  if (typeof input === 'string') return [input.startsWith('\ufeff') ? input.slice(1) : input]
  try {
    return decode(input)
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error
    throw new LoadError([new Source([error.before], uri).problemAt('encoding', error.message, error.before.length)])
  }
}
