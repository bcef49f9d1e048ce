import { SaveError } from '../../../common/errors.js'
import type { SourceText } from '../../../common/text/source.js'
import { rebase } from '../../../common/uri.js'
import { escapeAttribute, escapeText, freePrefix } from '../../../common/xml/characters.js'
import { splitName, XML_URI, XSI_URI } from '../../../common/xml/namespaces.js'
import type { ObjectState } from '../../../documents/saving/object-state.js'
import type { Revision } from '../../../documents/saving/revision.js'
import type { Saved } from '../../../documents/saving/saver.js'
import { replaceFormerNames } from '../../../documents/source-map.js'
import { encoderOf, savedAs } from '../../text/encoding.js'
import { joinPieces, withNewline, type Piece } from '../../text/output.js'
import { withPresentNames } from './present-names.js'
import { breaksLine, type TagEditor, type TagStyle } from './tag-editor.js'
import {
  attributesOf,
  Bindings,
  declarationsAmong,
  prefixDeclaredBy,
  triviaOf,
  xmlTreeOf,
  type ElementPlace,
  type XmlElement,
  type XmlTree,
} from './tree.js'

interface TopDraft {
  readonly old: XmlElement | undefined
  readonly tag: TagEditor
  pieces(): [startTag: () => [string], ...rest: Piece[]]
}

/** An XML document that is being written from drafts of its elements. It knows how its old text is laid out. */
export class DocumentDraft {
  /** Absent if the document is new. */
  readonly tree: XmlTree | undefined
  /** The prefixes of the top element. One that is added here gets declared there. */
  readonly bindings: Bindings
  readonly newline: string
  readonly indentUnit: string | undefined
  readonly tagStyle: TagStyle
  private readonly revision: Revision
  private readonly usuallyWraps: boolean
  private wraps: boolean | undefined
  private readonly xmlVersion: string

  /** `usuallyWraps` decides where the old text has no long tag to tell by. */
  constructor(revision: Revision, usuallyWraps = false) {
    const tree = (this.tree = revision.base && xmlTreeOf(revision.base))
    const xmlVersion = (this.xmlVersion = tree?.xmlVersion ?? '1.0')
    this.revision = revision
    this.usuallyWraps = usuallyWraps
    this.bindings = new Bindings(undefined, tree?.top && declarationsAmong(attributesOf(tree.top)))
    this.newline = tree?.newline ?? '\n'
    this.indentUnit = tree ? tree.indentUnit : '  '
    let emptyBlank: string | undefined
    this.tagStyle = {
      quote: (tree?.top && attributesOf(tree.top)[0]?.quote) ?? '"',
      emptyBlank: () => (emptyBlank ??= tree ? emptyBlankOf(tree) : ''),
      escape: (value) => escapeAttribute(value, xmlVersion),
    }
  }

  /** Whether tags break after 80 columns, as those of `.ecore` files do. */
  get wrapsTags(): boolean {
    return (this.wraps ??= (this.tree && wrapsTags(this.tree)) ?? this.usuallyWraps)
  }

  get topPlace(): ElementPlace {
    return { isTop: true, parent: undefined, near: undefined, bindings: this.bindings, indent: '' }
  }

  escapeText(value: string): string {
    return escapeText(value, this.xmlVersion)
  }

  /** The old element of an object, unless it is of another document whose text cannot stand in this one. */
  elementOf({ offset, sourceMap }: ObjectState): XmlElement | undefined {
    if (!sourceMap) return undefined
    const tree = xmlTreeOf(sourceMap)
    const fits = tree === this.tree || (!sourceMap.original.isIncomplete && tree.xmlVersion <= this.xmlVersion)
    return fits ? tree.elementAt(offset!) : undefined
  }

  /** Text from within `element`, with the line breaks of this document. */
  carry(element: XmlElement, text: string): string {
    return element.tree === this.tree ? text : withNewline(text, this.newline)
  }

