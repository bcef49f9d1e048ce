import type { EObject } from '../core/eobject.js'
import type { Feature, ValueType } from '../core/descriptors.js'
import { valuesOf } from '../core/access.js'
import type { Column } from './image.js'
import { distancesOf, type Numbering } from './numbering.js'
import { packingOf, type Packing } from './values.js'

/** Gathers the values of one attribute or reference, from all objects of one class. */
export class ColumnDraft {
  readonly feature: Feature
  readonly owners: number[] = []
  private readonly numbering: Numbering
  private readonly packing: Packing | undefined
  private readonly counts: number[] = []
  private readonly values: unknown[] = []

  constructor(feature: Feature, type: ValueType | undefined, numbering: Numbering) {
    this.feature = feature
    this.packing = type && packingOf(type)
    this.numbering = numbering
  }

  add(owner: EObject, number: number): void {
    const { packing, values } = this
    const held = valuesOf(owner, this.feature)
    this.owners.push(number)
    this.counts.push(held.length)
    for (const value of held)
      if (packing) values.push(value == null ? null : packing.pack(value as never))
      else values.push(this.numbering.ofObject(value as EObject))
  }

  close(): Column {
    const { feature, packing, owners, counts, values } = this
    return {
      key: feature.key,
      owners: distancesOf(owners),
      ...(counts.some((count) => count !== 1) && { counts }),
      values: packing ? values : distancesOf(values as number[]),
    }
  }
}
