import { decodeXml, EncodingError } from '../../../../runtime/src/xml/decode.js'
import * as files from '../diagnostics/catalogue/files.js'
import type { Source } from '../diagnostics/source.js'
import { LIMITS } from '../limits.js'
import { Fault, findRoot } from './well-formed.js'
import { parseXml, type XmlElement } from './xml.js'

/** A file as XML, or the reason why it is none. */
export type Document = { source: Source; root: XmlElement } | { source: Source; fault: Fault }

const KEPT_BYTES = 32 * 1024 * 1024

/** The files of one model lead to each other, so each would else be parsed again for every import. */
const recent = new Map<string, { bytes: Uint8Array; document: Document }>()

export function readDocument(path: string, bytes: Uint8Array): Document {
  const known = recent.get(path)
  const document = known && Buffer.compare(known.bytes, bytes) === 0 ? known.document : parseDocument(path, bytes)
  recent.delete(path)
  let room = KEPT_BYTES - bytes.length
  for (const [other, kept] of [...recent].reverse()) if ((room -= kept.bytes.length + 65_536) < 0) recent.delete(other)
  if (bytes.length <= KEPT_BYTES) recent.set(path, { bytes: Uint8Array.from(bytes), document })
  return document
}

function parseDocument(path: string, bytes: Uint8Array): Document {
  const sourceOf = (text: string): Source => ({ path, text: text.replace(/\r\n?/g, '\n') })
  if (bytes.length > LIMITS.fileBytes)
    return { source: sourceOf(''), fault: new Fault(files.limitExceeded('bytes in a file', LIMITS.fileBytes), 0) }
  let source = sourceOf('')
  try {
    source = sourceOf(decodeXml(bytes))
    return { source, root: parseXml(source.text, findRoot(source.text)) }
  } catch (error) {
    if (error instanceof Fault) return { source, fault: error }
    if (!(error instanceof EncodingError))
      return { source, fault: new Fault(files.malformedXml((error as Error).message), 0) }
    source = sourceOf(error.before)
    return { source, fault: new Fault(files.wrongEncoding(error.message), source.text.length) }
  }
}
