// Decodes the input of a load, and encodes a saved text as its file was encoded.

import { LoadError, MAX_SIZE } from '../../common/errors.js'
import { EncodingError, isWestern, WINDOWS_1252_HIGH } from '../../common/text/decode.js'
import { SourceText, tooLarge, type Encoding, type MemberLocator } from '../../common/text/source.js'
import { show } from '../../core/labels.js'
import type { Saved } from '../../documents/saving/saver.js'

interface Encoder {
  /** Absent if it holds every character. */
  holds?(char: string): boolean
  /** Absent for UTF-8 and its part ASCII. Gives nothing for a text that it cannot hold. */
  encode?(text: string): Uint8Array | undefined
}

/** The byte-order mark of UTF-8 is part of the text, so that whoever writes the text in UTF-8 has the same bytes. */
export function savedAs(text: string, source: SourceText): Saved {
  const { encoding } = source
  const marked = encoding.hasMark ? `\ufeff${text}` : text
  const { encode } = encoderOf(encoding)
  if (!encode) return { text: marked }
  return { text, bytes: () => (encoding.bytes && text === source.text ? encoding.bytes.slice() : encode(marked)) }
}

export function encoderOf({ name }: Encoding): Encoder {
  if (name === 'utf-8') return {}
  if (name === 'ascii') return { holds: () => false }
  if (name.startsWith('utf-16')) return { encode: (text) => encodeUtf16(text, name === 'utf-16le') }
  // Others would read Latin-1 as it is declared, though files of that name may have all of windows-1252.
  const holds = (char: string) => tableOf(name).has(char) && (name !== 'latin1' || /[\xa0-\xff]/.test(char))
  return { holds, encode: (text) => encodeBy(tableOf(name), text) }
}

function encodeUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2))
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), isLittleEndian)
  return new Uint8Array(view.buffer)
}

/** The bytes of each character beyond ASCII. */
type Table = Map<string, readonly number[]>

function encodeBy(table: Table, text: string): Uint8Array | undefined {
  const bytes = new Uint8Array(text.length * 2)
  let length = 0
  for (const char of text) {
    const sequence = char < '\x80' ? [char.charCodeAt(0)] : table.get(char)
    if (!sequence) return undefined
    for (const byte of sequence) bytes[length++] = byte
  }
  return bytes.slice(0, length)
}

const tables = /* @__PURE__ */ new Map<string, Table>()

/** The platform encodes only UTF-8, so a table is made by decoding every byte and every pair. */
function tableOf(name: string): Table {
  let table = tables.get(name)
  if (table) return table
  tables.set(name, (table = new Map()))
  const decoder = isWestern(name) ? undefined : new TextDecoder(name)
  const learn = (...bytes: [number, ...number[]]) => {
    const char =
      decoder?.decode(Uint8Array.from(bytes)) ?? WINDOWS_1252_HIGH[bytes[0] - 0x80] ?? String.fromCharCode(bytes[0])
    const isCharacter = [...char].length === 1 && char !== '\ufffd'
    if (isCharacter && !table.has(char)) table.set(char, bytes)
    return isCharacter
  }
  for (let first = 0x80; first <= 0xff; first++)
    if (!learn(first)) for (let second = 0x40; second <= 0xfe; second++) learn(first, second)
  return table
}

export interface Decoding {
  decode(bytes: Uint8Array): string[]
  encodingOf(input: string | Uint8Array): string
  readonly pinpoint?: MemberLocator
}

/** Refuses input that is too large or cannot be decoded, also when loading is lenient. */
export function sourceOf(input: string | Uint8Array, uri: string | undefined, decoding: Decoding): SourceText {
  if ((input as unknown) instanceof ArrayBuffer) input = new Uint8Array(input as unknown as ArrayBuffer)
  if (typeof input !== 'string' && !(ArrayBuffer.isView(input) && input.BYTES_PER_ELEMENT === 1))
    throw new TypeError(`Pass the content of a document, as a string or a Uint8Array, not ${show(input)}`)
  if (input.length > MAX_SIZE) throw tooLarge(uri)
  try {
    const pieces =
      typeof input === 'string' ? [input.startsWith('\ufeff') ? input.slice(1) : input] : decoding.decode(input)
    return Object.assign(new SourceText(pieces, uri, decoding.pinpoint), {
      encoding: describe(input, decoding.encodingOf(input)),
    })
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error
    throw new LoadError([new SourceText([error.before], uri).problemAt('encoding', error.message, error.before.length)])
  }
}

function describe(input: string | Uint8Array, name: string): Encoding {
  if (typeof input === 'string') return { name, hasMark: input.startsWith('\ufeff') }
  if (name.startsWith('utf-')) return { name, hasMark: input[0]! >= 0xef }
  return name === 'ascii' || isWestern(name)
    ? { name, hasMark: false }
    : { name, hasMark: false, bytes: new Uint8Array(input) }
}
