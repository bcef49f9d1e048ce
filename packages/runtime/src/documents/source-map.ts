// A loaded text as one save sees it. The text of an object is parsed again only when its record is asked for.

import type { Feature } from '../core/descriptors.js'
import type { EObject } from '../core/eobject.js'
import { untracked } from '../core/lifetime.js'
import { inverseOf } from '../core/links.js'
import { verbatim } from '../core/write.js'
import { addressOf } from '../objects/placeholder.js'
import type { Field } from './class-layout.js'
import type { FormerNames } from './former-names.js'
import { originalOfObject, type Original } from './original.js'
import { DOCUMENT, ROOTS, type SourceEntry, type SourceIndex } from './source-index.js'

/** What the text says of one object. */
export interface NodeRecord {
  /** A scratch object with the values that were loaded. Its children and targets are the real ones, linked one way. */
  readonly baseline: EObject
  /** In the order of the text. */
  readonly entries: readonly SourceEntry[]
  /** The entries of feature maps that refer to objects, each with its map and its reference as it is written. */
  readonly mapReferences: [entry: { value: unknown }, map: Field, href: string][]
}

/** How the format of a loaded text reads it again. */
export interface Reparser {
  /** Gives a function that parses the text of one node, without that of its children. */
  recordsOf(sourceMap: DocumentSourceMap): (node: number) => NodeRecord
  /** Loads another text with the same metamodels, for the library's own use. */
  load?(text: string): Original
}

export const reparsers = /* @__PURE__ */ new WeakMap<Original, Reparser>()

/** Up to this many searches of the index take less time than building a map of it. */
const FEW_LOOKUPS = 64

/** Lists numbers by their owner, in two flat arrays. An owner is a node or `DOCUMENT`. */
class Groups {
  private readonly firsts: Int32Array
  private readonly nexts: Int32Array

  constructor(owners: number, members: number, ownerOf: (member: number) => number) {
    this.firsts = new Int32Array(owners + 1).fill(-1)
    this.nexts = new Int32Array(members)
    for (let member = members; member--;) {
      const slot = ownerOf(member) + 1
      this.nexts[member] = this.firsts[slot]!
      this.firsts[slot] = member
    }
  }

  of(owner: number): number[] {
    const members: number[] = []
    for (let member = this.firsts[owner + 1]!; member >= 0; member = this.nexts[member]!) members.push(member)
    return members
  }
}

export class DocumentSourceMap {
  readonly original: Original
  readonly index: SourceIndex
  /** The objects that a reference, and not their place in the text, has put into their container. */
  readonly adoptions = new Map<EObject, { container: EObject; containment: Feature }>()
  /** By feature and owner: the loaded values of those ends of opposites that the text does not state in full. */
  readonly linkedEnds = new Map<Feature, Map<EObject, EObject[]>>()
  /** The placeholders for objects of this same text. */
  private readonly inner = new Set<EObject>()
  private readonly children: Groups
  private readonly records = new Map<number, NodeRecord>()
  private readonly byBaseline = new Map<EObject, EObject>()
  private references: Groups | undefined
  private read: ((node: number) => NodeRecord) | undefined
  private byObject: Map<EObject, number> | undefined
  private lookups = 0
  /** The nodes in the order of their offsets. */
  private ordered: number[] | undefined
  private rootEntries: SourceEntry[] | undefined

  constructor(original: Original) {
    const index = (this.index = original.index)
    this.original = original
    this.children = new Groups(index.objects.length, index.objects.length, (node) => index.parentOf(node))
    for (const [feature, rows] of index.linkedEnds) {
      const ends = new Map<EObject, EObject[]>()
      for (let start = 0, end; (end = rows.indexOf(undefined, start)) >= 0; start = end + 1)
        ends.set(rows[start]!, rows.slice(start + 1, end) as EObject[])
      this.linkedEnds.set(feature, ends)
    }
    for (const { owner, field, placeholder, target } of original.structuralReferences) {
      const { feature } = field
      if (target) this.inner.add(placeholder)
      const other = this.valueFor(placeholder)
      if (other && feature.container)
        this.adoptions.set(owner, { container: other, containment: inverseOf(feature, other) })
      else if (other) this.adoptions.set(other, { container: owner, containment: feature })
    }
  }

  /** The roots as they were loaded. */
  get roots(): EObject[] {
    const isTop = (object: EObject) => !this.adoptions.has(object) || addressOf(this.adoptions.get(object)!.container)
    return this.childrenOf(DOCUMENT)
      .map((node) => this.index.objects[node]!)
      .filter(isTop)
  }

