// Finds for each value of a changed feature the piece of the old text that has it already.

import type { EObject } from '../../../core/eobject.js'
import { offsetOf, originOf } from '../../../objects/origin.js'
import { addressOf } from '../../../objects/placeholder.js'
import type { Field } from '../../class-layout.js'
import { interleave } from '../../gaps.js'
import type { Reading } from '../../original.js'
import type { Statement } from '../../reading.js'
import type { Saver } from '../saver.js'
import type { Item } from './change.js'
import { attributeKeyOf, resolved } from './same-values.js'
import type { StatedReferences } from './stated-references.js'

export interface OldFeature {
  /** None for the roots. */
  readonly owner: EObject | undefined
  readonly field: Field
  readonly statements: readonly Statement[]
  readonly reading: Reading | undefined
}

export class Alignment {
  private readonly saver: Saver
  private readonly references: StatedReferences

  constructor(saver: Saver, references: StatedReferences) {
    this.saver = saver
    this.references = references
  }

  itemsOf(old: OldFeature, values: readonly unknown[]): Item[] {
    const { owner, field, statements, reading } = old
    const items = this.match(old, values)
    this.takeVacantPlaces(old, items)
    for (const item of items)
      if (!item.isKept && item.value != null && !field.codec && !this.isInline(old, item.value as EObject))
        item.href = this.references.spell(owner!, field, item.value as EObject, item.statement, reading)
    // A value takes the place of what could not be read as a single one.
    if (!field.feature.many || !statements.some(isUnread)) return items
    const keep = (statement: Statement): Item => ({ value: undefined, statement, isKept: true })
    return interleave(items, statements, isUnread, ({ statement }) => statement, keep)
  }

  private match(old: OldFeature, values: readonly unknown[]): Item[] {
    const pools = new Map<unknown, Statement[]>()
    for (const statement of old.statements.filter(({ says }) => says === 'value').reverse())
      for (const key of this.keysOfStatement(old, statement))
        if (!pools.get(key)?.push(statement)) pools.set(key, [statement])
    const taken = new Set<Statement>()
    return values.map((value) => {
      for (const key of pools.size ? this.keysOfValue(old, value) : []) {
        const statement = pools.get(key)?.pop()
        if (!statement || taken.has(statement)) continue
        taken.add(statement)
        const isKept = statement.href === undefined || this.references.leadsRight(statement, old.reading!)
        return { value, statement, isKept }
      }
      return { value, statement: undefined, isKept: false }
    })
  }

  /** A twin goes by its offset, and a reference to another document by its target and by its spelling. */
  private keysOfStatement({ field, reading }: OldFeature, { value, href }: Statement): unknown[] {
    if (field.codec) return [attributeKeyOf(field, value)]
    const twin = resolved(value as EObject)
    const address = addressOf(twin)
    if (address) return [`${address.base}\0${address.href}`, this.references.targetOf(address.href, reading!)]
    return field.feature.containment && href !== undefined ? [] : [offsetOf(twin)]
  }

  private keysOfValue(old: OldFeature, value: unknown): unknown[] {
    const { field, reading } = old
    if (field.codec) return [attributeKeyOf(field, value)]
    if (value == null) return []
    const object = resolved(value as EObject)
    const address = addressOf(object)
    if (address) return [`${address.base}\0${address.href}`]
    const asTwin = originOf(object) === reading!.original ? [offsetOf(object)] : []
    if (this.isInline(old, object)) return asTwin
    return field.feature.containment ? [object] : [...asTwin, object]
  }

  /** A new value is written over a statement that has lost its own, where the two are at the same index. */
  private takeVacantPlaces(old: OldFeature, items: Item[]): void {
    const { many, containment } = old.field.feature
    const places = many ? old.statements.filter(({ says }) => says === 'value') : old.statements
    const taken = new Set(items.map(({ statement }) => statement))
    for (const [index, item] of items.entries()) {
      const place = places[index]
      if (item.statement || !place || taken.has(place)) continue
      const isChild = item.value != null && this.isInline(old, item.value as EObject)
      if (!isChild && !(containment && place.href === undefined))
        Object.assign(item, { statement: place, takesPlace: true })
    }
  }

  private isInline({ owner, field }: OldFeature, value: EObject): boolean {
    return field.feature.containment && (!owner || !this.saver.isElsewhere(value))
  }
}

function isUnread({ says }: Statement): boolean {
  return says === 'unread'
}
