// Where the elements of a loaded text are. The parser has checked the text, so this only finds its markup. It
// jumps over the content of each object, and scans that when its children are asked for.

import { isBlank } from '../../../common/xml/characters.js'
import { intendedUri, isDeclaration } from '../../../common/xml/namespaces.js'
import type { SourceEntry } from '../../../documents/source-index.js'
import type { DocumentSourceMap } from '../../../documents/source-map.js'
import { lastBefore } from '../../text/arrangement.js'
import { indentIn, newlineOf } from '../../text/output.js'
import { unescape } from './spelling.js'

export class XmlElement {
  readonly tree: XmlTree
  readonly parent: XmlElement | undefined
  /** The sibling before it. */
  previous: XmlElement | undefined
  readonly name: string
  readonly start: number
  /** Where its start tag ends. Readers report it by this offset. */
  readonly tagEnd: number
  /** Where its end tag starts. Until that is found, an element reaches to the end of the text. */
  contentEnd: number
  end: number
  readonly bindings: Bindings
  /** The children, once the content has been scanned. */
  scanned: XmlElement[] | undefined
  /** What `triviaOf` has found. */
  trivia: Trivia | undefined

  constructor(tree: XmlTree, parent: XmlElement | undefined, name: string, start: number, tag: string) {
    this.tree = tree
    this.parent = parent
    this.name = name
    this.start = start
    this.tagEnd = start + tag.length
    this.contentEnd = this.end = tag.endsWith('/>') ? this.tagEnd : tree.text.length
    const outer = parent?.bindings ?? new Bindings(undefined)
    this.bindings = tag.includes('xmlns') ? new Bindings(outer, declarationsAmong(attributesOf(this))) : outer
  }

  get children(): readonly XmlElement[] {
    return (this.scanned ??= this.end > this.tagEnd ? this.tree.scan(this) : [])
  }
}

/** An attribute as it is spelled. */
export interface AttributeSyntax {
  /** The whitespace before the name. */
  blank: string
  readonly name: string
  /** The equals sign, with the whitespace around it. */
  readonly equals: string
  readonly quote: string
  value: string
}

const QUOTED = `"[^"]*"|'[^']*'`
const DOCTYPE = `!DOCTYPE(?:[^[>"']|${QUOTED})*(?:\\[(?:<!--[^]*?-->|<\\?[^]*?\\?>|<(?!!--|\\?)|${QUOTED}|[^<\\]"'])*\\]\\s*)?>`
const TAG = `(/?)([^ \\t\\r\\n/>!?]+)(?=[ \\t\\r\\n/>])[^>"']*(?:(?:${QUOTED})[^>"']*)*>`
const MARKUP = /* @__PURE__ */ new RegExp(
  `<(?:${TAG}|!--[^]*?-->|!\\[CDATA\\[[^]*?\\]\\]>|\\?[^]*?\\?>|${DOCTYPE})`,
  'y',
)
const ATTRIBUTE = /(\s+)([^\s=]+)(\s*=\s*)(?:"([^"]*)"|'([^']*)')/gy

export class XmlTree {
  readonly text: string
  readonly newline: string
  readonly xmlVersion: string
  /** Absent if the text breaks off before its first tag ends. */
  readonly top: XmlElement | undefined
  private readonly sourceMap: DocumentSourceMap
  /** The elements that have been scanned, by `tagEnd`. */
  private readonly elements = new Map<number, XmlElement>()

