import { isBlank } from '../../../common/xml/characters.js'
import { isXmiUri } from '../../../common/xml/namespaces.js'
import { anchorByRank, Arrangement } from '../../text/arrangement.js'
import { deeper, indentIn, withNewline, type Piece } from '../../text/output.js'
import type { DocumentDraft } from './document-draft.js'
import { respell } from './spelling.js'
import { blankOfEach, TagEditor } from './tag-editor.js'
import {
  attributesOf,
  Bindings,
  declarationsAmong,
  prefixDeclaredBy,
  tailOf,
  textOf,
  triviaOf,
  type AttributeSyntax,
  type ElementPlace,
  type XmlElement,
} from './tree.js'

export interface ChildDraft {
  /** The child's old element, in any document. The comments around it move with it. */
  readonly old: XmlElement | undefined
  write(place: ElementPlace): readonly Piece[]
}

/** An element that is being written: new, or an old one that keeps all that it is not told to change. */
export class ElementDraft {
  readonly old: XmlElement | undefined
  readonly place: ElementPlace
  readonly tag: TagEditor
  /** The prefixes in force at this element. */
  readonly bindings: Bindings
  /** Whether it has left its parent, or has become or ceased to be the top. */
  readonly isMoved: boolean
  /** Whether its lines are indented anew, for which all its children that hold elements need drafts. */
  readonly isReindented: boolean
  /** Set this where blanks between children are content: none is then added or changed. */
  keepsBlanks = false
  private readonly document: DocumentDraft
  private readonly children: Arrangement<XmlElement, ChildDraft>
  private readonly oldIndent: string | undefined
  /** The children that are written anew in their place, while no child comes, goes or moves. */
  private revised: ChildDraft[] | undefined = []
  private text: string | undefined
  private ownContent: (() => Piece[]) | undefined

  constructor(document: DocumentDraft, old: XmlElement | undefined, place: ElementPlace) {
    this.document = document
    this.old = old
    this.place = place
    this.tag = new TagEditor(old, document.tagStyle)
    this.children = new Arrangement(old?.children ?? [])
    this.oldIndent = old ? indentOfElement(old) : ''
    this.isMoved = !!old && isMoved(document, old, place)
    this.isReindented = !!old && isReindented(document, old, place)
    if (this.isMoved) this.bringPrefixes(old!)
    const own = place.isTop ? [] : declarationsAmong(this.tag.attributes)
    this.bindings = own.length ? new Bindings(place.bindings, own) : place.bindings
  }

  /** Rewrites a child in its place. */
  revise(old: XmlElement, write: ChildDraft['write']): void {
    this.children.revise(old, { old, write })
    this.revised?.push({ old, write })
  }

  /** `children` take the place of `olds`. Without any of those, they go among the others by their rank. */
  replace(
    olds: readonly XmlElement[],
    children: readonly ChildDraft[],
    rank = 0,
    rankOf?: (other: XmlElement) => number | undefined,
  ): void {
    if (olds.length || children.length) this.revised = undefined
    this.children.replace(
      olds,
      children,
      ({ old }) => old,
      () => rankOf && anchorByRank(this.old?.children ?? [], rankOf, rank),
    )
  }

