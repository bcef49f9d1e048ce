// Reads plain, well-formed XML several times as fast as saxes does. It judges nothing: at a DOCTYPE, a name beyond
// ASCII or any fault it stops, and saxes goes on from there. test/xml/scanner.test.ts holds the two against each other.

import type { Source } from '../text/source.js'
import type { XmlHandler } from './handler.js'
import { Names } from './names.js'
import type { Attribute } from './namespaces.js'

const [TAB, LINE_FEED, RETURN, SPACE, BANG, QUOTE, APOSTROPHE] = [9, 10, 13, 32, 33, 34, 39]
const [SLASH, LESS, EQUALS, GREATER, QUESTION] = [47, 60, 61, 62, 63]

/* oxlint-disable no-control-regex */
const FORBIDDEN_CHARACTER = /[\0-\x08\v\f\x0e-\x1f\p{Cs}\ufffe\uffff]/u
/** Text without these stands for itself. */
const ODDITY = /[\0-\x08\v-\x1f&\]\ud800-\uffff]/
/** The rest of a value that stands for itself. The engine finds its end in half the time of a loop. */
const PLAIN_VALUE = /[^\0-\x1f"&<\ud800-\uffff]*"/y
/* oxlint-enable no-control-regex */
const DECLARATION =
  /<\?xml +version=(["'])1\.0\1(?: +encoding=(["'])[A-Za-z][\w.-]*\2)?(?: +standalone=(["'])(?:yes|no)\3)? *\?>/y
const INSTRUCTION = /<\?((?![Xx][Mm][Ll][ \t\r\n?])[A-Za-z_][\w.-]*)(?:[ \t\r\n]+([^]*?))?\?>/y
const ENTITIES = /* @__PURE__ */ new Map([
  ['&amp;', '&'],
  ['&lt;', '<'],
  ['&gt;', '>'],
  ['&quot;', '"'],
  ['&apos;', "'"],
])
const NO_ATTRIBUTES: readonly Attribute[] = []
/** Up to this many attributes, a search for a repeated one is cheaper than a set. */
const FEW = 16

/** Reports the text from `start` on. Gives the offset of its last report if it stops early, and else nothing. */
export function scanXml(source: Source, start: number, handler: XmlHandler): number | undefined {
  DECLARATION.lastIndex = start
  const scanner = new Scanner(DECLARATION.test(source.head(start + 1)) ? DECLARATION.lastIndex : start, handler)
  const { pieces } = source
  let base = 0
  // Joining the pieces would take a twentieth of a load. It is needed only if one ends within a comment or the like.
  const isRead =
    pieces.every((piece, i) => scanner.scan(piece, (base += pieces[i - 1]?.length ?? 0), pieces[i + 1])) ||
    (pieces.length > 1 && scanner.scan(source.text, 0))
  return isRead ? undefined : scanner.reported
}

/** Each method that reads a piece of markup gives where that ends, or zero to stop, having changed nothing. */
class Scanner {
  reported = 0
  /** The offset in the document of what is still to be read. */
  private position: number
  /** The part of the document at hand, and its offset. */
  private text = ''
  private base = 0
  private readonly handler: XmlHandler
  private readonly open: string[] = []
  private hasRoot = false
  private readonly names = new Names()

  constructor(position: number, handler: XmlHandler) {
    this.position = position
    this.handler = handler
  }

  /** Reads on to the end of a part, and tells whether it got there. `following` is the next part, if there is one. */
  scan(text: string, base: number, following?: string): boolean {
    this.text = text
    this.base = base
    for (let at = this.position - base; at < text.length; this.reported = this.position = base + at) {
      const blanksEnd = endOfBlanks(text, at)
      let less = blanksEnd < text.length && text.charCodeAt(blanksEnd) === LESS ? blanksEnd : text.indexOf('<', at)
      if (less < 0 && following === undefined) return blanksEnd === text.length && this.isComplete
      if (less < 0 && !following!.startsWith('<')) return false
      if (less < 0) less = text.length
      if (less === blanksEnd) this.blanks(at, less)
      else if (!this.characters(at, less)) return false
      this.position = base + less
      if (less === text.length) break
      at = this.markup(less)
      if (!at) return false
    }
    return following !== undefined || this.isComplete
  }

  private get isComplete(): boolean {
    return this.hasRoot && !this.open.length
  }

  private markup(less: number): number {
    const next = this.text.charCodeAt(less + 1)
    if (next === SLASH) return this.endTag(less + 2)
    if (next === BANG) return this.commentOrSection(less)
    return next === QUESTION ? this.instruction(less) : this.startTag(less + 1)
  }

  private blanks(start: number, end: number): void {
    if (start === end || !this.open.length || this.handler.ignoresBlanks?.()) return
    this.handler.text(withLineFeeds(this.text.slice(start, end)), (this.reported = this.base + end + 1))
  }

