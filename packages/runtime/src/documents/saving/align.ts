// Finds for each value of a changed feature the piece of the old text that has it already.

import type { EObject } from '../../core/eobject.js'
import { offsetOf, originOf } from '../../objects/origin.js'
import { addressOf } from '../../objects/placeholder.js'
import type { Field } from '../class-layout.js'
import { interleave } from '../gaps.js'
import type { DocumentSourceMap } from '../original.js'
import type { SourceEntry } from '../source-entries.js'
import { attributeKeyOf } from './compare.js'
import type { AlignedValue } from './object-state.js'
import { resolved, type OriginalReferences } from './original-references.js'
import type { Saver } from './saver.js'

export interface OldFeature {
  /** None for the roots. */
  readonly owner: EObject | undefined
  readonly field: Field
  readonly entries: readonly SourceEntry[]
  readonly sourceMap: DocumentSourceMap | undefined
}

export class Alignment {
  private readonly saver: Saver
  private readonly references: OriginalReferences

  constructor(saver: Saver, references: OriginalReferences) {
    this.saver = saver
    this.references = references
  }

  itemsOf(old: OldFeature, values: readonly unknown[]): AlignedValue[] {
    const { owner, field, entries, sourceMap } = old
    const items = this.match(old, values)
    this.takeVacantPlaces(old, items)
    for (const item of items)
      if (!item.isKept && item.value != null && !field.codec && !this.isInline(old, item.value as EObject))
        item.href = this.references.spell(owner!, field, item.value as EObject, item.entry, sourceMap)
    // A value takes the place of what could not be read as a single one.
    if (!field.feature.many || !entries.some(isUnread)) return items
    const keep = (entry: SourceEntry): AlignedValue => ({ value: undefined, entry, isKept: true })
    return interleave(items, entries, isUnread, ({ entry }) => entry, keep)
  }

  private match(old: OldFeature, values: readonly unknown[]): AlignedValue[] {
    const pools = new Map<unknown, SourceEntry[]>()
    for (const entry of old.entries.filter(({ kind }) => kind === 'value').reverse())
      for (const key of this.keysOfEntry(old, entry)) if (!pools.get(key)?.push(entry)) pools.set(key, [entry])
    const taken = new Set<SourceEntry>()
    return values.map((value) => {
      for (const key of pools.size ? this.keysOfValue(old, value) : []) {
        const entry = pools.get(key)?.pop()
        if (!entry || taken.has(entry)) continue
        taken.add(entry)
        const isKept = entry.href === undefined || this.references.stillResolves(entry, old.sourceMap!)
        return { value, entry, isKept }
      }
      return { value, entry: undefined, isKept: false }
    })
  }

  /** A twin goes by its offset, and a reference to another document by its target and by its spelling. */
  private keysOfEntry({ field, sourceMap }: OldFeature, { value, href }: SourceEntry): unknown[] {
    if (field.codec) return [attributeKeyOf(field, value)]
    const baseline = resolved(value as EObject)
    const address = addressOf(baseline)
    if (address) return [`${address.base}\0${address.href}`, this.references.targetOf(address.href, sourceMap!)]
    return field.feature.containment && href !== undefined ? [] : [offsetOf(baseline)]
  }

  private keysOfValue(old: OldFeature, value: unknown): unknown[] {
    const { field, sourceMap } = old
    if (field.codec) return [attributeKeyOf(field, value)]
    if (value == null) return []
    const object = resolved(value as EObject)
    const address = addressOf(object)
    if (address) return [`${address.base}\0${address.href}`]
    const asBaseline = originOf(object) === sourceMap!.original ? [offsetOf(object)] : []
    if (this.isInline(old, object)) return asBaseline
    return field.feature.containment ? [object] : [...asBaseline, object]
  }

  /** A new value is written over a statement that has lost its own, where the two are at the same index. */
  private takeVacantPlaces(old: OldFeature, items: AlignedValue[]): void {
    const { many, containment } = old.field.feature
    const places = many ? old.entries.filter(({ kind }) => kind === 'value') : old.entries
    const taken = new Set(items.map(({ entry }) => entry))
    for (const [index, item] of items.entries()) {
      const place = places[index]
      if (item.entry || !place || taken.has(place)) continue
      const isChild = item.value != null && this.isInline(old, item.value as EObject)
      if (!isChild && !(containment && place.href === undefined))
        Object.assign(item, { entry: place, takesPlace: true })
    }
  }

  private isInline({ owner, field }: OldFeature, value: EObject): boolean {
    return field.feature.containment && (!owner || !this.saver.isElsewhere(value))
  }
}

function isUnread({ kind }: SourceEntry): boolean {
  return kind === 'unread'
}
