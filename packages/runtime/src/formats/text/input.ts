import { show } from '../../core/labels.js'
import { LoadError } from '../../common/errors.js'
import { MAX_SIZE } from '../../common/limits.js'
import { Source, tooLarge, type Encoding, type Pinpoint } from '../../common/text/source.js'
import { EncodingError, isWestern } from '../../common/text/decode.js'

export interface Decoding {
  decode(bytes: Uint8Array): string[]
  encodingOf(input: string | Uint8Array): string
  readonly pinpoint?: Pinpoint
}

/** Refuses input that is too large or cannot be decoded, also when loading is lenient. */
export function sourceOf(input: string | Uint8Array, uri: string | undefined, decoding: Decoding): Source {
  if ((input as unknown) instanceof ArrayBuffer) input = new Uint8Array(input as unknown as ArrayBuffer)
  if (typeof input !== 'string' && !(ArrayBuffer.isView(input) && input.BYTES_PER_ELEMENT === 1))
    throw new TypeError(`Pass the content of a document, as a string or a Uint8Array, not ${show(input)}`)
  if (input.length > MAX_SIZE) throw tooLarge(uri)
  try {
    const pieces =
      typeof input === 'string' ? [input.startsWith('\ufeff') ? input.slice(1) : input] : decoding.decode(input)
    return Object.assign(new Source(pieces, uri, decoding.pinpoint), {
      encoding: describe(input, decoding.encodingOf(input)),
    })
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error
    throw new LoadError([new Source([error.before], uri).problemAt('encoding', error.message, error.before.length)])
  }
}

function describe(input: string | Uint8Array, name: string): Encoding {
  if (typeof input === 'string') return { name, hasMark: input.startsWith('\ufeff') }
  if (name.startsWith('utf-')) return { name, hasMark: input[0]! >= 0xef }
  return name === 'ascii' || isWestern(name)
    ? { name, hasMark: false }
    : { name, hasMark: false, bytes: new Uint8Array(input) }
}