  private characters(start: number, end: number): boolean {
    if (!this.open.length) return false
    let value: string | undefined = this.text.slice(start, end)
    if (ODDITY.test(value)) value = value.includes(']]>') ? undefined : expand(withLineFeeds(value))
    if (value !== undefined) this.handler.text(value, (this.reported = this.base + end + 1))
    return value !== undefined
  }

  private startTag(start: number): number {
    const { text, open, handler } = this
    const name = this.names.at(text, start)
    if (!name || this.isComplete) return 0
    let at = start + name.length
    let attributes: Attribute[] | undefined
    for (;;) {
      const blank = at
      at = endOfBlanks(text, at)
      const code = text.charCodeAt(at)
      if (code === GREATER || code === SLASH) break
      at = at > blank ? this.attribute(at, (attributes ??= [])) : 0
      if (!at) return 0
    }
    const isEmpty = text.charCodeAt(at) === SLASH
    if ((isEmpty && text.charCodeAt(++at) !== GREATER) || (attributes && hasRepeats(attributes))) return 0
    this.hasRoot = true
    handler.open(name, attributes ?? NO_ATTRIBUTES, this.base + ++at)
    if (isEmpty) handler.close(this.base + at)
    else open.push(name)
    return at
  }

  private attribute(start: number, attributes: Attribute[]): number {
    const { text } = this
    const name = this.names.at(text, start)
    const equals = endOfBlanks(text, start + name.length)
    const first = endOfBlanks(text, equals + 1) + 1
    const quote = text.charCodeAt(first - 1)
    if (!name || text.charCodeAt(equals) !== EQUALS || (quote !== QUOTE && quote !== APOSTROPHE)) return 0
    PLAIN_VALUE.lastIndex = first
    const isPlain = quote === QUOTE && PLAIN_VALUE.test(text)
    const end = isPlain ? PLAIN_VALUE.lastIndex - 1 : text.indexOf(text[first - 1]!, first)
    if (end < 0) return 0
    const value = isPlain ? text.slice(first, end) : valueOf(text.slice(first, end))
    if (value === undefined) return 0
    attributes.push({ name, value })
    return end + 1
  }

  private endTag(start: number): number {
    const { text, open } = this
    const name = open.at(-1)
    const end = name && text.startsWith(name, start) ? endOfBlanks(text, start + name.length) : 0
    if (!end || text.charCodeAt(end) !== GREATER) return 0
    open.pop()
    this.handler.close(this.base + end + 1)
    return end + 1
  }

  private commentOrSection(start: number): number {
    const { text, handler } = this
    if (text.startsWith('<!--', start)) {
      const end = text.indexOf('--', start + 4)
      if (end < 0 || text.charCodeAt(end + 2) !== GREATER || FORBIDDEN_CHARACTER.test(text.slice(start, end))) return 0
      handler.comment?.(withLineFeeds(text.slice(start + 4, end)), this.base + end + 2)
      return end + 3
    }
    const end = this.open.length && text.startsWith('<![CDATA[', start) ? text.indexOf(']]>', start) : -1
    if (end < 0 || FORBIDDEN_CHARACTER.test(text.slice(start, end))) return 0
    ;(handler.cdata ?? handler.text).call(handler, withLineFeeds(text.slice(start + 9, end)), this.base + end + 3)
    return end + 3
  }

  private instruction(start: number): number {
    INSTRUCTION.lastIndex = start
    const [all, target, body = ''] = INSTRUCTION.exec(this.text) ?? []
    if (!all || FORBIDDEN_CHARACTER.test(all)) return 0
    this.handler.instruction?.(`${target} ${withLineFeeds(body)}`.trimEnd(), this.base + start + all.length)
    return start + all.length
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

function valueOf(spelling: string): string | undefined {
  return spelling.includes('<') ? undefined : expand(spelling.replace(/\r\n|[\t\r\n]/g, ' '))
}

function hasRepeats(attributes: readonly Attribute[]): boolean {
  if (attributes.length > FEW) return new Set(attributes.map(({ name }) => name)).size < attributes.length
  for (let i = 1; i < attributes.length; i++)
    for (let j = 0; j < i; j++) if (attributes[i]!.name === attributes[j]!.name) return true
  return false
}

function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
}

/** Nothing, if XML forbids a character, or a reference is not to a character or to one of XML's own entities. */
function expand(text: string): string | undefined {
  if (FORBIDDEN_CHARACTER.test(text)) return undefined
  if (!text.includes('&')) return text
  let isSound = true
  const expanded = text.replace(
    /&(?:#x([\da-fA-F]{1,6});|#(\d{1,7});|\w+;)?/g,
    (all, hex?: string, decimal?: string) => {
      const code = hex ? parseInt(hex, 16) : Number(decimal)
      const character = code <= 0x10ffff ? String.fromCodePoint(code) : ENTITIES.get(all)
      if (character === undefined || FORBIDDEN_CHARACTER.test(character)) isSound = false
      return character ?? ''
    },
  )
  return isSound ? expanded : undefined
}
