// Where the elements of a loaded text are. The parser has checked the text, so this only finds its markup.

import { isBlank } from '../../../common/xml/characters.js'
import { intendedUri, isDeclaration } from '../../../common/xml/namespaces.js'
import { indentIn, newlineOf } from '../../text/output.js'
import { unescape } from './spelling.js'

export interface XmlElement {
  readonly tree: XmlTree
  readonly parent: XmlElement | undefined
  readonly name: string
  readonly start: number
  /** Where its start tag ends. Readers report it by this offset. */
  readonly tagEnd: number
  /** Where its end tag starts. */
  contentEnd: number
  end: number
  readonly children: XmlElement[]
  bindings: Bindings
}

/** An attribute as it is spelled. */
export interface AttributeSyntax {
  /** Before its name. */
  blank: string
  readonly name: string
  /** With the blanks around it. */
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
  /** By `tagEnd`, in the order of the text. */
  readonly elements = new Map<number, XmlElement>()

  constructor(text: string) {
    this.text = text
    this.newline = newlineOf(text)
    this.xmlVersion = /^\s*<\?xml\s+version\s*=\s*["']1\.1/.test(text) ? '1.1' : '1.0'
    this.scan()
    ;[this.top] = this.elements.values()
  }

  /** What one level adds to the indent. Nothing, if the elements share a line. */
  get indentUnit(): string | undefined {
    const child = this.top?.children[0]
    if (!child) return '  '
    const indent = indentIn(this.text.slice(this.top!.tagEnd, child.start))
    return indent && /^[ \t]*/.exec(indent)![0]
  }

  private scan(): void {
    const { text } = this
    let open: XmlElement | undefined
    for (let start = text.indexOf('<'); start >= 0; start = text.indexOf('<', MARKUP.lastIndex)) {
      MARKUP.lastIndex = start
      const [markup, slash, name] = MARKUP.exec(text) ?? []
      if (!markup || (slash && !open)) return
      const end = start + markup.length
      if (slash) open = Object.assign(open!, { contentEnd: start, end }).parent
      else if (name) {
        const element = this.add(open, name, start, markup)
        if (element.end > end) open = element
      }
    }
  }

  /** Until its end tag comes, an element reaches to the end of the text. */
  private add(parent: XmlElement | undefined, name: string, start: number, tag: string): XmlElement {
    const tagEnd = start + tag.length
    const end = tag.endsWith('/>') ? tagEnd : this.text.length
    const bindings = parent?.bindings ?? new Bindings(undefined)
    const element: XmlElement = {
      tree: this,
      parent,
      name,
      start,
      tagEnd,
      contentEnd: end,
      end,
      children: [],
      bindings,
    }
    if (tag.includes('xmlns')) element.bindings = new Bindings(bindings, declarationsAmong(attributesOf(element)))
    parent?.children.push(element)
    this.elements.set(tagEnd, element)
    return element
  }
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

  prefixes(): Set<string> {
    return new Set([...this.chain()].flatMap(({ own }) => [...own.keys()]))
  }

  /** A real prefix comes before the default namespace. */
  prefixFor(isMeant: (uri: string) => boolean): string | undefined {
    const found = [...this.prefixes()].filter((prefix) => isMeant(this.uriOf(prefix) ?? ''))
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

interface ElementContent {
  readonly trivia: Map<XmlElement, Trivia>
  /** After the last child. */
  readonly tail: string
}

const TRAILING_COMMENTS = /(?:[ \t]*<!--(?:(?!-->)[^\r\n])*-->)+(?=[ \t]*[\r\n])/y
const TOKEN = /<!--[^]*?-->|<\?[^]*?\?>|<!\[CDATA\[[^]*?\]\]>|[ \t\r\n]+|<|[^< \t\r\n]+/g
const NOTHING: Trivia = { loose: '', blank: '', comments: '', trailing: '' }

const contents = /* @__PURE__ */ new WeakMap<XmlElement, ElementContent>()

export function triviaOf(element: XmlElement | undefined): Trivia {
  return element?.parent ? contentOf(element.parent).trivia.get(element)! : NOTHING
}

export function tailOf(element: XmlElement): string {
  return contentOf(element).tail
}

function contentOf(parent: XmlElement): ElementContent {
  let content = contents.get(parent)
  if (content) return content
  const { text } = parent.tree
  const trivia = new Map<XmlElement, Trivia>()
  let at = parent.tagEnd
  for (const child of parent.children) {
    const ofParent = at === parent.tagEnd ? trailingCommentsAt(text, at) : ''
    const [loose, blank, comments] = split(text.slice(at + ofParent.length, child.start))
    const trailing = trailingCommentsAt(text, child.end)
    trivia.set(child, { loose: ofParent + loose, blank, comments, trailing })
    at = child.end + trailing.length
  }
  contents.set(parent, (content = { trivia, tail: text.slice(at, parent.contentEnd) }))
  return content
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
  /** Nothing, if it does not start a line. */
  readonly indent: string | undefined
}
