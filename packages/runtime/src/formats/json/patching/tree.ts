// Where the values of a loaded text are, and how it is laid out.

import { indentIn, newlineOf } from '../../text/output.js'
import { REFERENCE_KEY } from '../conventions.js'
import { JsonSyntaxError, parseJson, type JsonNode } from '../parse.js'

export interface JsonTreeNode extends JsonNode {
  tree: JsonTree
  parent: JsonTreeNode | undefined
  /** Between it and the bracket or member before it. */
  gap: string
  /** That of the line on which it starts. */
  indent: string
  readonly children: JsonTreeNode[]
}

/** Brackets are laid out alike if they hold the same. */
export type BlockKind = 'object' | 'reference' | 'objects' | 'values'

export class JsonTree {
  readonly text: string
  readonly newline: string
  readonly top: JsonTreeNode | undefined
  /** By `offset` and by `start`. */
  readonly nodes = new Map<number, JsonTreeNode>()
  /** The first of each sort that has two members, or else the first that has one. */
  readonly examples = new Map<BlockKind, JsonTreeNode>()
  /** What one level adds to the indent. */
  readonly indentUnit: string

  constructor(text: string) {
    const found: JsonNode[] = []
    try {
      parseJson(text, found)
    } catch (error) {
      // Loading has reported it.
      if (!(error instanceof JsonSyntaxError)) throw error
    }
    this.text = text
    this.newline = newlineOf(text)
    this.top =
      found[0] && Object.assign(found[0] as JsonTreeNode, { tree: this, parent: undefined, gap: '', indent: '' })
    let unit: string | undefined
    const all = this.top ? [this.top] : []
    for (const node of all) {
      this.nodes.set(node.offset, node).set(node.start, node)
      let at = node.start + 1
      for (const child of node.children) {
        const gap = text.slice(at, child.offset)
        all.push(Object.assign(child, { tree: this, parent: node, gap, indent: indentAfter(gap, node.indent) }))
        unit ||= child.indent.slice(node.indent.length)
        at = child.end
      }
      if (node.children.length && node.end < text.length + (node.parent ? 0 : 1)) this.noteExample(node)
    }
    this.indentUnit = unit ?? '  '
  }

  private noteExample(node: JsonTreeNode): void {
    const kind = blockKindOf(node)
    if ((this.examples.get(kind)?.children.length ?? 0) < Math.min(node.children.length, 2))
      this.examples.set(kind, node)
  }
}

function blockKindOf({ kind, children }: JsonTreeNode): BlockKind {
  if (kind === 'array') return children[0]!.kind === 'object' ? 'objects' : 'values'
  return children.some(({ key }) => key === REFERENCE_KEY) ? 'reference' : 'object'
}

/** The indent of the line on which a gap ends. Some write a comma at the start of a line. */
export function indentAfter(gap: string, indent: string): string {
  return indentIn(gap)?.replace(/,.*/, '') ?? indent
}

export function valueTextOf({ tree, start, end }: JsonTreeNode): string {
  return tree.text.slice(start, end)
}

/** Its key and colon. */
export function labelOf({ tree, offset, start }: JsonTreeNode): string {
  return tree.text.slice(offset, start)
}

/** From its last member to its end. */
export function tailOf({ tree, children, start, end }: JsonTreeNode): string {
  return tree.text.slice(children.at(-1)?.end ?? start + 1, end)
}
