// A streaming, non-validating parser of XML 1.0 and 1.1. It skips a DOCTYPE, so it never declares or fetches an entity.
// Prefixes are left to the handler (see `Scope`). test/xml/scanner.test.ts fuzzes it against saxes.

import type { SourceText } from '../text/source.js'
import { NameTable, nameTokenAt } from './names.js'
import type { Attribute } from './namespaces.js'

/** Offsets are those of the end of a tag. `tagStart` and `textStart` lead back from there. */
export interface XmlHandler {
  open(name: string, attributes: readonly Attribute[], offset: number): void
  close(offset: number): void
  text(text: string, offset: number): void
  /** Whether `text` would do nothing with whitespace in the open element, which then goes unreported. */
  ignoresBlanks?(): boolean
  /** Without this method, a CDATA section is reported as `text`. */
  cdata?(text: string, offset: number): void
  comment?(text: string, offset: number): void
  instruction?(text: string, offset: number): void
}

/** The first place where a text is not XML, or needs its DOCTYPE. For the kind `entity`, the message is the reference. */
export class XmlSyntaxError extends Error {
  readonly kind: 'malformed' | 'truncated' | 'entity' | 'attribute-default'
  readonly offset: number

  constructor(kind: XmlSyntaxError['kind'], message: string, offset: number) {
    super(message)
    this.kind = kind
    this.offset = offset
  }
}

const [TAB, LINE_FEED, RETURN, SPACE, BANG, QUOTE, APOSTROPHE] = [9, 10, 13, 32, 33, 34, 39]
const [SLASH, LESS, EQUALS, GREATER, QUESTION] = [47, 60, 61, 62, 63]

