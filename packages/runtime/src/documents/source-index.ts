// What loading records so that saving can parse single objects again. Objects are numbered in the order of their
// creation, and such a number is called a node. The tables are parallel arrays, which take a third of the memory of
// one record for each node.

import { append, isSameList } from '../common/collections.js'
import { valuesOf } from '../core/access.js'
import type { Feature } from '../core/descriptors.js'
import type { EObject } from '../core/eobject.js'
import { addressOf } from '../objects/placeholder.js'
import type { ClassLayout, Field } from './class-layout.js'

/** The parent of the roots, and the owner of what stands among them. */
export const DOCUMENT = -1

/** The roots of a document, as if they were a list of children. */
export const ROOTS = { name: '', label: 'the roots', feature: { many: true, containment: true } } as Field

/** One piece of text that gives a value: an attribute or a word of one, an element, or a JSON value. */
export interface SourceEntry {
  /** Absent if the piece is for no stored feature. */
  field: Field | undefined
  /** Where the reader was. The format finds the piece by this and by `name`. */
  readonly offset: number
  /** The name of an XML attribute, or `#text` and the like in mixed content. */
  readonly name?: string | undefined
  /** The value as it is spelled, without escapes. */
  text?: string | undefined
  /** `nothing` is nil or an empty list. What is `unread` is not in the objects, and stays in the file as it is. */
  kind: 'value' | 'nothing' | 'unread'
  /** An attribute's value, or the object or placeholder that loading gave for a child or a reference. */
  value?: unknown
  /** A reference as it is written, and the class that it states. */
  href?: string | undefined
  layout?: ClassLayout | undefined
  /** Whether an unread entry lists the values of a computed reference. */
  isReferenceList?: boolean
}

/** The ways in which a text can state a feature. New values are written like the first use of the same kind. */
export const USES = {
  data: 0,
  /** An attribute's default, which EMF would leave out. */
  default: 1,
  /** A number or boolean in another spelling than ours, such as `*` for -1. */
  respelled: 2,
  /** A child of a subclass, and one of the very class that the feature declares. */
  child: 3,
  declared: 4,
  /** References within the file and to others, each as an element and then as an attribute. */
  local: 5,
  localAttribute: 6,
  external: 7,
  externalAttribute: 8,
} as const

/** The first node of a use that the text does not have. It is a small integer, which engines compare fastest. */
export const UNUSED = 2 ** 30 - 1

export type FeatureUse = keyof typeof USES

/** Whether a file's own spelling of this value is reused. Zero is left out, since as text it does not tell its sign. */
export function isSpellable(value: unknown): boolean {
  return (typeof value === 'number' && value !== 0) || typeof value === 'boolean'
}

/** How a reference names its target. With an ID or with positions alone, its text need not be kept. */
export const BY_ID = 0
export const BY_POSITION = 1
export const BY_TEXT = 2

const SLASH = 47
const POSITIONS = /^#?\/\d*(?:\/@[^/[]+)*$/

export function namingOf(href: string): number {
  const hash = href.indexOf('#')
  if (hash > 0) return BY_TEXT
  return href.charCodeAt(hash + 1) !== SLASH ? BY_ID : POSITIONS.test(href) ? BY_POSITION : BY_TEXT
}

/** What the index takes from a reference that has been read. */
export interface IndexedReference {
  /** The node of its owner. */
  readonly node: number
  readonly field: Field
  readonly offset: number
  /** An ID or path, or a URI with one after `#`. */
  href: string
  /** Whether the reader has put `href` in the place of what the text has. */
  isRewritten: boolean
  /** Set by linking, unless the reader knows it already. */
  target: EObject | undefined
}

export class SourceIndex {
  objects: EObject[] = []
  /** The classes as they were loaded. A hot update may give an object another. */
  layouts: ClassLayout[] = []
  /** The feature that each was written in, or `ROOTS`. */
  fields: Field[] = []
  /** Each `xmi:id` or `@id`. Empty in a document without any. */
  ids: (string | undefined)[] = []
  /** The parent, offset and end of each node. */
  private spans = new Int32Array(48)

  /** The target of each reference in the order of reading, if it had one. */
  targets: (EObject | undefined)[] = []
  /** For each reference: four times its owner, plus its naming. */
  private references = new Int32Array(0)
  /** By reference, if it is named `BY_TEXT` or a reader has changed what it says. */
  readonly hrefs: (string | undefined)[] = []
  /**
   * The ends of opposites that linking has not left as the text states them. Each feature has one flat list, in which
   * an owner is followed by its values and by `undefined`.
   */
  readonly linkedEnds = new Map<Feature, (EObject | undefined)[]>()

  /** The nodes that every save must compare, since their text can go stale without an operation on their object. */
  readonly volatile = new Set<number>()
  /** What stands among the roots and was not read. */
  readonly unreadRoots: SourceEntry[] = []
  /** A date can change in place, so each is listed with its owner and its time. */
  private dates: Date[] = []
  private dateOwners: number[] | Int32Array = []
  private times = new Float64Array(0)
  /** The lists with no other end. Vue's `v-model` and lodash write to one by index, which nobody hears of. */
  private readonly lists = new Map<readonly unknown[], { readonly node: number; loaded: readonly unknown[] }>()
  /** By field and by use: the first node that has it. */
  private readonly firstUses = new Map<Field, number[]>()
  private lastField: Field | undefined
  private lastFirsts: number[] | undefined