  constructor(sourceMap: DocumentSourceMap) {
    const { text } = sourceMap.original.source
    this.sourceMap = sourceMap
    this.text = text
    this.newline = newlineOf(text)
    this.xmlVersion = /^\s*<\?xml\s+version\s*=\s*["']1\.1/.test(text) ? '1.1' : '1.0'
    ;[this.top] = this.scan(undefined)
  }

  /** The element whose start tag ends at an offset. */
  elementAt(tagEnd: number): XmlElement | undefined {
    let element = this.elements.get(tagEnd) ?? this.top
    while (element && element.tagEnd !== tagEnd) element = lastBefore(element.children, tagEnd, ({ start }) => start)
    return element
  }

  /** All elements in the order of the text. */
  *walk(): Generator<XmlElement> {
    const open = [(this.top ? [this.top] : []).values()]
    while (open.length) {
      const element: XmlElement | undefined = open.at(-1)!.next().value
      if (element) yield element
      if (element) open.push(element.children.values())
      else open.pop()
    }
  }

  /** What one level adds to the indent. Absent if the elements share a line. */
  get indentUnit(): string | undefined {
    const child = this.top?.children[0]
    if (!child) return '  '
    const indent = indentIn(this.text.slice(this.top!.tagEnd, child.start))
    return indent && /^[ \t]*/.exec(indent)![0]
  }

  /** Gives the children of an element, or the top. */
  scan(parent: XmlElement | undefined): XmlElement[] {
    const { text, sourceMap } = this
    const children: XmlElement[] = []
    let open = parent
    for (let at = parent?.tagEnd ?? 0, start; (start = text.indexOf('<', at)) >= 0;) {
      MARKUP.lastIndex = start
      const match = MARKUP.exec(text)
      if (!match || (match[1] && open === parent)) break
      at = MARKUP.lastIndex
      if (match[1]) open = Object.assign(open!, { contentEnd: start, end: at }).parent
      if (match[1] || !match[2]) continue
      const element = new XmlElement(this, open, match[2], start, match[0])
      const siblings = open === parent ? children : open!.scanned!
      element.previous = siblings.at(-1)
      siblings.push(element)
      this.elements.set(at, element)
      if (text[at - 2] === '/') continue
      const node = sourceMap.nodeAt(at)
      const end = node === undefined ? -1 : sourceMap.index.endOf(node)
      if (end < 0) (open = element).scanned = []
      else element.contentEnd = text.lastIndexOf('<', (at = element.end = end) - 1)
    }
    return children
  }
}

const trees = /* @__PURE__ */ new WeakMap<DocumentSourceMap, XmlTree>()

export function xmlTreeOf(sourceMap: DocumentSourceMap): XmlTree {
  if (!trees.has(sourceMap)) trees.set(sourceMap, new XmlTree(sourceMap))
  return trees.get(sourceMap)!
}

/** The element that an entry is, or whose attribute it is. */
export function elementOfEntry({ offset }: SourceEntry, sourceMap: DocumentSourceMap): XmlElement {
  return xmlTreeOf(sourceMap).elementAt(offset)!
}

export function textOf({ tree, start, end }: XmlElement): string {
  return tree.text.slice(start, end)
}

export function attributesOf({ tree, name, start, tagEnd }: XmlElement): AttributeSyntax[] {
  return Array.from(tree.text.slice(start + 1 + name.length, tagEnd).matchAll(ATTRIBUTE), (match) => ({
    blank: match[1]!,
    name: match[2]!,
    equals: match[3]!,
    quote: match[4] === undefined ? "'" : '"',
    value: match[4] ?? match[5]!,
  }))
}

/** The prefix that an attribute of this name declares. */
export function prefixDeclaredBy(name: string): string | undefined {
  return isDeclaration(name) ? name.slice(6) : undefined
}

export function declarationsAmong(attributes: readonly AttributeSyntax[]): [prefix: string, uri: string][] {
  return attributes.flatMap(({ name, value }): [string, string][] => {
    const prefix = prefixDeclaredBy(name)
    return prefix === undefined ? [] : [[prefix, intendedUri(prefix, unescape(value, 'attribute'))]]
  })
}

/** The prefixes in force at one element. That of the default namespace is empty. */
export class Bindings {
  readonly own: Map<string, string>
  private readonly outer: Bindings | undefined

  constructor(outer: Bindings | undefined, own: Iterable<[prefix: string, uri: string]> = []) {
    this.outer = outer
    this.own = new Map(own)
  }

