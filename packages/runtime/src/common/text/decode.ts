/** Bytes that cannot be read as text. `before` is the text up to the fault, from which its position follows. */
export class EncodingError extends Error {
  readonly before: string

  constructor(message: string, before = '') {
    super(message)
    this.before = before
  }
}

const LATIN_1 = /^(iso[-_]?8859[-_]1|latin-?1|l1)$/
const ASCII = /^(us-)?ascii$/
const WINDOWS_1252 = /^(windows-?|cp)1252$/
// Some versions of Node decode windows-1252 as Latin-1, so the 32 characters in which they differ stand here.
export const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** Eclipse declares a platform's encoding by Java's name, which `TextDecoder` may not know. */
const JAVA_NAMES: readonly [RegExp, string][] = [
  [/^(x-)?macroman$/, 'macintosh'],
  [/^(ms|cp|x-windows-)874$/, 'windows-874'],
  [/^(ms|cp)932$/, 'shift_jis'],
  [/^(ms|cp|windows-|x-mswin-)936$/, 'gbk'],
  [/^(ms|cp|x-windows-)949$/, 'euc-kr'],
  [/^(ms|cp|windows-|x-windows-)950$/, 'big5'],
  [/^iso8859_(\d+)$/, 'iso-8859-$1'],
  [/^(euc|koi8)_(\w+)$/, '$1-$2'],
]

/** Engines decode and hold ASCII most cheaply. In pieces, one accent slows down only its own piece. */
const PIECE_SIZE = 32_768
const LESS_THAN = 0x3c

/**
 * Decodes an XML file, in pieces, by its byte-order mark or its declaration. Refuses bytes that contradict them.
 * Bytes that only suggest another encoding are passed to `onWarning`, or refused if that is not given.
 */
export function decodeXml(bytes: Uint8Array, onWarning?: (mismatch: EncodingError) => void): string[] {
  const encoding = encodingOfXml(bytes)
  // ASCII is a part of UTF-8.
  if (!isWestern(encoding)) return decodeStrictly(bytes, encoding === 'ascii' ? 'utf-8' : encoding)
  const mismatch = encodingMismatchIn(bytes, declaredEncoding(bytes)!)
  if (mismatch && !onWarning) throw mismatch
  if (mismatch) onWarning!(mismatch)
  // No text means the control characters of Latin-1, so files that have such bytes are in windows-1252.
  return [decodeWindows1252(bytes)]
}

export function decodeWindows1252(bytes: Uint8Array): string {
  return latin1(bytes).replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252_HIGH[char.charCodeAt(0) - 0x80]!)
}

export function encodingOfXml(input: string | Uint8Array): string {
  const marked = typeof input === 'string' ? (input.startsWith('\ufeff') ? 'utf-8' : undefined) : markedEncoding(input)
  if (marked) return marked
  const declared = declaredEncoding(input)?.toLowerCase() ?? 'utf-8'
  const name = JAVA_NAMES.reduce((each, [java, label]) => each.replace(java, label), declared)
  // A declaration that could be read byte by byte is not in UTF-16.
  if (/^utf-?(8|16)/.test(name)) return 'utf-8'
  if (ASCII.test(name)) return 'ascii'
  if (LATIN_1.test(name)) return 'latin1'
  if (WINDOWS_1252.test(name)) return 'windows-1252'
  try {
    return new TextDecoder(name).encoding
  } catch {
    // Bytes are refused for it, but a string has been decoded already.
    return typeof input === 'string' ? 'ascii' : name
  }
}

export function isWestern(encoding: string): boolean {
  return encoding === 'latin1' || encoding === 'windows-1252'
}

/** JSON declares no encoding: it is in UTF-8, or else in UTF-16. */
export function encodingOfJson(input: string | Uint8Array): string {
  return (typeof input === 'string' ? undefined : markedEncoding(input)) ?? 'utf-8'
}

export function decodeJson(bytes: Uint8Array): string[] {
  return decodeStrictly(bytes, encodingOfJson(bytes), '')
}

function declaredEncoding(input: string | Uint8Array): string | undefined {
  const head = typeof input === 'string' ? input.slice(0, 1024) : latin1(input.subarray(0, 1024))
  return /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"']*)["']/.exec(head)?.[1]
}

function markedEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8'
  if ((first === 0x1f && second === 0x8b) || (first === 0x50 && second === 0x4b && third === 3))
    throw new EncodingError('The file is compressed; unpack it first')
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0))
    throw new EncodingError('The file is binary or in UTF-32; save it as UTF-8')
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be'
  return undefined
}

function latin1(bytes: Uint8Array): string {
  let text = ''
  for (let i = 0; i < bytes.length; i += 8192)
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(i, i + 8192))
  return text
}

function decodeUtf8(bytes: Uint8Array): string[] {
  const pieces: string[] = []
  for (let start = 0, end; start < bytes.length; start = end) {
    end = start + PIECE_SIZE
    // XML is read piece by piece as long as each starts with a tag.
    end += Math.max(bytes.subarray(end, end + PIECE_SIZE).indexOf(LESS_THAN), 0)
    // A character has up to three more bytes, each of the form 10xxxxxx.
    for (let more = 0; more < 3 && end < bytes.length && bytes[end]! >> 6 === 2; more++) end++
    pieces.push(new TextDecoder('utf-8', { fatal: true, ignoreBOM: start > 0 }).decode(bytes.subarray(start, end)))
  }
  return pieces
}

function tryDecoding(bytes: Uint8Array, encoding: string): string[] | undefined {
  try {
    return encoding === 'utf-8' ? decodeUtf8(bytes) : [new TextDecoder(encoding, { fatal: true }).decode(bytes)]
  } catch {
    return undefined
  }
}

function decodeStrictly(
  bytes: Uint8Array,
  encoding: string,
  advice = ', or name its real encoding in the XML declaration',
): string[] {
  const pieces = tryDecoding(bytes, encoding)
  if (pieces) return pieces
  if (tryDecoding(new Uint8Array(), encoding) === undefined)
    throw new EncodingError(`The encoding "${encoding}" is not supported; save the file as UTF-8`)
  const garbled = new TextDecoder(encoding).decode(bytes)
  throw new EncodingError(
    `The bytes here are not ${encoding.toUpperCase()}; save the file as UTF-8${advice}`,
    garbled.slice(0, garbled.indexOf('\ufffd')),
  )
}

/** Western text is seldom valid UTF-8 by chance, so such a file may have been converted but kept its old declaration. */
function encodingMismatchIn(bytes: Uint8Array, declared: string): EncodingError | undefined {
  const text = tryDecoding(bytes, 'utf-8')?.join('')
  if (text === undefined || text.length === bytes.length) return undefined
  return new EncodingError(
    `The file declares the encoding ${declared}, but its bytes look like UTF-8; if they are, change the declaration to encoding="UTF-8"`,
    text.slice(0, text.search(/[\x80-\uffff]/)),
  )
}
