import { featureOf, store, storeChild, storeNothing, valueTypeOf } from '../core/access.js'
import { infoOf, type Class, type ConcreteClass } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import { verbatim } from '../core/write.js'
import { setId } from '../documents/ids.js'
import { linkStateOf } from '../documents/link-state.js'
import { Resource } from '../documents/resource.js'
import { addressOf, createPlaceholder } from '../objects/placeholder.js'
import { setRoots } from '../objects/roots.js'
import type { fillMap as FillMap } from './entries.js'
import type { Column, Image } from './image.js'
import { noteRestored, type Holder } from './link.js'
import { packingOf } from './values.js'

/** Makes the objects of an imported document. Those of other documents are placeholders until `link` has run. */
export function restore(classes: readonly Class[], json: string, fillMap?: typeof FillMap): Resource {
  const image: Image = JSON.parse(json)
  const resource = new Resource([], image.uri)
  const holders: Holder[] = []
  const objects = verbatim(() => {
    const made = createObjects(classes, image)
    for (const column of image.columns) fill(column, made, holders)
    for (const column of image.maps) fillMap!(column, made, classes, holders)
    return made
  })
  image.ids?.forEach((id, number) => id !== null && setId(objects[number]!, id))
  for (const id of image.repeatedIds) linkStateOf(resource).repeatedIds.add(id)
  const roots = image.roots.map((number) => objects[number]!)
  verbatim(() => setRoots(resource, roots))
  noteRestored(resource, { objects, placeholders: image.placeholders, holders })
  return resource
}

function createObjects(classes: readonly Class[], image: Image): EObject[] {
  const implementations = classes.map((type) => infoOf(type).implementation as ConcreteClass<EObject>)
  const ownCount = image.classes.length - image.placeholders.length
  return image.classes.map((index, number) =>
    number < ownCount
      ? new implementations[index]!(undefined as never)
      : createPlaceholder(classes[index]!, { href: image.placeholders[number - ownCount]![0], base: image.uri }),
  )
}

/** The image has both ends of each reference, so each is stored by itself, as a loader does. Restoring whole states takes a third longer. */
function fill({ key, owners, counts, values }: Column, objects: readonly EObject[], holders: Holder[]): void {
  const first = objects[owners[0]!]!
  const feature = featureOf(first, key)
  const type = valueTypeOf(first.$$class, feature)
  const unpack = type && packingOf(type).unpack
  for (let row = 0, number = 0, next = 0, target = 0; row < owners.length; row++) {
    const owner = objects[(number += owners[row]!)]!
    const end = next + (counts ? counts[row]! : 1)
    if (end === next) storeNothing(owner, feature)
    let isOpen = false
    for (; next < end; next++) {
      const value = values[next]
      const object = unpack ? undefined : objects[(target += value as number)]!
      if (!object) store(owner, feature, value === null ? undefined : unpack!(value as never))
      else if (feature.containment) storeChild(owner, feature, object)
      else store(owner, feature, object)
      isOpen ||= !!object && addressOf(object) !== undefined
    }
    if (isOpen) holders.push([owner, feature])
  }
}
