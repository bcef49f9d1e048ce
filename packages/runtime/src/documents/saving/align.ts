// Finds for each value of a changed feature the piece of the old text that has it already.

import { append } from '../../common/collections.js'
import type { EObject } from '../../core/eobject.js'
import { addressOf, type Address } from '../../objects/placeholder.js'
import type { Field } from '../class-layout.js'
import { interleave } from '../gaps.js'
import type { SourceEntry } from '../source-index.js'
import type { DocumentSourceMap } from '../source-map.js'
import { attributeKeyOf, resolved, type OriginalReferences } from './compare.js'
import type { AlignedValue } from './object-state.js'
import type { Saver } from './saver.js'

export interface OldFeature {
  /** Absent for the roots. */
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
    // Unread text stays in a list, but a new value of a single feature replaces it.
    if (!field.feature.many || !entries.some(isUnread)) return items
    const keep = (entry: SourceEntry): AlignedValue => ({ value: undefined, entry, isKept: true })
    return interleave(items, entries, isUnread, ({ entry }) => entry, keep)
  }

  private match(old: OldFeature, values: readonly unknown[]): AlignedValue[] {
    const { field, entries, sourceMap } = old
    // A child that is written in place matches only such an entry, and a reference only a reference.
    const [inline, others] = [new Map<unknown, SourceEntry[]>(), new Map<unknown, SourceEntry[]>()]
    for (const entry of entries.filter(({ kind }) => kind === 'value').reverse()) {
      const pools = field.feature.containment && entry.href === undefined ? inline : others
      for (const key of this.keysOfEntry(old, entry)) append(pools, key, entry)
    }
    const taken = new Set<SourceEntry>()
    return values.map((value) => {
      const pools = value != null && this.isInline(old, value as EObject) ? inline : others
      const entry = pools.size ? pools.get(keyOfValue(field, value))?.pop() : undefined
      if (!entry || taken.has(entry)) return { value, entry: undefined, isKept: false }
      taken.add(entry)
      return { value, entry, isKept: entry.href === undefined || this.references.stillResolves(entry, sourceMap!) }
    })
  }

  /** A reference to another document matches both its placeholder and its target. */
  private keysOfEntry({ field, sourceMap }: OldFeature, { value, href }: SourceEntry): unknown[] {
    if (field.codec) return [attributeKeyOf(field, value)]
    const address = addressOf(value as EObject)
    if (address) return [keyOfAddress(address), this.references.targetOf(address.href, sourceMap!)]
    return field.feature.containment && href !== undefined ? [] : [value]
  }

  /** A new value is written over an entry that has lost its own, where the two are at the same index. */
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

function keyOfValue(field: Field, value: unknown): unknown {
  if (field.codec) return attributeKeyOf(field, value)
  // `undefined` is the key of a reference whose target is not found.
  if (value == null) return null
  const object = resolved(value as EObject)
  const address = addressOf(object)
  return address ? keyOfAddress(address) : object
}

function keyOfAddress({ base, href }: Address): string {
  return `${base}\0${href}`
}

function isUnread({ kind }: SourceEntry): boolean {
  return kind === 'unread'
}
