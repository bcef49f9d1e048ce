// The build's side of an image. No bundle has this.

import type { Class, ClassInfo } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import type { Feature } from '../core/facts.js'
import { idOf } from '../documents/ids.js'
import { linkStateOf } from '../documents/link-state.js'
import { objectsBelow } from '../documents/membership.js'
import { Fragments } from '../documents/paths/fragments.js'
import { resourceOf, type Resource } from '../documents/resource.js'
import { getValue, valuesOf } from '../objects/access.js'
import { isFeatureSet } from '../objects/is-set.js'
import { addressOf } from '../objects/placeholder.js'
import { valueTypeOf } from '../objects/value-type.js'
import type { Column, Image, PlaceholderImage } from './image.js'
import { packingOf, type Packing } from './values.js'

export interface Captured {
  readonly image: Image
  readonly classes: readonly Class[]
  /** The documents that its placeholders lead to. */
  readonly neighbours: readonly Resource[]
}

interface OpenColumn {
  readonly feature: Feature
  readonly packing: Packing | undefined
  readonly owners: number[]
  readonly counts: number[]
  readonly values: unknown[]
}

/**
 * Takes a document that has been loaded alone, so that the image has only what its own file states. Call the result
 * once the documents that it refers to are in its set too.
 */
export function capture(resource: Resource, uri: string): () => Captured {
  const objects = objectsBelow(resource.contents)
  const ownCount = objects.length
  const numbers = numbersOf(objects)
  const numberOf = (object: EObject): number => {
    if (!numbers.has(object)) numbers.set(object, objects.push(object) - 1)
    return numbers.get(object)!
  }
  const byClass = new Map<ClassInfo, { index: number; columns: OpenColumn[] }>()
  const classes: number[] = []
  // The list grows by what is referred to: placeholders, and the objects of packages, which need no loading.
  for (const [number, object] of objects.entries()) {
    const info = object.$$class
    if (!byClass.has(info)) byClass.set(info, { index: byClass.size, columns: columnsOf(info) })
    const { index, columns } = byClass.get(info)!
    classes.push(index)
    if (number >= ownCount && !addressOf(object)) continue
    const { $$container: container } = object
    if (container && addressOf(container)) numberOf(container)
    for (const column of columns) if (holdsValue(object, column.feature)) addTo(column, object, number, numberOf)
  }
  const ids = objects.slice(0, ownCount).map((object) => idOf(object) ?? null)
  const own = {
    uri,
    classes,
    roots: resource.contents.map(numberOf),
    ...(ids.some((id) => id !== null) && { ids }),
    repeatedIds: [...linkStateOf(resource).repeatedIds],
    columns: [...byClass.values()].flatMap(({ columns }) => columns.filter(({ owners }) => owners.length).map(close)),
  }
  return () => {
    const { placeholders, neighbours } = locate(objects.slice(ownCount))
    return { image: { ...own, placeholders }, classes: Array.from(byClass.keys(), ({ model }) => model), neighbours }
  }
}

function numbersOf(objects: readonly EObject[]): Map<EObject, number> {
  return new Map(objects.map((object, number) => [object, number]))
}

function columnsOf(info: ClassInfo): OpenColumn[] {
  return info.features
    .filter(({ computed, container }) => !computed && !container)
    .map((feature) => {
      const type = valueTypeOf(info, feature)
      return { feature, packing: type && packingOf(type), owners: [], counts: [], values: [] }
    })
}

/** A negative zero does not count as set. */
function holdsValue(object: EObject, feature: Feature): boolean {
  return isFeatureSet(object, feature) || Object.is(getValue(object, feature), -0)
}

function addTo(column: OpenColumn, owner: EObject, number: number, numberOf: (object: EObject) => number): void {
  const { feature, packing, owners, counts, values } = column
  const held = valuesOf(owner, feature)
  owners.push(number)
  counts.push(held.length)
  for (const value of held)
    values.push(!packing ? numberOf(value as EObject) : value == null ? null : packing.pack(value as never))
}

function close({ feature, packing, owners, counts, values }: OpenColumn): Column {
  return {
    key: feature.key,
    owners: distancesOf(owners),
    ...(counts.some((count) => count !== 1) && { counts }),
    values: packing ? values : distancesOf(values as number[]),
  }
}

function distancesOf(numbers: readonly number[]): number[] {
  return numbers.map((number, index) => number - (numbers[index - 1] ?? 0))
}

/** Linking moves no object within its document, so a neighbour's numbers are those of its own image. */
function locate(outsiders: readonly EObject[]): { placeholders: PlaceholderImage[]; neighbours: Resource[] } {
  const neighbours = new Map<Resource, { index: number; keyOf(object: EObject): number | string }>()
  const placeholders = outsiders.map((outsider): PlaceholderImage => {
    const address = addressOf(outsider)
    const target = address ? address.target : outsider
    if (!target) return [address!.href]
    const home = resourceOf(target)!
    if (!neighbours.has(home)) neighbours.set(home, { index: neighbours.size, keyOf: keysIn(home) })
    const { index, keyOf } = neighbours.get(home)!
    return [address?.href ?? `${home.uri}#${keyOf(target)}`, index, keyOf(target)]
  })
  return { placeholders, neighbours: [...neighbours.keys()] }
}

function keysIn(document: Resource): (object: EObject) => number | string {
  if (linkStateOf(document).isBuiltIn) {
    const fragments = Fragments.of(document)
    return (object) => fragments.pathOf(object)
  }
  const numbers = numbersOf(objectsBelow(document.contents))
  return (object) => numbers.get(object)!
}
