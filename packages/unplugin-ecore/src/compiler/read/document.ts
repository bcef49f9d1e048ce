import { isUtf8 } from 'node:buffer'
import { createHash } from 'node:crypto'
import { decodeXml, EncodingError } from '#runtime/common/text/decode'
import * as files from '../diagnostics/catalogue/files.js'
import type { Source } from '../diagnostics/source.js'
import { shelf } from '../disk-cache.js'
import { LIMITS } from '../settings.js'
import { Fault, findRoot } from './well-formed.js'
import { parseXml, type XmlElement } from './xml.js'

export interface Document {
  readonly source: Source
  /** Missing if the fault is an error. */
  readonly root?: XmlElement
  readonly fault?: Fault
}

const KEPT_BYTES = 32 * 1024 * 1024
/** A smaller file is parsed as fast as it is restored. */
const SHELVED_BYTES = 32 * 1024

/** The files of one model lead to each other, so each would else be parsed again for every import. */
const recent = new Map<string, { bytes: Uint8Array; document: Document }>()

export function readDocument(path: string, bytes: Uint8Array): Document {
  const known = recent.get(path)
  const document = known && Buffer.compare(known.bytes, bytes) === 0 ? known.document : restoreOrParse(path, bytes)
  recent.delete(path)
  let room = KEPT_BYTES - bytes.length
  for (const [other, kept] of [...recent].reverse()) if ((room -= kept.bytes.length + 65_536) < 0) recent.delete(other)
  if (bytes.length <= KEPT_BYTES) recent.set(path, { bytes: Uint8Array.from(bytes), document })
  return document
}

/** After an edit, a new process needs the files around the edited one again. */
function restoreOrParse(path: string, bytes: Uint8Array): Document {
  if (!shelf || bytes.length < SHELVED_BYTES) return parseDocument(path, bytes)
  const [key, hash] = [`parsed ${path}`, createHash('sha256').update(bytes).digest('base64url')]
  const kept = shelf.read(key) as { hash: string; document?: Document } | undefined
  if (kept?.hash === hash && kept.document) return kept.document
  const document = parseDocument(path, bytes)
  // A file that has just been edited will mostly be edited again, so it must first stay the same once.
  const isWorthKeeping = !document.fault && (!kept || kept.hash === hash)
  shelf.write(key, isWorthKeeping ? { hash, document } : { hash })
  return document
}

function parseDocument(path: string, bytes: Uint8Array): Document {
  const sourceOf = (text: string): Source => ({ path, text: withPlainLineEnds(text) })
  if (bytes.length > LIMITS.fileBytes)
    return { source: sourceOf(''), fault: new Fault(files.limitExceeded('bytes in a file', LIMITS.fileBytes), 0) }
  try {
    return parseSource(sourceOf(decodeXml(bytes).join('')))
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error
    const before = sourceOf(error.before)
    const text = isUtf8(bytes) ? new TextDecoder().decode(bytes) : ''
    if (!/^\s*<\?xml/.test(text))
      return { source: before, fault: new Fault(files.wrongEncoding(error.message), before.text.length) }
    return { fault: new Fault(files.misdeclaredEncoding(), before.text.length), ...parseSource(sourceOf(text)) }
  }
}

/** XML 1.1, which EMF writes where a value has control characters, knows two more line ends. */
function withPlainLineEnds(text: string): string {
  const isXml11 = /^\s*<\?xml\s+version\s*=\s*["']1\.1["']/.test(text)
  return text.replace(isXml11 ? /\r[\n\x85]?|[\x85\u2028]/g : /\r\n?/g, '\n')
}

function parseSource(source: Source): Document {
  try {
    return { source, root: parseXml(source.text, findRoot(source.text)) }
  } catch (error) {
    return {
      source,
      fault: error instanceof Fault ? error : new Fault(files.malformedXml((error as Error).message), 0),
    }
  }
}
