import { deeper, withNewline } from '../../text/pieces.js'
import { labelOf, tailOf, type Node, type Sort, type Tree } from './tree.js'

/** What stands before the first member, before each further one, and after the last. */
export interface Gaps {
  readonly first: string
  readonly further: string
  readonly last: string
}

/** Lays out new and moved values as the rest of a document is. Without a tree, that is the layout of new documents. */
export class Layout {
  readonly colon: string
  private readonly tree: Tree | undefined
  private readonly newline: string
  private readonly unit: string

  constructor(tree: Tree | undefined) {
    const member = tree?.examples.get('object')?.children[0]
    this.tree = tree
    this.newline = tree?.newline ?? '\n'
    this.unit = tree?.indentUnit ?? '  '
    this.colon = member ? /\s*:\s*$/.exec(labelOf(member))![0].replace(/[\r\n]\s*/g, ' ') : ': '
  }

  /** Text from within `node`, for a place whose line has `indent`. No string of JSON has a plain line break. */
  carry(node: Node, text: string, indent: string): string {
    if (node.tree === this.tree && node.indent === indent) return text
    const { indentUnit } = node.tree
    return withNewline(text, '\n').replace(/\n([ \t]*)/g, (_, old: string) => {
      const inner = old.startsWith(node.indent) ? old.slice(node.indent.length) : ''
      return this.newline + indent + (indentUnit ? inner.replaceAll(indentUnit, this.unit) : inner)
    })
  }

  /** For brackets that open on a line with `indent`. Old ones keep their own. */
  gapsOf(sort: Sort, old: Node | undefined, indent: string): Gaps {
    const example = old?.children.length ? old : this.exampleOf(sort)
    if (!example) {
      const first = sort === 'reference' ? ' ' : this.newline + deeper(indent, this.unit)!
      return { first, further: `,${first}`, last: sort === 'reference' ? ' ' : this.newline + indent }
    }
    const carry = (text: string) => this.carry(example, text, indent)
    const [{ gap }, second] = example.children as [Node, Node?]
    const first =
      indent.length >= 200 && example !== old ? gap.replace(/[\r\n][^]*/, this.newline + indent) : carry(gap)
    const further =
      second && indent.length < 200 ? carry(second.gap) : `,${first || (this.colon.endsWith(' ') ? ' ' : '')}`
    return { first, further, last: carry(tailOf(example).slice(0, -1)) }
  }

  /** In a document whose objects are each on one line, all brackets are. */
  private exampleOf(sort: Sort): Node | undefined {
    const { examples } = this.tree ?? {}
    const object = examples?.get('object')
    const isInline = object && !/[\r\n]/.test(object.children[0]!.gap)
    const sibling = sort === 'reference' ? undefined : (examples?.get('objects') ?? examples?.get('values'))
    return examples?.get(sort) ?? (sort === 'object' ? undefined : (sibling ?? (isInline ? object : undefined)))
  }
}
