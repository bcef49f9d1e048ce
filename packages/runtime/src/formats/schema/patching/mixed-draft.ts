// Mixed content, in which whitespace is significant. Its parts are kept, moved and added with no blanks of their own.

import { isBlank } from '../../../common/xml/characters.js'
import type { SourceEntry } from '../../../documents/source-index.js'
import { anchorByRank, Arrangement } from '../../text/arrangement.js'
import { indentIn, type Piece } from '../../text/output.js'
import type { DocumentDraft } from '../../xml/patching/document-draft.js'
import type { ChildDraft, ElementDraft } from '../../xml/patching/element-draft.js'
import { textOf, triviaOf, type XmlElement } from '../../xml/patching/tree.js'
import { isAboutText } from '../reading/values.js'

/** Text, a section of character data, a comment or an instruction, as it is spelled. */
export interface Passage {
  readonly spelling: string
}

export type MixedPart = XmlElement | Passage
export type NewMixedPart = ChildDraft | { readonly old: Passage | undefined; readonly markup: string }

const PASSAGE = /<!--[^]*?-->|<\?[^]*?\?>|<!\[CDATA\[[^]*?\]\]>|[^<]+/g

export class MixedDraft {
  private readonly document: DocumentDraft
  private readonly draft: ElementDraft
  private readonly parts: MixedPart[] = []
  private readonly passages = new Map<SourceEntry, Passage>()
  private readonly arrangement: Arrangement<MixedPart, NewMixedPart>

  /** The entries about text are in the order of the passages. Without any, the old blanks were only indentation. */
  constructor(document: DocumentDraft, draft: ElementDraft, entries: readonly SourceEntry[]) {
    this.document = document
    this.draft = draft
    const waiting = entries.filter(isAboutText).reverse()
    const hadText = waiting.length > 0
    for (const part of draft.old ? partsOf(draft.old) : []) {
      if ('spelling' in part && hadText) this.passages.set(waiting.pop()!, part)
      if (hadText || !('spelling' in part && isBlank(part.spelling))) this.parts.push(part)
    }
    this.arrangement = new Arrangement(this.parts)
    draft.setContent(() => this.pieces())
  }

  passageOf(entry: SourceEntry): Passage | undefined {
    return this.passages.get(entry)
  }

  revise(old: XmlElement, write: ChildDraft['write']): void {
    this.arrangement.revise(old, { old, write })
  }

  replace(
    olds: readonly MixedPart[],
    parts: readonly NewMixedPart[],
    rank: number,
    rankOf: (other: XmlElement) => number | undefined,
  ): void {
    // Text belongs to the feature map, which comes after all other features.
    const anchor = () =>
      anchorByRank(this.parts, (part) => ('spelling' in part ? Number.MAX_SAFE_INTEGER : rankOf(part)), rank)
    this.arrangement.replace(olds, parts, ({ old }) => old, anchor)
  }

  private pieces(): Piece[] {
    const { document, draft } = this
    const pieces: Piece[] = []
    for (const placement of this.arrangement.placements()) {
      if (placement.kind === 'starts') continue
      const { item } = placement
      if (item && 'markup' in item) pieces.push(item.markup)
      else if (item) {
        const indent = item.old && indentIn(triviaOf(item.old).blank)
        pieces.push(() =>
          item.write({ isTop: false, parent: draft.old, near: undefined, bindings: draft.bindings, indent }),
        )
      } else if (placement.kind === 'stays')
        pieces.push(
          document.carry(draft.old!, 'spelling' in placement.part ? placement.part.spelling : textOf(placement.part)),
        )
    }
    return pieces
  }
}

function* partsOf({ tree: { text }, tagEnd, children, contentEnd }: XmlElement): Generator<MixedPart> {
  let at = tagEnd
  for (const child of [...children, undefined]) {
    for (const spelling of text.slice(at, child?.start ?? contentEnd).match(PASSAGE) ?? []) yield { spelling }
    if (!child) return
    yield child
    at = child.end
  }
}
