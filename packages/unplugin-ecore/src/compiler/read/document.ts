import { decodeXml, EncodingError } from '#runtime/common/text/decode'
import { isUtf8 } from 'node:buffer'
import { createHash } from 'node:crypto'
import { SourceText, syntaxHintAt } from '#runtime/common/text/source'
import { tagStart } from '#runtime/common/xml/parse'
import { scanXml, type XmlSyntaxError } from '#runtime/common/xml/scan'
import * as files from '../diagnostics/catalogue/files.js'
import { diskCache } from '../disk-cache.js'
import type { DiagnosticMessage, SourceFile } from '../diagnostics/diagnostic.js'
import { LIMITS } from '../settings.js'
import { openElement, type OpenElement, type ParsedElement } from './xml.js'

interface ParsedDocument {
  readonly source: SourceFile
  /** Undefined if `error` is more than a warning. */
  readonly root?: ParsedElement
  readonly error?: ReadError
}

const MEMORY_CACHE_BYTES = 32 * 1024 * 1024
/** A smaller file is parsed as fast as it is restored. */
const MIN_DISK_CACHE_BYTES = 32 * 1024

/** An LRU cache. The files of a model refer to each other, so without it each would be parsed once per import. */
const recent = new Map<string, { bytes: Uint8Array; document: ParsedDocument }>()

export function readDocument(path: string, bytes: Uint8Array): ParsedDocument {
  const known = recent.get(path)
  const document = known && Buffer.compare(known.bytes, bytes) === 0 ? known.document : restoreOrParse(path, bytes)
  recent.delete(path)
  let room = MEMORY_CACHE_BYTES - bytes.length
  for (const [other, kept] of [...recent].reverse()) if ((room -= kept.bytes.length + 65_536) < 0) recent.delete(other)
  if (bytes.length <= MEMORY_CACHE_BYTES) recent.set(path, { bytes: Uint8Array.from(bytes), document })
  return document
}

/** Uses the disk cache, since after an edit a new process must read the unchanged files of the model again. */
function restoreOrParse(path: string, bytes: Uint8Array): ParsedDocument {
  if (!diskCache || bytes.length < MIN_DISK_CACHE_BYTES) return parseDocument(path, bytes)
  const [key, hash] = [`parsed ${path}`, createHash('sha256').update(bytes).digest('base64url')]
  const kept = diskCache.read(key) as { hash: string; document?: ParsedDocument } | undefined
  if (kept?.hash === hash && kept.document) return kept.document
  const document = parseDocument(path, bytes)
  // A file that has just changed is likely to change again, so its tree is stored only once it is seen unchanged.
  const isWorthKeeping = !document.error && (!kept || kept.hash === hash)
  diskCache.write(key, isWorthKeeping ? { hash, document } : { hash })
  return document
}

function parseDocument(path: string, bytes: Uint8Array): ParsedDocument {
  const sourceOf = (text: string): SourceFile => ({ path, text: withPlainLineEnds(text) })
  if (bytes.length > LIMITS.fileBytes)
    return { source: sourceOf(''), error: new ReadError(files.limitExceeded('bytes in a file', LIMITS.fileBytes), 0) }
  try {
    return parseSource(sourceOf(decodeXml(bytes).join('')))
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error
    const before = sourceOf(error.before)
    const text = isUtf8(bytes) ? new TextDecoder().decode(bytes) : ''
    if (!/^\s*<\?xml/.test(text))
      return { source: before, error: new ReadError(files.wrongEncoding(error.message), before.text.length) }
    return { error: new ReadError(files.misdeclaredEncoding(), before.text.length), ...parseSource(sourceOf(text)) }
  }
}

/** XML 1.1, which EMF writes where a value has control characters, knows two more line ends. */
function withPlainLineEnds(text: string): string {
  const isXml11 = /^\s*<\?xml\s+version\s*=\s*["']1\.1["']/.test(text)
  return text.replace(isXml11 ? /\r[\n\x85]?|[\x85\u2028]/g : /\r\n?/g, '\n')
}

function parseSource(source: SourceFile): ParsedDocument {
  try {
    return { source, root: parseRoot(source.text) }
  } catch (error) {
    if (error instanceof ReadError) return { source, error }
    return { source, error: new ReadError(files.malformedXml((error as Error).message), 0) }
  }
}

class ReadError extends Error {
  readonly problem: DiagnosticMessage
  readonly offset: number

  constructor(problem: DiagnosticMessage, offset: number) {
    super(problem.message)
    this.problem = problem
    this.offset = offset
  }
}

/** Throws a `ReadError` that names the cause. */
function parseRoot(text: string): ParsedElement {
  // XML allows nothing before the declaration, but people leave blank lines there.
  const start = text.search(/\S/)
  if (start < 0) throw new ReadError(files.emptyFile(), 0)
  if (!text.startsWith('<', start)) throw knownCauseOf(text, start) ?? malformed('it does not start with a tag', start)
  const open: OpenElement[] = []
  let root: ParsedElement | undefined
  const error = scanXml(new SourceText([text.slice(start)], undefined), {
    open(tag, attributes, end) {
      const offset = tagStart(text, start + end)
      if (open.push(openElement(tag, attributes, offset, open.at(-1))) > LIMITS.elementDepth)
        throw new ReadError(files.limitExceeded('nested elements', LIMITS.elementDepth), offset)
      root ??= open[0]!.element
    },
    close: () => void open.pop(),
    text: (content) => void (open.at(-1)!.element.text += content),
  })
  if (!error) return root!
  const offset = start + error.offset
  throw knownCauseOf(text, offset) ?? readErrorFor(error, Math.min(offset, text.trimEnd().length), open.at(-1)?.tag)
}

function readErrorFor({ kind, message }: XmlSyntaxError, offset: number, element: string | undefined): ReadError {
  if (kind === 'truncated') return new ReadError(files.truncatedFile(element), offset)
  if (kind === 'entity') return new ReadError(files.unknownEntity(message), offset)
  return kind === 'attribute-default' ? new ReadError(files.doctypeDefaults(), offset) : malformed(message, offset)
}

/** Recognises common causes, such as a merge conflict, which help the user more than the parser's message does. */
function knownCauseOf(text: string, offset: number): ReadError | undefined {
  const marker = text.search(/^(<{7}|>{7})( |$)/m)
  if (marker >= 0) return new ReadError(files.mergeConflict(), marker)
  const hint = syntaxHintAt(text, offset)
  return hint && malformed(hint.message[0]!.toLowerCase() + hint.message.slice(1), hint.offset)
}

function malformed(reason: string, offset: number): ReadError {
  return new ReadError(files.malformedXml(reason), offset)
}
