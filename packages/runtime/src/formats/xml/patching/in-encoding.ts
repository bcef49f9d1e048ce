import type { Saved } from '../../../documents/saving/saver.js'
import type { Source } from '../../../common/text/source.js'
import { encoderOf, savedAs } from '../../text/encode.js'

/** A comment, a section of character data, a tag, or the text between them. */
const PART = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*)*>|[^<]+/g
const BEYOND_ASCII = /[^\0-\x7f]/gu

/** The edited text in the encoding of the loaded one, with references for the characters which that lacks. */
export function inEncoding(text: string, source: Source): Saved {
  const encoder = encoderOf(source.encoding)
  if (!encoder.holds) return savedAs(text, source)
  // A file may have more than its declaration allows, and the characters that it had stay as they are.
  const had = new Set(source.text.match(BEYOND_ASCII))
  const lacks = (char: string) => !had.has(char) && !encoder.holds!(char)
  const lacksAny = (some: string) => !!some.match(BEYOND_ASCII)?.some(lacks)
  if (!lacksAny(text)) return savedAs(text, source)
  const escape = (part: string, before = '', after = '') =>
    part.replace(BEYOND_ASCII, (char) =>
      lacks(char) ? `${before}&#x${char.codePointAt(0)!.toString(16)};${after}` : char,
    )
  const escaped = text.replace(PART, (part) => {
    if (part.startsWith('<![')) return escape(part, ']]>', '<![CDATA[')
    return part.startsWith('<') && !part.startsWith('<!--')
      ? part.replace(/"[^"]*"|'[^']*'/g, (value) => escape(value))
      : escape(part)
  })
  // A name cannot be escaped.
  return lacksAny(escaped) ? { text: declaredAsUtf8(text) } : savedAs(escaped, source)
}

export function declaredAsUtf8(text: string): string {
  return text.replace(/^(\s*<\?xml[^>]*?\sencoding\s*=\s*["'])(?!utf-8["'])[^"']*/i, '$1UTF-8')
}