  /** The entries of the document itself: its roots, and what stands among them. */
  get ofDocument(): readonly SourceEntry[] {
    const { index } = this
    const entryOf = (node: number): SourceEntry => ({
      field: ROOTS,
      offset: index.offsetOf(node),
      kind: 'value',
      value: index.objects[node],
    })
    return (this.rootEntries ??= [...this.childrenOf(DOCUMENT).map(entryOf), ...index.unreadRoots].sort(
      (a, b) => a.offset - b.offset,
    ))
  }

  /** Parses the whole text. */
  allEntries(): SourceEntry[] {
    return [...this.ofDocument, ...this.index.objects.flatMap((_, node) => this.recordOf(node).entries)]
  }

  recordOf(node: number): NodeRecord {
    let record = this.records.get(node)
    if (record) return record
    const read = (this.read ??= reparsers.get(this.original)!.recordsOf(this))
    // `read` cannot be entered twice, so the baselines that this one will hold come first.
    for (const child of this.index.layouts[node]!.dialect.saved ? this.childrenOf(node) : [])
      if (this.index.fields[child]!.saved)
        this.byBaseline.set(this.recordOf(child).baseline, this.index.objects[child]!)
    this.records.set(node, (record = untracked(() => verbatim(() => read(node)))))
    return record
  }

  /** A dialect computes what is saved from the children too, so such a feature of a baseline holds their baselines. */
  objectFor(value: EObject): EObject {
    return this.byBaseline.get(value) ?? value
  }

  nodeOf(object: EObject): number | undefined {
    const { objects } = this.index
    if (++this.lookups > FEW_LOOKUPS)
      return (this.byObject ??= new Map(objects.map((each, node) => [each, node]))).get(object)
    const node = objects.indexOf(object)
    return node < 0 ? undefined : node
  }

  nodeAt(offset: number): number | undefined {
    const { index } = this
    const ordered = (this.ordered ??= index.objects
      .map((_, node) => node)
      .sort((a, b) => index.offsetOf(a) - index.offsetOf(b)))
    let low = 0
    for (let high = ordered.length - 1; low < high;) {
      const middle = (low + high) >>> 1
      if (index.offsetOf(ordered[middle]!) < offset) low = middle + 1
      else high = middle
    }
    return index.offsetOf(ordered[low]!) === offset ? ordered[low] : undefined
  }

  /** In the order of the text. */
  childrenOf(node: number): number[] {
    return this.children.of(node)
  }

  /** The numbers of a node's references in the index, in the order of the text. */
  referencesOf(node: number): number[] {
    const { index } = this
    this.references ??= new Groups(index.objects.length, index.targets.length, (reference) => index.ownerOf(reference))
    return this.references.of(node)
  }

  /** What a feature got for the target of a reference. A placeholder within the text was replaced, or else dropped. */
  valueFor(target: EObject): EObject | undefined {
    return this.inner.has(target) ? addressOf(target)!.target : target
  }

  /** The container of an object when it was loaded, and the feature that held it there. */
  placeOf(node: number): { container?: EObject | undefined; containment?: Feature } {
    const { objects, fields } = this.index
    const [parent, field] = [this.index.parentOf(node), fields[node]!]
    if (parent === DOCUMENT) return this.adoptions.get(objects[node]!) ?? {}
    return { container: objects[parent], containment: (field.entry?.map ?? field).feature }
  }
}

const forOffsets = /* @__PURE__ */ new WeakMap<Original, DocumentSourceMap>()

/** Where a loaded object stands in its text, for messages. */
export function offsetOf(object: EObject): number {
  const original = originalOfObject(object)!
  if (!forOffsets.has(original)) forOffsets.set(original, new DocumentSourceMap(original))
  return original.index.offsetOf(forOffsets.get(original)!.nodeOf(object)!)
}

/** Replaces the former names in a saved text. Doing so last, on that very text, keeps them out of the patchers. */
export function replaceFormerNames(
  text: string,
  originals: readonly Original[],
  rename: (sourceMap: DocumentSourceMap, former: FormerNames) => string,
): string {
  const original = originals.find(({ links }) => links.formerNames)
  const saved = original && reparsers.get(original)!.load!(text)
  return saved?.links.formerNames ? rename(new DocumentSourceMap(saved), saved.links.formerNames) : text
}