  /** Makes text all of its content. Comments in the old content stay. */
  setText(value: string): void {
    const { old, document } = this
    const content = old ? document.carry(old, old.tree.text.slice(old.tagEnd, old.contentEnd)) : ''
    const escape = (text: string) => withNewline(document.escapeText(text), document.newline)
    const markup = content.match(/<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>/g) ?? []
    const plain = content.replace(/<!--[^]*?-->/g, '')
    const spelling = plain.includes('<') ? escape(value) : respell(plain, value, 'text', escape)
    const isSection = markup[0] === content && content.startsWith('<![') && !/\]\]>|&#/.test(value + spelling)
    if (isSection) this.text = `<![CDATA[${withNewline(value, document.newline)}]]>`
    else this.text = markup.filter((each) => each.startsWith('<!--')).join('') + spelling
  }

  /** Leaves all of its content to the caller, who is asked for it when it is written. */
  setContent(content: () => Piece[]): void {
    this.ownContent = content
  }

  /** The start tag comes first, and is made only when it is asked for. */
  pieces(): [startTag: () => [string], ...rest: Piece[]] {
    const { old, tag } = this
    const content = this.text === undefined ? (this.ownContent?.() ?? this.content()) : [this.text]
    const hadNoContent = !!old && old.end > old.tagEnd && old.contentEnd === old.tagEnd
    const isEmpty = !content.length
    if (!old) layOutNewTag(tag, this.place, this.document)
    const startTag = (isClosed: boolean): [string] => [this.carry(tag.print(isClosed, (blank) => this.shift(blank)))]
    if (isEmpty && !hadNoContent && !this.isCutOff) return [() => startTag(true)]
    const keepsEndTag = old?.name === tag.name && (old.end > old.tagEnd || this.isCutOff)
    const endTag = keepsEndTag ? this.carry(old.tree.text.slice(old.contentEnd, old.end)) : `</${tag.name}>`
    return [() => startTag(false), () => content, endTag]
  }

  private get isCutOff(): boolean {
    const { old } = this
    return !!old && old.contentEnd === old.end && !old.tree.text.startsWith('/>', old.tagEnd - 2)
  }

  /** Copies the text between the revised children, so that the others cost nothing. */
  private spliced(old: XmlElement, revised: ChildDraft[]): Piece[] {
    const pieces: Piece[] = []
    let at = old.tagEnd
    for (const { old: near, write } of revised.sort((a, b) => a.old!.start - b.old!.start)) {
      const place = { isTop: false, parent: old, near, bindings: this.bindings, indent: indentOfElement(near!) }
      pieces.push(old.tree.text.slice(at, near!.start), () => write(place))
      at = near!.end
    }
    return [...pieces, old.tree.text.slice(at, old.contentEnd)]
  }

  private content(): Piece[] {
    const { old } = this
    if (old?.children.length && this.revised && !this.isReindented) return this.spliced(old, this.revised)
    const pieces: Piece[] = []
    // The blank after loose text sets that apart, so whichever child comes next has it.
    let apart: string | undefined
    for (const placement of this.children.placements()) {
      if (placement.kind === 'starts') {
        const { loose, blank } = triviaOf(placement.part)
        if (!loose) continue
        pieces.push(this.carry(loose))
        apart = this.keepsBlanks ? undefined : blank
        continue
      }
      if (placement.kind === 'stays') this.addChild(pieces, placement.part, placement.item, placement.part, apart)
      else this.addChild(pieces, placement.item.old, placement.item, placement.near, apart)
      apart = undefined
    }
    const tail = old ? tailOf(old) : ''
    const hadChildren = !!old?.children.length
    if (!pieces.length) return tail && (this.keepsBlanks || !hadChildren || !isBlank(tail)) ? [this.carry(tail)] : []
    if (hadChildren) return [...pieces, this.blankBefore(tail, this.place.indent)]
    // Text or comments that were all of its content stay first.
    const closing = this.childIndent === undefined ? '' : this.document.newline + this.place.indent
    return [this.carry(this.keepsBlanks ? tail : tail.replace(/(?<![ \t\r\n])[ \t\r\n]+$/, '')), ...pieces, closing]
  }

  private addChild(
    pieces: Piece[],
    old: XmlElement | undefined,
    child: ChildDraft | undefined,
    near: XmlElement | undefined,
    apart: string | undefined,
  ): void {
    const { document, childIndent, bindings } = this
    const ownLine = childIndent === undefined ? '' : document.newline + childIndent
    const beside = triviaOf(near)
    const usual = beside.loose && old !== near ? beside.blank.replace(/^\s*?(?=(\r\n?|\n)[ \t]*$)/, '') : beside.blank
    const blank = near ? this.blankBefore(apart ?? usual, childIndent) : ownLine
    const indent = indentIn(blank)
    const { comments, trailing } = triviaOf(old)
    const staysPut = old === near && !this.isReindented
    pieces.push(this.keepsBlanks && old !== near ? '' : blank)
    if (comments)
      pieces.push(staysPut ? comments : indentComments(document.carry(old!, comments), document.newline, indent))
    const place: ElementPlace = { isTop: false, parent: this.old, near, bindings, indent }
    pieces.push(child ? () => child.write(place) : document.carry(old!, textOf(old!)))
    if (trailing) pieces.push(trailing)
  }

  private get childIndent(): string | undefined {
    return this.keepsBlanks ? undefined : deeper(this.place.indent, this.document.indentUnit)
  }

  /** Old text, which ends in the indent of what follows it. */
  private blankBefore(text: string, indent: string | undefined): string {
    if (!this.isReindented || this.keepsBlanks) return this.carry(text)
    const oldIndent = indentIn(text)
    if (oldIndent === undefined || !isBlank(oldIndent)) return this.carry(text)
    return indent === undefined && isBlank(text)
      ? ''
      : this.carry(text.slice(0, text.length - oldIndent.length)) + (indent ?? '')
  }

  /** The further lines of a tag keep their distance from its start. */
  private shift(blank: string): string {
    const { oldIndent = '', place } = this
    const indent = this.isReindented ? indentIn(blank) : undefined
    if (!indent?.startsWith(oldIndent)) return blank
    return blank.slice(0, blank.length - indent.length) + (place.indent ?? '') + indent.slice(oldIndent.length)
  }

  private carry(text: string): string {
    return this.old ? this.document.carry(this.old, text) : text
  }

  /** Declares the prefixes that a moved element uses, where its new place binds them differently or not at all. */
  private bringPrefixes(old: XmlElement): void {
    const { tag, place, document } = this
    if (place.isTop || !old.parent) tag.remove((name) => prefixDeclaredBy(name) !== undefined)
    for (const prefix of old.bindings.prefixes().add('')) {
      const name = prefix ? `xmlns:${prefix}` : 'xmlns'
      const [meant, present] = [old.bindings.uriOf(prefix), place.bindings.uriOf(prefix)]
      if (meant === present || (isXmiUri(meant) && isXmiUri(present)) || tag.get(name) !== undefined) continue
      if (prefix && !textOf(old).includes(`${prefix}:`)) continue
      if (place.isTop || (prefix && present === undefined)) document.bindings.own.set(prefix, meant ?? '')
      else tag.set(name, meant ?? '')
    }
  }
}