/* oxlint-disable no-control-regex */
const FORBIDDEN_CHARACTER = /[\0-\x08\v\f\x0e-\x1f\p{Cs}\ufffe\uffff]/u
/** XML 1.1 allows references to the control characters that it forbids in the text. */
const FORBIDDEN_REFERENCE_1_1 = /[\0\p{Cs}\ufffe\uffff]/u
/** Text without these characters stands for itself. */
const NOT_PLAIN_TEXT = /[\0-\x08\v-\x1f&\]\ud800-\uffff]/
/** The rest of a value that stands for itself. The engine finds its end in half the time of a loop. */
const PLAIN_VALUE = /[^\0-\x1f"&<\ud800-\uffff]*"/y
/** What is replaced or refused in text, and in a value. */
const IN_TEXT = /&[#\w.:\xb7-\ud7ff-]*;?|\r\n?|\]\]>|[\0-\x08\v\f\x0e-\x1f\p{Cs}\ufffe\uffff]/gu
const IN_VALUE = /&[#\w.:\xb7-\ud7ff-]*;?|\r\n|[\0-\x1f<\p{Cs}\ufffe\uffff]/gu
/* oxlint-enable no-control-regex */
/** XML allows nothing before the declaration, but editors and templates put blank lines there. */
const PROLOG = /^([ \t\r\n]*\ufeff?)(<\?xml(?=[ \t\r\n?])([ \t\r\n]+version[ \t\r\n=]+["']1\.(?!0["']))?)?/
const DECLARED =
  /^\s+version\s*=\s*(["'])1\.\d+\1(\s+encoding\s*=\s*(["'])[A-Za-z][\w.-]*\3)?(\s+standalone\s*=\s*(["'])(yes|no)\5)?$/
const BAD_DECLARATION = 'the XML declaration must look like <?xml version="1.0" encoding="UTF-8"?>'
const IN_DOCTYPE = /["'[\]>]|<!--|<\?|<!ATTLIST\s[^<>"']*["']|$/g
const ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&apos;': "'" }
const NO_ATTRIBUTES: readonly Attribute[] = []
/** Up to this many attributes, a search for a repeated one is cheaper than a set. */
const FEW = 16

/** Reports a document to the handler up to its first error, which it returns. */
export function scanXml(source: SourceText, handler: XmlHandler): XmlSyntaxError | undefined {
  return new XmlScanner(source, handler).run()
}

/** Lets the rules of XML 1.0 read 1.1, at the same offsets: its line ends become `\n`, and what it forbids `\0`. */
function asXml10(text: string): string {
  return text.replace(/\r(?![\n\x85])|[\x85\u2028]/g, '\n').replace(/[\x7f-\x9f]/g, '\0')
}

/** Each method that reads a piece of markup returns where that ends, or throws before it has changed anything. */
class XmlScanner {
  private readonly source: SourceText
  private readonly handler: XmlHandler
  private readonly isXml11: boolean
  private readonly declarationStart: number
  /** The offset in the document of what is still to be read. */
  private position: number
  /** The piece of the document at hand, and its offset. */
  private text = ''
  private base = 0
  private readonly open: string[] = []
  private hasRoot = false
  private hasDoctype = false
  private readonly names = new NameTable()
  /** The attribute names of the current tag, once it has more than a few. */
  private attributeNames: Set<string> | undefined

  constructor(source: SourceText, handler: XmlHandler) {
    const head = source.head(0).includes('>') ? source.head(0) : source.text
    const [, lead, declaration, laterVersion] = PROLOG.exec(head)!
    this.source = source
    this.handler = handler
    this.isXml11 = laterVersion !== undefined
    this.declarationStart = declaration ? lead!.length : -1
    this.position = lead!.length
  }

  run(): XmlSyntaxError | undefined {
    const pieces = this.isXml11 ? [asXml10(this.source.text)] : this.source.pieces
    try {
      this.base = 0
      for (let i = 0; !this.scan(pieces[i] ?? '', pieces[i + 1]); i++) this.base += pieces[i]!.length
      return undefined
    } catch (error) {
      if (!(error instanceof XmlSyntaxError)) throw error
      if (pieces.length <= 1) return error
      // A piece may have ended within a comment or the like. Joining takes a twentieth of a load, so it waits until here.
      void this.source.text
      return this.run()
    }
  }

  /** Reads on to the end of a piece, and tells whether all has been read. */
  private scan(text: string, nextPiece: string | undefined): boolean {
    const { base } = this
    this.text = text
    for (let at = this.position - base; at < text.length; this.position = base + at) {
      const blanksEnd = endOfBlanks(text, at)
      const less = blanksEnd < text.length && text.charCodeAt(blanksEnd) === LESS ? blanksEnd : this.find('<', at)
      if (less > blanksEnd && !this.open.length) this.fail('text outside the root element', blanksEnd)
      if (less === text.length && this.open.length && !nextPiece?.startsWith('<')) {
        // An error in the last text comes before the end that cuts it off.
        this.decode(at, less, IN_TEXT)
        this.failAtEnd()
      }
      if (less === blanksEnd) this.blanks(at, less)
      else this.characters(at, less)
      this.position = base + less
      if (less === text.length) break
      at = this.markup(less)
    }
    if (nextPiece !== undefined) return false
    return this.isComplete || this.failAtEnd(this.hasRoot ? undefined : 'document must contain a root element')
  }

  private get isComplete(): boolean {
    return this.hasRoot && !this.open.length
  }

  /** At the end of the text, any error is a sign that the text is cut off. */
  private fail(reason: string, at: number, kind: XmlSyntaxError['kind'] = 'malformed'): never {
    if (at >= this.text.length) this.failAtEnd()
    throw new XmlSyntaxError(kind, reason, this.base + at)
  }

  private failAtEnd(reason = this.open.length ? `unclosed tag: ${this.open.at(-1)}` : 'unexpected end'): never {
    throw new XmlSyntaxError('truncated', reason, this.base + this.text.length)
  }

  private markup(less: number): number {
    const next = this.text.charCodeAt(less + 1)
    if (next === SLASH) return this.endTag(less + 2)
    if (next === BANG) return this.section(less)
    if (next !== QUESTION) return this.startTag(less + 1)
    return this.base + less === this.declarationStart ? this.declaration(less + 5) : this.instruction(less + 2)
  }

  private blanks(start: number, end: number): void {
    if (start === end || !this.open.length || this.handler.ignoresBlanks?.()) return
    this.handler.text(withLineFeeds(this.text.slice(start, end)), this.base + end + 1)
  }

  private characters(start: number, end: number): void {
    const spelling = this.text.slice(start, end)
    this.handler.text(NOT_PLAIN_TEXT.test(spelling) ? this.decode(start, end, IN_TEXT) : spelling, this.base + end + 1)
  }

  private startTag(start: number): number {
    const { text, handler } = this
    const name = this.names.at(text, start)
    if (!name) this.fail('disallowed character in tag name; write a plain < as &lt;', start)
    if (this.isComplete) this.fail('documents may contain only one root', start - 1)
    let at = start + name.length
    let attributes: Attribute[] | undefined
    for (;;) {
      const blank = at
      at = endOfBlanks(text, at)
      const code = text.charCodeAt(at)
      if (code === GREATER || code === SLASH) break
      if (at === blank)
        this.fail(attributes ? 'expected a space, > or /> after the value' : 'disallowed character in tag name', at)
      at = this.attribute(at, (attributes ??= []))
    }
    const isEmpty = text.charCodeAt(at) === SLASH
    if (isEmpty && text.charCodeAt(++at) !== GREATER) this.fail('expected > after /', at)
    this.hasRoot = true
    handler.open(name, attributes ?? NO_ATTRIBUTES, this.base + ++at)
    if (isEmpty) handler.close(this.base + at)
    else this.open.push(name)
    return at
  }

  private attribute(start: number, attributes: Attribute[]): number {
    const { text } = this
    const name = this.names.at(text, start)
    if (!name) this.fail('disallowed character in attribute name', start)
    const equals = endOfBlanks(text, start + name.length)
    if (text.charCodeAt(equals) !== EQUALS) this.fail(`expected = and a value after the attribute ${name}`, equals)
    const first = endOfBlanks(text, equals + 1) + 1
    const quote = text.charCodeAt(first - 1)
    if (quote !== QUOTE && quote !== APOSTROPHE) this.fail('unquoted attribute value', first - 1)
    if (this.isRepeated(name, attributes)) this.fail(`duplicate attribute: ${name}`, start)
    PLAIN_VALUE.lastIndex = first
    const isPlain = quote === QUOTE && PLAIN_VALUE.test(text)
    const end = isPlain ? PLAIN_VALUE.lastIndex - 1 : this.find(text[first - 1]!, first)
    attributes.push({ name, value: isPlain ? text.slice(first, end) : this.decode(first, end, IN_VALUE) })
    return end < text.length ? end + 1 : this.failAtEnd()
  }

  private isRepeated(name: string, attributes: readonly Attribute[]): boolean {
    if (attributes.length < FEW) {
      for (let i = 0; i < attributes.length; i++) if (attributes[i]!.name === name) return true
      return false
    }
    if (attributes.length === FEW) this.attributeNames = new Set(attributes.map((each) => each.name))
    return this.attributeNames!.add(name).size === attributes.length
  }

  private endTag(start: number): number {
    const { text, open } = this
    const name = open.at(-1)
    const end = name && text.startsWith(name, start) ? endOfBlanks(text, start + name.length) : 0
    if (!end || text.charCodeAt(end) !== GREATER) this.failInEndTag(start)
    open.pop()
    this.handler.close(this.base + end + 1)
    return end + 1
  }

  private failInEndTag(start: number): never {
    const name = nameTokenAt(this.text, start)
    const end = name ? endOfBlanks(this.text, start + name.length) : start
    if (!name || this.text[end] !== '>') this.fail('disallowed character in closing tag', end)
    if (!this.open.length) this.fail(`unmatched closing tag: ${name}`, end)
    // A misspelt end tag still ends its element, so that a lenient load has its value. `run` reads pieces again.
    if (this.text.length === this.source.text.length) this.handler.close(this.base + end + 1)
    this.fail('unexpected close tag', end)
  }

  /** Reads what starts with `<!`. */
  private section(start: number): number {
    const { text, handler } = this
    if (text.startsWith('<!--', start)) {
      const end = this.endOfComment(start + 4)
      handler.comment?.(withLineFeeds(text.slice(start + 4, end - 3)), this.base + end - 1)
      return end
    }
    if (text.startsWith('<![CDATA[', start)) {
      if (!this.open.length) this.fail('text outside the root element', start)
      const end = this.skipPast(']]>', start + 9)
      ;(handler.cdata ?? handler.text).call(handler, withLineFeeds(text.slice(start + 9, end - 3)), this.base + end)
      return end
    }
    if (text.startsWith('<!DOCTYPE', start)) return this.doctype(start)
    const rest = text.slice(start, start + 9)
    if (['<!--', '<![CDATA[', '<!DOCTYPE'].some((opening) => opening.startsWith(rest))) this.failAtEnd()
    this.fail('expected <!--, <![CDATA[ or <!DOCTYPE', start)
  }

  private endOfComment(start: number): number {
    const end = this.skipPast('--', start)
    return this.text[end] === '>' ? end + 1 : this.fail('malformed comment: -- may only stand at its end', end)
  }

  /** Skips a DOCTYPE without checking its declarations. One that gives attributes default values is refused. */
  private doctype(start: number): number {
    if (this.hasRoot || this.hasDoctype) this.fail('a DOCTYPE may stand only once, before the root element', start)
    let isInSubset = false
    for (let at = start + 9; ;) {
      IN_DOCTYPE.lastIndex = at
      const { 0: mark, index } = IN_DOCTYPE.exec(this.text)!
      this.checkCharacters(at, index)
      at = index + mark.length
      if (!mark) this.failAtEnd()
      else if (mark === '"' || mark === "'") at = this.skipPast(mark, at)
      else if (mark === '[' || mark === ']') isInSubset = mark === '['
      else if (mark.startsWith('<!A')) this.fail('default value in the DOCTYPE', index, 'attribute-default')
      else if (mark === '<!--' && isInSubset) at = this.endOfComment(at)
      else if (mark === '<?' && isInSubset) at = this.skipPast('?>', at)
      else if (mark === '>' && !isInSubset) {
        this.hasDoctype = true
        return at
      }
    }
  }

  private declaration(start: number): number {
    const { text } = this
    let end = start
    let at: number
    while (text[(at = endOfBlanks(text, end))] !== '?' && text[at] !== '>') {
      end = this.attribute(at, [])
      if (!DECLARED.test(text.slice(start, end))) this.fail(BAD_DECLARATION, at)
    }
    if (end === start || text[at] !== '?') this.fail(BAD_DECLARATION, at)
    return text[at + 1] === '>' ? at + 2 : this.fail(BAD_DECLARATION, at + 1)
  }

  private instruction(start: number): number {
    const { text } = this
    const target = this.names.at(text, start)
    const targetEnd = start + target.length
    const body = endOfBlanks(text, targetEnd)
    if (!target || (body === targetEnd && text[body] !== '?'))
      this.fail('disallowed character in processing instruction name', targetEnd)
    if (target.toLowerCase() === 'xml') this.fail('an XML declaration must be at the start of the document', start - 2)
    const end = this.skipPast('?>', body)
    this.handler.instruction?.(`${target} ${withLineFeeds(text.slice(body, end - 2))}`.trimEnd(), this.base + end)
    return end
  }

  /** The offset of a terminator, or else the end of the text. */
  private find(terminator: string, start: number): number {
    const at = this.text.indexOf(terminator, start)
    return at < 0 ? this.text.length : at
  }

  /** The offset after a terminator, before which any character of XML may stand. */
  private skipPast(terminator: string, start: number): number {
    const at = this.find(terminator, start)
    this.checkCharacters(start, at)
    return at < this.text.length ? at + terminator.length : this.failAtEnd()
  }

  private checkCharacters(start: number, end: number): void {
    const at = this.text.slice(start, end).search(FORBIDDEN_CHARACTER)
    if (at >= 0) this.fail('disallowed character', start + at)
  }

  /** Expands the references in text or in an attribute's value, and normalizes its whitespace. */
  private decode(start: number, end: number, marks: RegExp): string {
    return this.text.slice(start, end).replace(marks, (mark, index: number) => {
      const at = start + index
      if (mark[0] === '&') return ENTITIES[mark] ?? this.characterReference(mark, at)
      if ('\t\r\n'.includes(mark[0]!)) return marks === IN_TEXT ? '\n' : ' '
      if (mark === '<') this.fail('disallowed character in a value; close its quotes, or write < as &lt;', at)
      this.fail(mark === ']]>' ? 'the text ]]> must be written as ]]&gt;' : 'disallowed character', at)
    })
  }

  private characterReference(reference: string, at: number): string {
    if (!reference.endsWith(';') && at + reference.length === this.text.length) this.failAtEnd()
    if (!/^&.+;$/s.test(reference)) this.fail('a plain & must be written as &amp;', at)
    if (reference[1] !== '#') this.fail(reference, at, 'entity')
    const code = /^&#(x[\da-fA-F]+|\d+);/.test(reference) ? Number(`0${reference.slice(2, -1)}`) : 0
    const character = String.fromCodePoint(code <= 0x10ffff ? code : 0)
    const forbidden = this.isXml11 ? FORBIDDEN_REFERENCE_1_1 : FORBIDDEN_CHARACTER
    return forbidden.test(character) ? this.fail(`malformed character entity ${reference}`, at) : character
  }
}

/** One read past the end would make the engine give up its fast `charCodeAt` here for good. */
function endOfBlanks(text: string, at: number): number {
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code !== SPACE && code !== LINE_FEED && code !== TAB && code !== RETURN) break
  }
  return at
}

function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
}
