import { anchorByRank, Arrangement } from '../../text/arrangement.js'
import type { Piece } from '../../text/pieces.js'
import type { Layout } from './layout.js'
import { indentAfter, labelOf, tailOf, valueTextOf, type Node, type Sort } from './tree.js'

/** Writes a value that starts on a line with this indent. */
export type Write = (indent: string) => readonly Piece[]

/** A member of an object, or an item of an array. */
export interface Member {
  /** The one whose place it keeps, if it can. */
  readonly old: Node | undefined
  readonly key?: string
  readonly write: Write
}

/** An object or array that is being written: new, or an old one that keeps all that it is not told to change. */
export class BlockDraft {
  private readonly layout: Layout
  private readonly sort: Sort
  private readonly old: Node | undefined
  private readonly members: Arrangement<Node, Member>

  constructor(layout: Layout, sort: Sort, old: Node | undefined) {
    this.layout = layout
    this.sort = sort
    this.old = old
    this.members = new Arrangement(old?.children ?? [])
  }

  /** `members` take the place of `olds`. Without any of those, they go among the others by their rank. */
  replace(
    olds: readonly Node[],
    members: readonly Member[],
    rank = 0,
    rankOf?: (other: Node) => number | undefined,
  ): void {
    const anchor = () => rankOf && anchorByRank(this.old?.children ?? [], rankOf, rank)
    this.members.replace(olds, members, ({ old }) => old, anchor)
  }

  pieces(indent: string): Piece[] {
    const { layout, sort, old } = this
    const [opener, closer] = sort === 'object' || sort === 'reference' ? '{}' : '[]'
    const gaps = layout.gapsOf(sort, old, indent)
    const pieces: Piece[] = [opener!]
    for (const entry of this.members.entries()) {
      if (entry.kind === 'starts') continue
      const part = entry.kind === 'stays' ? entry.part : undefined
      const hasOwnGap = part && part !== old!.children[0]
      const gap = pieces.length === 1 ? gaps.first : hasOwnGap ? layout.carry(old!, part.gap, indent) : gaps.further
      const inner = indentAfter(gap, indent)
      const { item } = entry
      if (item) pieces.push(gap + this.labelOf(item), () => item.write(inner))
      else pieces.push(gap + layout.carry(part!, labelOf(part!) + valueTextOf(part!), inner))
    }
    const isAsFull = !!old && pieces.length > 1 === old.children.length > 0
    if (isAsFull) return [...pieces, layout.carry(old, tailOf(old), indent)]
    return [...pieces, (pieces.length > 1 ? gaps.last : '') + closer!]
  }

  private labelOf({ key, old }: Member): string {
    if (key === undefined) return ''
    const label = old && old.offset < old.start ? labelOf(old) : undefined
    return label && old!.key === key
      ? label
      : JSON.stringify(key) + (label ? /\s*:\s*$/.exec(label)![0] : this.layout.colon)
  }
}
