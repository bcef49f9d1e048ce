// To save a loaded document, its text is read again. That gives a twin of each object as it was loaded, and this time
// the reader also notes what each piece of the text says. Loading thus keeps little more than the text.

import type { EObject } from '../core/eobject.js'
import { stamp, stampOf, type Place } from '../objects/origin.js'
import type { ClassLayout, Field } from './class-layout.js'

/** The roots of a document, as if they were a list of children. */
export const ROOTS = { name: '', label: 'the roots', feature: { many: true, containment: true } } as Field

/** One piece of text that gives a value: an attribute or a word of one, an element, or a JSON value. */
export interface SourceEntry {
  /** None, if the piece is for no stored feature. */
  field: Field | undefined
  /** Where the reader was. The format finds the piece by this and by `name`. */
  readonly offset: number
  /** Of an XML attribute or a JSON member. */
  readonly name: string | undefined
  /** The value as it is spelled, without escapes. */
  text: string | undefined
  /** `nothing` is nil or an empty list. What is `unread` is not in the objects, and stays in the file as it is. */
  kind: 'value' | 'nothing' | 'unread'
  /** An attribute's value, a twin, or a placeholder. */
  value: unknown
  /** Of a reference, with the class that it states. */
  href: string | undefined
  layout: ClassLayout | undefined
  /** Of an unread one: it lists the values of a computed reference. */
  isReferenceList?: boolean
}

/** What the text says of one object. Its twin is stamped with this. */
export interface NodeRecord extends Place {
  readonly baseline: EObject
  /** In the order of the text. */
  entries: SourceEntry[]
}

/** Whether files do not usually hold this feature, though they may. */
export function isUnusual({ feature }: Field): boolean {
  return !!(feature.transient || feature.container)
}

export class EntryLog {
  /** In the order of the text, by the offset that the loaded object is stamped with. */
  readonly records = new Map<number, NodeRecord>()
  /** Those of the document itself: its roots, and what stands among them. */
  readonly ofDocument: SourceEntry[] = []
  /** Whether any statement is of an unusual field. */
  hasUnusual = false
  /** The one that the reader is at. */
  last!: SourceEntry
  /** The text that is being read again. */
  readonly original: object
  /** That of the last twin or statement, which the next statement is likely to be about. */
  private current: NodeRecord | undefined

  constructor(original: object) {
    this.original = original
  }

  addBaseline(baseline: EObject, layout: ClassLayout, offset: number): void {
    const record = (this.current = { origin: this, offset, baseline, entries: [] })
    stamp(baseline, record, layout.isWide)
    this.records.set(offset, record)
    this.settle(baseline)
  }

  recordOf(baseline: EObject): NodeRecord {
    return this.current?.baseline === baseline ? this.current : (this.current = stampOf(baseline) as NodeRecord)
  }

  allEntries(): SourceEntry[] {
    return [...this.ofDocument, ...[...this.records.values()].flatMap(({ entries }) => entries)]
  }

  /** A reader calls this before it tries to read a piece. */
  begin(owner: EObject | undefined, field: Field | undefined, offset: number, name?: string, text?: string): void {
    this.last = { field, offset, name, text, kind: 'unread', value: undefined, href: undefined, layout: undefined }
    ;(owner ? this.recordOf(owner).entries : this.ofDocument).push(this.last)
    if (field && isUnusual(field)) this.hasUnusual = true
  }

  /** The piece has given this value. */
  settle(value: unknown, entry = this.last): void {
    entry.kind = 'value'
    entry.value = value
  }
}
