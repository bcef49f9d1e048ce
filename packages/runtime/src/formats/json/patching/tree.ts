// Where the values of a loaded text are, and how it is laid out. An object is parsed when its members are asked for.

import type { DocumentSourceMap } from '../../../documents/source-map.js'
import { lastBefore } from '../../text/arrangement.js'
import { indentIn, newlineOf } from '../../text/output.js'
import { REFERENCE_KEY } from '../conventions.js'
import { JsonSyntaxError, parseJson, type JsonNode } from '../parse.js'

export class JsonTreeNode implements JsonNode {
  readonly kind: JsonNode['kind']
  readonly key: string
  readonly offset: number
  readonly start: number
  readonly end: number
  readonly text: string
  readonly tree: JsonTree
  readonly parent: JsonTreeNode | undefined
  /** The text between it and the bracket or member before it. */
  readonly gap: string
  /** The indent of the line on which it starts. */
  readonly indent: string
  private readonly parsed: JsonNode
  private members: JsonTreeNode[] | undefined

  constructor(tree: JsonTree, parsed: JsonNode, parent: JsonTreeNode | undefined, gap: string) {
    ;({
      kind: this.kind,
      key: this.key,
      offset: this.offset,
      start: this.start,
      end: this.end,
      text: this.text,
    } = parsed)
    this.tree = tree
    this.parsed = parsed
    this.parent = parent
    this.gap = gap
    this.indent = parent ? indentAfter(gap, parent.indent) : ''
  }

  get children(): JsonTreeNode[] {
    if (this.members) return this.members
    const { tree, parsed, kind } = this
    const isSkipped = !parsed.children.length && (kind === 'object' || kind === 'array')
    const { children } = isSkipped ? tree.parse(this.start)! : parsed
    return (this.members = children.map((child, i) => {
      const gap = tree.text.slice(i ? children[i - 1]!.end : this.start + 1, child.offset)
      return new JsonTreeNode(tree, child, this, gap)
    }))
  }
}

/** What a pair of brackets holds. Blocks of one kind are laid out alike. */
export type BlockKind = 'object' | 'reference' | 'objects' | 'values'

export class JsonTree {
  readonly text: string
  readonly newline: string
  readonly top: JsonTreeNode | undefined
  /** What one level adds to the indent. */
  readonly indentUnit: string
  private readonly sourceMap: DocumentSourceMap
  private readonly examples = new Map<BlockKind, JsonTreeNode>()
  /** Breadth first: the nodes that have been reached, and how many of them have been searched for examples. */
  private readonly queue: JsonTreeNode[]
  private searched = 0
  /** The parent of the last node that was looked up. The next is usually near it. */
  private recent: JsonTreeNode | undefined

  constructor(sourceMap: DocumentSourceMap) {
    const text = (this.text = sourceMap.original.source.text)
    this.sourceMap = sourceMap
    this.newline = newlineOf(text)
    const top = this.parse(0)
    this.top = top && new JsonTreeNode(this, top, undefined, '')
    this.queue = this.top ? [this.top] : []
    let unit = this.top?.children.length ? '' : '  '
    const isIndented = /[\r\n][ \t]/.test(text)
    for (let i = 1; isIndented && !unit && (i < this.queue.length || this.searchNext());)
      if (i < this.queue.length) unit = this.queue[i]!.indent.slice(this.queue[i++]!.parent!.indent.length)
    this.indentUnit = unit
  }

  /** The value that starts at an offset, with or without its key. */
  nodeAt(offset: number): JsonTreeNode | undefined {
    let node = this.recent ?? this.top
    while (node?.parent && (offset < node.offset || offset >= node.end)) node = node.parent
    while (node && node.offset !== offset && node.start !== offset)
      node = lastBefore((this.recent = node).children, offset + 1, (child) => child.offset)
    return node
  }

  /** The first block of a kind that has two members, or else the first that has one. */
  exampleOf(kind: BlockKind): JsonTreeNode | undefined {
    while ((this.examples.get(kind)?.children.length ?? 0) < 2 && this.searchNext());
    return this.examples.get(kind)
  }

  /** One value, without the content of the objects in it. */
  parse(start: number): JsonNode | undefined {
    const { sourceMap } = this
    const found: JsonNode[] = []
    const endAt = (offset: number) => {
      const node = sourceMap.nodeAt(offset)
      return node === undefined ? undefined : sourceMap.index.endOf(node)
    }
    try {
      parseJson(this.text, found, { start, endAt })
    } catch (error) {
      // Loading has reported it.
      if (!(error instanceof JsonSyntaxError)) throw error
    }
    return found[0]
  }

  private searchNext(): boolean {
    const node = this.queue[this.searched]
    if (!node) return false
    this.searched++
    for (const child of node.children) this.queue.push(child)
    const isComplete = node.end < this.text.length + (node.parent ? 0 : 1)
    const kind = node.children.length && isComplete ? blockKindOf(node) : undefined
    if (kind && (this.examples.get(kind)?.children.length ?? 0) < Math.min(node.children.length, 2))
      this.examples.set(kind, node)
    return true
  }
}

const trees = /* @__PURE__ */ new WeakMap<DocumentSourceMap, JsonTree>()

export function jsonTreeOf(sourceMap: DocumentSourceMap): JsonTree {
  if (!trees.has(sourceMap)) trees.set(sourceMap, new JsonTree(sourceMap))
  return trees.get(sourceMap)!
}

/** Whether the object of a node was written as a member of a map, with its key as the member's name. */
export function isMapMember(sourceMap: DocumentSourceMap, node: number): boolean {
  const { feature, entry } = sourceMap.index.fields[node]!
  return (
    feature.many && !entry && jsonTreeOf(sourceMap).nodeAt(sourceMap.index.offsetOf(node))!.parent?.kind === 'object'
  )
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

/** The key and the colon of a member. */
export function labelOf({ tree, offset, start }: JsonTreeNode): string {
  return tree.text.slice(offset, start)
}

/** The text of a block from its last member to its end. */
export function tailOf({ tree, children, start, end }: JsonTreeNode): string {
  return tree.text.slice(children.at(-1)?.end ?? start + 1, end)
}
