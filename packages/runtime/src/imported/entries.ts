// The feature maps of an image. Only the module of a document that has entries imports this.

import { infoOf, type Class } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import type { Feature } from '../core/descriptors.js'
import { MapEntry, type Member } from '../feature-maps/entry.js'
import { mapLayoutOf } from '../feature-maps/layout.js'
import { storeEntry } from '../feature-maps/storage.js'
import { memberNamed } from '../feature-maps/to-entry.js'
import { featureOf } from '../core/access.js'
import { addressOf } from '../objects/placeholder.js'
import type { EntryKind, MapColumn } from './image.js'
import type { Holder } from './link.js'
import { packingOf } from './values.js'

export function fillMap(
  column: MapColumn,
  objects: readonly EObject[],
  classes: readonly Class[],
  holders: Holder[],
): void {
  const { key, owners, counts, kinds, values } = column
  const map = featureOf(objects[owners[0]!]!, key)
  const members: Member[] = []
  for (let row = 0, number = 0, next = 0; row < owners.length; row++) {
    const owner = objects[(number += owners[row]!)]!
    let isOpen = false
    for (const end = next + 2 * counts[row]!; next < end; next += 2) {
      const [index, packed] = [values[next] as number, values[next + 1]]
      const kind = kinds[index]!
      const object = kind.holdsObjects && packed !== null ? objects[number + (packed as number)]! : undefined
      const member = (members[index] ??= memberOf(kind, owner, map, object, classes))
      const value = object ?? (packed === null ? undefined : packingOf(member.feature.type!).unpack(packed as never))
      storeEntry(owner, new MapEntry(member, value))
      isOpen ||= !!object && addressOf(object) !== undefined
    }
    if (isOpen) holders.push([owner, map])
  }
}

function memberOf(
  kind: EntryKind,
  owner: EObject,
  map: Feature,
  value: EObject | undefined,
  classes: readonly Class[],
): Member {
  const [declarer, key] = kind.global ?? []
  const global =
    declarer === undefined ? undefined : infoOf(classes[declarer]!).features.find((each) => each.key === key)
  return memberNamed(mapLayoutOf(owner.$$class), map, kind.name, value?.$$class, global)!
}
