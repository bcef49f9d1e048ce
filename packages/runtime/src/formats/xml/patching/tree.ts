// Where the elements of a loaded text are. The parser has checked the text, so this only finds its markup.

import { indentIn, newlineOf } from '../../text/pieces.js'
import { meantUri } from '../../../common/xml/namespace-uris.js'
import { isDeclaration } from '../../../common/xml/namespaces.js'
import { Bindings } from './bindings.js'
import { unescape } from './spelling.js'

export interface Element {
  readonly tree: Tree
  readonly parent: Element | undefined
  readonly name: string
  readonly start: number
  /** Where its start tag ends. Readers report it by this offset. */
  readonly tagEnd: number
  /** Where its end tag starts. */
  contentEnd: number
  end: number
  readonly children: Element[]
  bindings: Bindings
}

/** An attribute as it is spelled. */
export interface Spelled {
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

export class Tree {
  readonly text: string
  readonly newline: string
  readonly xmlVersion: string
  /** Absent if the text breaks off before its first tag ends. */
  readonly top: Element | undefined
  /** By `tagEnd`, in the order of the text. */
  readonly elements = new Map<number, Element>()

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
    let open: Element | undefined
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
  private add(parent: Element | undefined, name: string, start: number, tag: string): Element {
    const tagEnd = start + tag.length
    const end = tag.endsWith('/>') ? tagEnd : this.text.length
    const bindings = parent?.bindings ?? new Bindings(undefined)
    const element: Element = { tree: this, parent, name, start, tagEnd, contentEnd: end, end, children: [], bindings }
    if (tag.includes('xmlns')) element.bindings = new Bindings(bindings, declarationsAmong(attributesOf(element)))
    parent?.children.push(element)
    this.elements.set(tagEnd, element)
    return element
  }
}

export function textOf({ tree, start, end }: Element): string {
  return tree.text.slice(start, end)
}

export function attributesOf({ tree, name, start, tagEnd }: Element): Spelled[] {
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

export function declarationsAmong(attributes: readonly Spelled[]): [prefix: string, uri: string][] {
  return attributes.flatMap(({ name, value }): [string, string][] => {
    const prefix = prefixDeclaredBy(name)
    return prefix === undefined ? [] : [[prefix, meantUri(prefix, unescape(value, 'attribute'))]]
  })
}
