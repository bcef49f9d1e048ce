// Turns the states of objects into the columns of an image, at build time.

import { infoOf, type Class } from '../core/class-info.js'
import type { Feature, ValueType } from '../core/descriptors.js'
import type { EObject } from '../core/eobject.js'
import { objectsBelow } from '../documents/membership.js'
import { packagesOf, type Registry } from '../documents/registry.js'
import type { Resource } from '../documents/resource.js'
import type { MapEntry, Member } from '../feature-maps/entry.js'
import { typeIn } from '../feature-maps/names.js'
import type { Column, EntryKind, MapColumn } from './image.js'
import { packingOf, type Packing } from './values.js'

/** Numbers the objects of a document, then what they refer to outside it, and the classes of them all. */
export class Numbering {
  readonly objects: EObject[]
  readonly ownCount: number
  readonly classes: Class[] = []
  private readonly numbers = new Map<EObject | Class, number>()

  constructor(resource: Resource) {
    this.objects = objectsBelow(resource.contents)
    this.ownCount = this.objects.length
    this.objects.forEach((object, number) => this.numbers.set(object, number))
  }

  ofObject(object: EObject): number {
    return this.numberOf(object, this.objects)
  }

  ofClass(type: Class): number {
    return this.numberOf(type, this.classes)
  }

  private numberOf<Item extends EObject | Class>(item: Item, list: Item[]): number {
    let number = this.numbers.get(item)
    if (number === undefined) this.numbers.set(item, (number = list.push(item) - 1))
    return number
  }
}

function distancesOf(numbers: readonly number[]): number[] {
  return numbers.map((number, index) => number - (numbers[index - 1] ?? 0))
}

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

  add(held: readonly unknown[], number: number): void {
    const { packing, values } = this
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

/** Gathers the entries of one feature map, from all objects of one class. */
export class MapColumnDraft {
  readonly feature: Feature
  readonly owners: number[] = []
  private readonly numbering: Numbering
  private readonly registry: Registry
  private readonly counts: number[] = []
  private readonly values: unknown[] = []
  private readonly kinds: EntryKind[] = []
  private readonly indexes = new Map<Member, number>()

  constructor(map: Feature, numbering: Numbering, registry: Registry) {
    this.feature = map
    this.numbering = numbering
    this.registry = registry
  }

  add(entries: readonly unknown[], number: number): void {
    this.owners.push(number)
    this.counts.push(entries.length)
    for (const { $: member, value } of entries as MapEntry[]) {
      if (!this.indexes.has(member)) this.indexes.set(member, this.kinds.push(this.kindOf(member)) - 1)
      const { type } = member.feature
      const pack = () =>
        type ? packingOf(type).pack(value as never) : this.numbering.ofObject(value as EObject) - number
      this.values.push(this.indexes.get(member), value === undefined ? null : pack())
    }
  }

  close(): MapColumn {
    const { feature, owners, counts, kinds, values } = this
    return { key: feature.key, owners: distancesOf(owners), counts, kinds, values }
  }

  private kindOf({ name, feature, owner }: Member): EntryKind {
    const declarer = feature.xml?.isGlobal && !owner.features.includes(feature) ? this.declarerOf(feature) : undefined
    return {
      name,
      ...(!feature.type && { holdsObjects: true }),
      ...(declarer && { global: [this.numbering.ofClass(declarer), feature.key] }),
    }
  }

  private declarerOf(global: Feature): Class | undefined {
    const roots = [...this.registry].flatMap(packagesOf).map((each) => typeIn(each, ''))
    return roots.find((root) => root && infoOf(root).features.includes(global))
  }
}