  add(object: EObject, layout: ClassLayout, field: Field, parent: number, offset: number): number {
    this.layouts.push(layout)
    this.fields.push(field)
    const at = this.objects.length * 3
    if (at === this.spans.length) {
      const full = this.spans
      ;(this.spans = new Int32Array(at * 4)).set(full)
    }
    this.spans[at] = parent
    this.spans[at + 1] = offset
    this.spans[at + 2] = -1
    return this.objects.push(object) - 1
  }

  parentOf(node: number): number {
    return this.spans[node * 3]!
  }

  /** The offset by which the reader reported the object. */
  offsetOf(node: number): number {
    return this.spans[node * 3 + 1]!
  }

  /** Where the object's text ends, or -1 if the document breaks off within it. */
  endOf(node: number): number {
    return this.spans[node * 3 + 2]!
  }

  setEnd(node: number, end: number): void {
    this.spans[node * 3 + 2] = end
  }

  reserveReferences(references: readonly IndexedReference[]): void {
    this.targets = Array<EObject | undefined>(references.length)
    this.references = new Int32Array(references.length)
  }

  /** Called by linking for each reference, when it has looked for the target. */
  setReference(i: number, { node, field, href, target, offset, isRewritten }: IndexedReference): void {
    const { containment, container, opposite } = field.feature
    const naming = namingOf(href)
    this.targets[i] = target
    this.references[i] = node * 4 + naming
    if (isRewritten || naming === BY_TEXT) this.hrefs[i] = href
    if (!target || field.entry || containment || container || (opposite && naming === BY_TEXT && addressOf(target)))
      this.volatile.add(node)
    const kind = naming === BY_TEXT && href.indexOf('#') > 0 ? USES.external : USES.local
    if (target && !field.entry) this.noteUse(field, offset === this.offsetOf(node) ? kind + 1 : kind, node)
  }

  ownerOf(reference: number): number {
    return this.references[reference]! >> 2
  }

  namingOf(reference: number): number {
    return this.references[reference]! & 3
  }

  /** `finish` adds the values. */
  noteLinkedEnd(owner: EObject, feature: Feature): void {
    append(this.linkedEnds, feature, owner)
  }

  addMutable(owner: number, field: Field, value: object): void {
    if (field.type !== 'date' || !(value instanceof Date)) return void this.volatile.add(owner)
    this.dates.push(value)
    ;(this.dateOwners as number[]).push(owner)
  }

  /** The nodes with a date that has been changed in place. */
  withChangedDates(): number[] {
    const { dates, dateOwners, times } = this
    const owners: number[] = []
    for (let i = 0; i < dates.length; i++) if (dates[i]!.getTime() !== times[i]) owners.push(dateOwners[i]!)
    return owners
  }

  /** Called when a list with no other end has got a value. `finish` copies it. */
  noteList(node: number, list: readonly unknown[]): void {
    if (list.length === 1) this.lists.set(list, { node, loaded: list })
  }

  /** The nodes with such a list that is not as it was loaded. */
  withChangedLists(): number[] {
    const nodes: number[] = []
    for (const [list, { node, loaded }] of this.lists) if (!isSameList(loaded, list)) nodes.push(node)
    return nodes
  }

  /** Whether a list of data values that was empty has values, or the children are not in the order of their nodes. */
  hasOtherLists(node: number, children: readonly number[]): boolean {
    const object = this.objects[node]!
    for (const feature of this.layouts[node]!.attributeLists) {
      const list = valuesOf(object, feature)
      if (list.length && !this.lists.has(list)) return true
    }
    for (let at = 0; at < children.length;) {
      const { feature, entry } = this.fields[children[at]!]!
      if (entry || !feature.many) at++
      else if (!valuesOf(object, feature).length) return true
      else for (const child of valuesOf(object, feature)) if (child !== this.objects[children[at++]!]) return true
    }
    return false
  }

  /** Gives the first nodes of the field, by use. */
  noteUse(field: Field, use: number, node: number): readonly number[] {
    let firsts = field === this.lastField ? this.lastFirsts : this.firstUses.get(field)
    if (!firsts) this.firstUses.set(field, (firsts = Object.keys(USES).map(() => UNUSED)))
    this.lastField = field
    this.lastFirsts = firsts
    if (node < firsts[use]!) firsts[use] = node
    return firsts
  }

  /** The first node with one of the uses: of the field with this label, or of any. */
  firstWith(uses: readonly FeatureUse[], label?: string): number | undefined {
    let first = UNUSED
    for (const [field, firsts] of this.firstUses)
      if (label === undefined || field.label === label)
        for (const use of uses) first = Math.min(first, firsts[USES[use]]!)
    return first < UNUSED ? first : undefined
  }

  /** Called after linking. */
  finish(): void {
    const stated = new Set(Array.from(this.firstUses.keys(), ({ feature }) => feature))
    for (const [feature, owners] of this.linkedEnds) {
      const rows = [...new Set(feature.transient && !stated.has(feature) ? [] : owners)]
      this.linkedEnds.set(
        feature,
        rows.flatMap((owner) => [owner, ...valuesOf<EObject>(owner!, feature), undefined]).slice(),
      )
    }
    for (const [list, record] of this.lists) record.loaded = list.slice()
    // An array that has grown holds up to half as much again in reserve.
    this.objects = this.objects.slice()
    this.layouts = this.layouts.slice()
    this.fields = this.fields.slice()
    this.ids = this.ids.slice()
    this.dates = this.dates.slice()
    this.dateOwners = new Int32Array(this.dateOwners)
    this.times = new Float64Array(this.dates.map((date) => date.getTime()))
    this.spans = this.spans.slice(0, this.objects.length * 3)
  }
}