  uriOf(prefix: string): string | undefined {
    for (const { own } of this.chain()) if (own.has(prefix)) return own.get(prefix) || undefined
    return undefined
  }

  /** Each prefix with its URI, the innermost first. */
  inScope(): Map<string, string> {
    const uris = new Map<string, string>()
    for (const { own } of this.chain()) for (const [prefix, uri] of own) if (!uris.has(prefix)) uris.set(prefix, uri)
    return uris
  }

  prefixes(): Set<string> {
    return new Set(this.inScope().keys())
  }

  /** A real prefix comes before the default namespace. */
  prefixFor(isMeant: (uri: string) => boolean): string | undefined {
    const found = [...this.inScope()].flatMap(([prefix, uri]) => (isMeant(uri) ? prefix : []))
    return found.find(Boolean) ?? found[0]
  }

  private *chain(): Generator<Bindings> {
    yield this
    for (let at = this.outer; at; at = at.outer) yield at
  }
}

/** What stands around a child, in the order of the text. All but `loose` goes where the child goes. */
export interface Trivia {
  /** Text, and comments that a blank line sets apart. They are the parent's. */
  readonly loose: string
  readonly blank: string
  /** The comments right above it, each with the blanks after it. */
  readonly comments: string
  /** The comments that end its last line. */
  readonly trailing: string
}

const TRAILING_COMMENTS = /(?:[ \t]*<!--(?:(?!-->)[^\r\n])*-->)+(?=[ \t]*[\r\n])/y
const TOKEN = /<!--[^]*?-->|<\?[^]*?\?>|<!\[CDATA\[[^]*?\]\]>|[ \t\r\n]+|<|[^< \t\r\n]+/g
const NOTHING: Trivia = { loose: '', blank: '', comments: '', trailing: '' }

export function triviaOf(element: XmlElement | undefined): Trivia {
  if (!element?.parent) return NOTHING
  if (element.trivia) return element.trivia
  const { tree, parent, previous, start, end } = element
  const at = previous?.end ?? parent.tagEnd
  const ending = trailingCommentsAt(tree.text, at)
  const [loose, blank, comments] = split(tree.text.slice(at + ending.length, start))
  // Comments on the line of the parent's start tag are the parent's.
  return (element.trivia = {
    loose: previous ? loose : ending + loose,
    blank,
    comments,
    trailing: trailingCommentsAt(tree.text, end),
  })
}

/** The content after the last child. */
export function tailOf({ tree, children, tagEnd, contentEnd }: XmlElement): string {
  const last = children.at(-1)
  return tree.text.slice(last ? last.end + triviaOf(last).trailing.length : tagEnd, contentEnd)
}

function trailingCommentsAt(text: string, offset: number): string {
  TRAILING_COMMENTS.lastIndex = offset
  return TRAILING_COMMENTS.exec(text)?.[0] ?? ''
}

function split(gap: string): [loose: string, blank: string, comments: string] {
  if (isBlank(gap)) return ['', gap, '']
  const tokens = gap.match(TOKEN)!
  let first = tokens.length
  for (let at = first - 1; at >= 0; at--) {
    if (tokens[at]!.startsWith('<!--')) first = at
    else if (!/^[ \t]*(\r\n?|\n)?[ \t]*$/.test(tokens[at]!)) break
  }
  const start = first && isBlank(tokens[first - 1]!) ? first - 1 : first
  return [tokens.slice(0, start).join(''), tokens.slice(start, first).join(''), tokens.slice(first).join('')]
}

/** Where an element is written. */
export interface ElementPlace {
  readonly isTop: boolean
  /** The old text of the element that it is in. */
  readonly parent: XmlElement | undefined
  /** An old element beside it, whose layout it follows. */
  readonly near: XmlElement | undefined
  readonly bindings: Bindings
  /** Absent if the element does not start a line. */
  readonly indent: string | undefined
}
