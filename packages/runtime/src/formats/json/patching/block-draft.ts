import { anchorByRank, Arrangement } from '../../text/arrangement.js'
import { deeper, withNewline, type Piece } from '../../text/output.js'
import { indentAfter, labelOf, tailOf, valueTextOf, type BlockKind, type JsonTree, type JsonTreeNode } from './tree.js'

/** Writes a value that starts on a line with this indent. */
export type WriteValue = (indent: string) => readonly Piece[]

/** A member of an object, or an item of an array. */
export interface BlockMember {
  /** The old member whose place it keeps, if it can. */
  readonly old: JsonTreeNode | undefined
  readonly key?: string
  readonly write: WriteValue
}

/** An object or array that is being written: new, or an old one that keeps all that it is not told to change. */
export class BlockDraft {
  private readonly style: JsonStyle
  private readonly kind: BlockKind
  private readonly old: JsonTreeNode | undefined
  private readonly members: Arrangement<JsonTreeNode, BlockMember>

  constructor(style: JsonStyle, kind: BlockKind, old: JsonTreeNode | undefined) {
    this.style = style
    this.kind = kind
    this.old = old
    this.members = new Arrangement(old?.children ?? [])
  }

  /** `members` take the place of `olds`. Without any of those, they go among the others by their rank. */
  replace(
    olds: readonly JsonTreeNode[],
    members: readonly BlockMember[],
    rank = 0,
    rankOf?: (other: JsonTreeNode) => number | undefined,
  ): void {
    const anchor = () => rankOf && anchorByRank(this.old?.children ?? [], rankOf, rank)
    this.members.replace(olds, members, ({ old }) => old, anchor)
  }

  pieces(indent: string): Piece[] {
    const { style, kind, old } = this
    const [opener, closer] = kind === 'object' || kind === 'reference' ? '{}' : '[]'
    const gaps = style.gapsOf(kind, old, indent)
    const pieces: Piece[] = [opener!]
    for (const placement of this.members.placements()) {
      if (placement.kind === 'starts') continue
      const part = placement.kind === 'stays' ? placement.part : undefined
      const hasOwnGap = part && part !== old!.children[0]
      const gap = pieces.length === 1 ? gaps.first : hasOwnGap ? style.carry(old!, part.gap, indent) : gaps.further
      const inner = indentAfter(gap, indent)
      const { item } = placement
      if (item) pieces.push(gap + this.labelOf(item), () => item.write(inner))
      else pieces.push(gap + style.carry(part!, labelOf(part!) + valueTextOf(part!), inner))
    }
    const isAsFull = !!old && pieces.length > 1 === old.children.length > 0
    if (isAsFull) return [...pieces, style.carry(old, tailOf(old), indent)]
    return [...pieces, (pieces.length > 1 ? gaps.last : '') + closer!]
  }

  private labelOf({ key, old }: BlockMember): string {
    if (key === undefined) return ''
    const label = old && old.offset < old.start ? labelOf(old) : undefined
    return label && old!.key === key
      ? label
      : JSON.stringify(key) + (label ? /\s*:\s*$/.exec(label)![0] : this.style.colon)
  }
}

/** What stands before the first member, before each further one, and after the last. */
export interface Separators {
  readonly first: string
  readonly further: string
  readonly last: string
}

/** Lays out new and moved values as the rest of a document is. Without a tree, it uses the layout of new documents. */
export class JsonStyle {
  readonly colon: string
  private readonly tree: JsonTree | undefined
  private readonly newline: string
  private readonly unit: string

  constructor(tree: JsonTree | undefined) {
    const member = tree?.exampleOf('object')?.children[0]
    this.tree = tree
    this.newline = tree?.newline ?? '\n'
    this.unit = tree?.indentUnit ?? '  '
    this.colon = member ? /\s*:\s*$/.exec(labelOf(member))![0].replace(/[\r\n]\s*/g, ' ') : ': '
  }

  /** Text from within `node`, for a place whose line has `indent`. No string of JSON has a plain line break. */
  carry(node: JsonTreeNode, text: string, indent: string): string {
    if (node.tree === this.tree && node.indent === indent) return text
    const { indentUnit } = node.tree
    return withNewline(text, '\n').replace(/\n([ \t]*)/g, (_, old: string) => {
      const inner = old.startsWith(node.indent) ? old.slice(node.indent.length) : ''
      return this.newline + indent + (indentUnit ? inner.replaceAll(indentUnit, this.unit) : inner)
    })
  }

  /** For brackets that open on a line with `indent`. Old ones keep their own. */
  gapsOf(kind: BlockKind, old: JsonTreeNode | undefined, indent: string): Separators {
    const example = old?.children.length ? old : this.exampleOf(kind)
    if (!example) {
      const first = kind === 'reference' ? ' ' : this.newline + deeper(indent, this.unit)!
      return { first, further: `,${first}`, last: kind === 'reference' ? ' ' : this.newline + indent }
    }
    const carry = (text: string) => this.carry(example, text, indent)
    const [{ gap }, second] = example.children as [JsonTreeNode, JsonTreeNode?]
    const first =
      indent.length >= 200 && example !== old ? gap.replace(/[\r\n][^]*/, this.newline + indent) : carry(gap)
    const further =
      second && indent.length < 200 ? carry(second.gap) : `,${first || (this.colon.endsWith(' ') ? ' ' : '')}`
    return { first, further, last: carry(tailOf(example).slice(0, -1)) }
  }

  /** The block whose layout a new one copies. If objects are on one line each, so are all new blocks. */
  private exampleOf(kind: BlockKind): JsonTreeNode | undefined {
    const { tree } = this
    const own = tree?.exampleOf(kind)
    if (own || !tree || kind === 'object') return own
    const sibling = kind === 'reference' ? undefined : (tree.exampleOf('objects') ?? tree.exampleOf('values'))
    const object = tree.exampleOf('object')
    return sibling ?? (object && !/[\r\n]/.test(object.children[0]!.gap) ? object : undefined)
  }
}
