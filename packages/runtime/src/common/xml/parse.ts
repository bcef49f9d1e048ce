import { SaxesParser } from 'saxes'
import type { Problem } from '../errors.js'
import type { Pinpoint, Source } from '../text/source.js'
import { NOT_BLANK } from './blanks.js'
import { findAttributeDefault, findBareAmpersand } from './faults.js'
import type { XmlHandler } from './handler.js'
import type { Attribute } from './namespaces.js'
import { scanXml } from './scan.js'

export type { XmlHandler }

class Malformed extends Error {}

const DEFAULTS_IN_DOCTYPE = 'The DOCTYPE gives attributes default values, which are not applied; write them in the tags'

/** Streams a document to the handler up to its first fault, which it returns. No entity is ever declared or fetched. */
export function parseXml(source: Source, handler: XmlHandler): Problem | undefined {
  // XML allows nothing before the declaration, but editors and templates put blank lines there.
  const early = source.head(0).search(NOT_BLANK)
  const start = early < 0 ? Math.max(source.text.search(NOT_BLANK), 0) : early
  const reported = scanXml(source, start, handler)
  return reported === undefined ? undefined : parseWithSaxes(source, start, after(reported, handler))
}

/** Passes on only what comes after an offset. */
function after(reported: number, handler: XmlHandler): XmlHandler {
  const passing = (report?: XmlHandler['text']) => (text: string, offset: number) =>
    offset > reported && report?.call(handler, text, offset)
  return {
    open: (name, attributes, offset) => offset > reported && handler.open(name, attributes, offset),
    close: (offset) => offset > reported && handler.close(offset),
    text: passing(handler.text),
    cdata: passing(handler.cdata ?? handler.text),
    comment: passing(handler.comment),
    instruction: passing(handler.instruction),
  }
}

export function parseWithSaxes(source: Source, start: number, handler: XmlHandler): Problem | undefined {
  const parser = new SaxesParser({ position: false })
  let attributes: Attribute[] = []
  let hasEnded = false
  const onText = (text: string) => handler.text(text, start + parser.position)
  parser.on('attribute', (attribute) => void attributes.push(attribute))
  parser.on('opentag', ({ name }) => {
    handler.open(name, attributes, start + parser.position)
    attributes = []
  })
  parser.on('closetag', () => handler.close(start + parser.position))
  parser.on('text', onText)
  parser.on('cdata', (text) => (handler.cdata ?? handler.text).call(handler, text, start + parser.position))
  parser.on('comment', (text) => handler.comment?.(text, start + parser.position))
  parser.on('processinginstruction', ({ target, body }) =>
    handler.instruction?.(`${target} ${body}`.trimEnd(), start + parser.position),
  )
  parser.on('doctype', (doctype) => {
    if (findAttributeDefault(doctype) >= 0) throw new Malformed(DEFAULTS_IN_DOCTYPE)
  })
  parser.on('error', ({ message }) => {
    throw new Malformed(message)
  })
  try {
    // saxes throws an error of its own for half a character at the very end.
    parser.write(source.text.slice(start).replace(/[\ud800-\udbff]$/, '\ufffd'))
    hasEnded = true
    parser.close()
    return undefined
  } catch (error) {
    if (!(error instanceof Malformed)) throw error
    return explain(source, error.message.replace(/\.$/, ''), hasEnded ? undefined : start + parser.position - 1)
  }
}

function explain(source: Source, fault: string, offset: number | undefined): Problem {
  const { text } = source
  const problem = (message: string, at: number) => source.syntaxProblem(message, at, 'XMI')
  if (fault === DEFAULTS_IN_DOCTYPE) return problem(fault, findAttributeDefault(text))
  if (!text.includes('<')) return problem('This is not XML. Pass the content of a file, not its path', 0)
  const bare = offset === undefined || fault.includes('entity name') ? findBareAmpersand(text) : -1
  if (bare >= 0) return problem('Malformed XML: a plain & must be written as &amp;', bare)
  if (offset === undefined) return problem(`The file is cut off (${fault})`, text.length)
  if (fault !== 'undefined entity') return problem(`Malformed XML: ${fault}`, offset)
  const entity = text.lastIndexOf('&', offset)
  return problem(
    `The entity ${text.slice(entity, offset + 1)} is not expanded; write the text that it stands for`,
    entity,
  )
}

/** Finds the start of the tag that ends at an offset, or one of its attributes. It remembers the last tag. */
export function createPinpoint(): Pinpoint {
  let end = -1
  let start = 0
  let attributes = new Map<string, number>()
  return (text, offset, name) => {
    if (offset !== end) {
      start = tagStart(text, (end = offset))
      const found = text.slice(start, end).matchAll(/\s([^\s="']+)\s*=\s*(?:"[^"]*"|'[^']*')/g)
      attributes = new Map(Array.from(found, (match) => [match[1]!, start + match.index + 1]))
    }
    return attributes.get(name ?? '') ?? start
  }
}

/** No attribute holds a plain `<`. */
export function tagStart(text: string, end: number): number {
  return Math.max(text.lastIndexOf('<', end - 1), 0)
}

/** Where the text that the parser has reported at `end` starts, after its blanks. */
export function textStart(text: string, end: number): number {
  const start = text.lastIndexOf('>', end - 2) + 1
  return start + Math.max(text.slice(start, end).search(/\S/), 0)
}
