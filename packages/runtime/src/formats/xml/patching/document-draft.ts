import { SaveError } from '../../../common/errors.js'
import type { SourceText } from '../../../common/text/source.js'
import { escapeAttribute, escapeText, freePrefix } from '../../../common/xml/characters.js'
import { splitName, XML_URI, XSI_URI } from '../../../common/xml/namespaces.js'
import type { DocumentSourceMap, Original } from '../../../documents/original.js'
import type { ObjectState } from '../../../documents/saving/object-state.js'
import { replaceFormerNames } from '../../../documents/saving/present-names.js'
import type { Saved } from '../../../documents/saving/saver.js'
import type { SourceEntry } from '../../../documents/source-entries.js'
import { rebase } from '../../../common/uri.js'
import { offsetOf } from '../../../objects/origin.js'
import { encoderOf, savedAs } from '../../text/encoding.js'
import { joinPieces, withNewline, type Piece } from '../../text/output.js'
import { withPresentNames } from './present-names.js'
import { breaksLine, type TagEditor, type TagStyle } from './tag-editor.js'
import {
  attributesOf,
  Bindings,
  declarationsAmong,
  prefixDeclaredBy,
  textOf,
  triviaOf,
  XmlTree,
  type ElementPlace,
  type XmlElement,
} from './tree.js'

/** The trees of the texts that one save takes from. Each is made when it is first needed. */
export class XmlTrees {
  private readonly trees = new Map<Original, XmlTree>()

  get originals(): Iterable<Original> {
    return this.trees.keys()
  }

  of({ original }: DocumentSourceMap): XmlTree {
    if (!this.trees.has(original)) this.trees.set(original, new XmlTree(original.source.text))
    return this.trees.get(original)!
  }

  /** The element that a statement is, or whose attribute it is. */
  elementOf({ offset }: SourceEntry, sourceMap: DocumentSourceMap): XmlElement {
    return this.of(sourceMap).elements.get(offset)!
  }

  /** A word of an attribute goes by its value; a whole attribute or element by its spelling. */
  textOf(entry: SourceEntry, sourceMap: DocumentSourceMap): string {
    if (entry.text !== undefined && entry.field) return entry.text
    const element = this.elementOf(entry, sourceMap)
    if (entry.name === undefined) return textOf(element)
    return attributesOf(element).find(({ name }) => name === entry.name)!.value
  }
}

interface TopDraft {
  readonly old: XmlElement | undefined
  readonly tag: TagEditor
  pieces(): [startTag: () => [string], ...rest: Piece[]]
}

/** An XML document that is being written from drafts of its elements. It knows how its old text is laid out. */
export class DocumentDraft {
  /** Absent if the document is new. */
  readonly tree: XmlTree | undefined
  /** Those of the top element. What is added to them gets declared. */
  readonly bindings: Bindings
  readonly newline: string
  readonly indentUnit: string | undefined
  readonly tagStyle: TagStyle
  /** Whether tags break after 80 columns, as those of `.ecore` files do. */
  readonly wrapsTags: boolean
  private readonly base: DocumentSourceMap | undefined
  private readonly trees: XmlTrees
  private readonly xmlVersion: string

  /** `usuallyWraps` decides where the old text has no long tag to tell by. */
  constructor(trees: XmlTrees, base: DocumentSourceMap | undefined, usuallyWraps = false) {
    const tree = (this.tree = base && trees.of(base))
    const xmlVersion = (this.xmlVersion = tree?.xmlVersion ?? '1.0')
    this.base = base
    this.trees = trees
    this.bindings = new Bindings(undefined, tree?.top && declarationsAmong(attributesOf(tree.top)))
    this.newline = tree?.newline ?? '\n'
    this.indentUnit = tree ? tree.indentUnit : '  '
    this.wrapsTags = (tree && wrapsTags(tree)) ?? usuallyWraps
    this.tagStyle = {
      quote: (tree?.top && attributesOf(tree.top)[0]?.quote) ?? '"',
      emptyBlank: tree ? emptyBlankOf(tree) : '',
      escape: (value) => escapeAttribute(value, xmlVersion),
    }
  }

  get topPlace(): ElementPlace {
    return { isTop: true, parent: undefined, near: undefined, bindings: this.bindings, indent: '' }
  }

  escapeText(value: string): string {
    return escapeText(value, this.xmlVersion)
  }

  /** The old element of an object, unless it is of another document whose text cannot stand in this one. */
  elementOf({ object, baseline, sourceMap }: ObjectState): XmlElement | undefined {
    if (!baseline) return undefined
    const tree = this.trees.of(sourceMap!)
    const fits = tree === this.tree || (!sourceMap!.original.isIncomplete && tree.xmlVersion <= this.xmlVersion)
    return fits ? tree.elements.get(offsetOf(object)) : undefined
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
    const { tree, base } = this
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
    const text = replaceFormerNames(kept, this.trees.originals, withPresentNames)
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
function wrapsTags({ text, elements, top }: XmlTree): boolean | undefined {
  for (const element of [...elements.values()].slice(1, 1000).concat(top ?? [])) {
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

function emptyBlankOf({ text, elements }: XmlTree): string {
  for (const { end, tagEnd } of elements.values()) if (end === tagEnd) return text[end - 3] === ' ' ? ' ' : ''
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