/** Whether an old element can stand at a place as it is. */
export function fitsPlace(document: DocumentDraft, old: XmlElement, place: ElementPlace): boolean {
  return !isMoved(document, old, place) && !isReindented(document, old, place)
}

function isMoved(document: DocumentDraft, old: XmlElement, place: ElementPlace): boolean {
  return place.isTop ? old !== document.tree?.top : !old.parent || old.parent !== place.parent
}

function isReindented(document: DocumentDraft, old: XmlElement, place: ElementPlace): boolean {
  return old.tree !== document.tree || indentOfElement(old) !== place.indent
}

function indentOfElement(element: XmlElement): string | undefined {
  return element.parent ? indentIn(triviaOf(element).blank) : ''
}

function indentComments(comments: string, newline: string, indent: string | undefined): string {
  const lineStart = indent === undefined ? '' : newline + indent
  return comments.replace(/-->[ \t]*(?:\r\n?|\n)[ \t]*/g, `-->${lineStart}`)
}

const EMF_WIDTH = 80

export function layOutNewTag(
  { name, attributes }: TagEditor,
  { near, indent }: ElementPlace,
  document: DocumentDraft,
): void {
  const beside = near ? attributesOf(near) : []
  if (near?.name === name) followOrder(attributes, beside)
  if (indent === undefined) return
  if (document.wrapsTags) return wrap(attributes, indent.length + 1 + name.length, `${indent}    `, document.newline)
  const each = blankOfEach(beside)
  if (each) for (const [index, attribute] of attributes.entries()) attribute.blank = index ? each : beside[0]!.blank
}

/** Sorts the attributes that both tags have into the neighbour's order. */
function followOrder(attributes: AttributeSyntax[], beside: readonly AttributeSyntax[]): void {
  const shared = beside.flatMap(({ name }) => attributes.find((attribute) => attribute.name === name) ?? [])
  const places = attributes.flatMap((attribute, index) => (shared.includes(attribute) ? index : []))
  for (const [index, place] of places.entries()) attributes[place] = shared[index]!
}

/** As in EMF, an attribute starts a new line if the line is past the width. */
function wrap(attributes: readonly AttributeSyntax[], start: number, indent: string, newline: string): void {
  let column = start
  for (const attribute of attributes) {
    if (column > EMF_WIDTH) {
      attribute.blank = newline + indent
      column = indent.length - 1
    }
    column += attribute.name.length + attribute.value.length + 4
  }
}
