// The XML parser as the loaders use it: with errors as problems, and with look-ups from its offsets to start positions.

import type { Problem } from '../errors.js'
import type { MemberLocator, SourceText } from '../text/source.js'
import { scanXml, type XmlHandler, type XmlSyntaxError } from './scan.js'

export type { XmlHandler }

/** Streams a document to the handler up to its first syntax error, which it returns. */
export function parseXml(source: SourceText, handler: XmlHandler): Problem | undefined {
  const error = scanXml(source, handler)
  if (!error) return undefined
  return source.text.includes('<')
    ? source.syntaxProblem(messageFor(error), error.offset, 'XMI')
    : source.syntaxProblem('This is not XML. Pass the content of a file, not its path', 0, 'XMI')
}

function messageFor({ kind, message }: XmlSyntaxError): string {
  switch (kind) {
    case 'malformed':
      return `Malformed XML: ${message}`
    case 'truncated':
      return `The file is cut off (${message})`
    case 'entity':
      return `The entity ${message} is not expanded; write the text that it stands for`
    case 'attribute-default':
      return 'The DOCTYPE gives attributes default values, which are not applied; write them in the tags'
  }
}

/** Finds the start of the tag that ends at an offset, or one of its attributes. It remembers the last tag. */
export function createAttributeLocator(): MemberLocator {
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

/** The start of the tag that ends at `end`. It is the last `<`, since attribute values cannot hold one. */
export function tagStart(text: string, end: number): number {
  return Math.max(text.lastIndexOf('<', end - 1), 0)
}

/** Where the text that the parser has reported at `end` starts, after its blanks. */
export function textStart(text: string, end: number): number {
  const start = text.lastIndexOf('>', end - 2) + 1
  return start + Math.max(text.slice(start, end).search(/\S/), 0)
}