  /** Declares a prefix at the top that is free under `bindings`: `wanted`, or one like it. */
  declare(uri: string, wanted: string, bindings: Bindings): string {
    if (uri === XML_URI) return 'xml'
    const prefix = freePrefix(wanted, bindings.prefixes().add('xml').add('xmlns'))
    this.bindings.own.set(prefix, uri)
    return prefix
  }

  /** The whole document, as it is to be saved at `uri`. */
  finish(top: TopDraft, uri: string | undefined): Saved {
    const { tree } = this
    const { base, originals } = this.revision
    if (tree && !tree.top) throw new SaveError("The loaded text has no element to keep; save with layout: 'emf'")
    const [startTag, ...rest] = top.pieces()
    // Only the content tells which prefixes the top must declare.
    const body = joinPieces(rest)
    this.declarePrefixes(top)
    if (base) this.rebaseSchemaLocations(top, base.original.source.uri, uri)
    const prolog = tree?.text.slice(0, tree.top!.start) ?? '<?xml version="1.0" encoding="UTF-8"?>\n'
    const { comments, trailing } = triviaOf(top.old)
    const above = comments && `${withNewline(comments.trimEnd(), this.newline)}${this.newline}`
    const kept = prolog + above + startTag()[0] + body + trailing + (tree?.text.slice(tree.top!.end) ?? '\n')
    const text = replaceFormerNames(kept, originals, withPresentNames)
    return base ? inEncoding(text, base.original.source) : { text }
  }

  private declarePrefixes({ tag }: TopDraft): void {
    const declared = new Map(declarationsAmong(tag.attributes))
    tag.rankOf = (name) => (prefixDeclaredBy(name) === undefined && !name.endsWith(':version') ? 1 : 0)
    for (const [prefix, uri] of this.bindings.own)
      if ((declared.get(prefix) ?? '') !== uri) tag.set(prefix ? `xmlns:${prefix}` : 'xmlns', uri)
  }

  /** `schemaLocation` has a namespace before each location. */
  private rebaseSchemaLocations({ tag }: TopDraft, from: string | undefined, to: string | undefined): void {
    for (const { name } of from === to ? [] : tag.attributes) {
      const [prefix, local] = splitName(name)
      const isAlone = local === 'noNamespaceSchemaLocation'
      if ((!isAlone && local !== 'schemaLocation') || (this.bindings.uriOf(prefix) ?? XSI_URI) !== XSI_URI) continue
      let count = 0
      tag.set(
        name,
        tag.get(name)!.replace(/\S+/g, (word) => (isAlone || count++ % 2 ? rebase(word, from, to) : word)),
      )
    }
  }
}

/** Tells by the first tag that has an attribute after column 80, or a line break. The top may be laid out otherwise. */
function wrapsTags(tree: XmlTree): boolean | undefined {
  const { text, top } = tree
  const elements: XmlElement[] = []
  for (const element of tree.walk()) if (elements.push(element) === 1000) break
  for (const element of elements.slice(1).concat(top ?? [])) {
    const attributes = attributesOf(element)
    const indent = /[ \t]*$/.exec(text.slice(Math.max(element.start - 200, 0), element.start))![0]
    let column = indent.length + 1 + element.name.length
    for (const { blank, name, value } of attributes) {
      if (breaksLine(blank)) return column > 80
      if (column > 80) return false
      column += name.length + value.length + 4
    }
  }
  return undefined
}

function emptyBlankOf(tree: XmlTree): string {
  for (const { end, tagEnd } of tree.walk()) if (end === tagEnd) return tree.text[end - 3] === ' ' ? ' ' : ''
  return ''
}

/** A comment, a section of character data, a tag, or the text between them. */
const PART = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*)*>|[^<]+/g
const BEYOND_ASCII = /[^\0-\x7f]/gu

/** The edited text in the encoding of the loaded one, with references for the characters which that lacks. */
export function inEncoding(text: string, source: SourceText): Saved {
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
