// Gives a new object its values as one edit: if any of them is refused, no other object has been changed.

import { checkValue, toValues } from './checks.js'
import type { ModelObject } from './class-info.js'
import type { Feature } from './descriptors.js'
import { show } from './labels.js'
import { listOf, setContainerReference, setReference } from './links.js'
import { assign } from './list-edits.js'
import type { MapRules } from './map-rules.js'
import { raw } from './vue.js'
import { edit, recorder } from './write.js'

/** A list, a reference or a view of a feature map, and the value that a constructor was given for it. */
type InitialLink = [feature: Feature, value: unknown]

/** A stack, since a getter may make one object while another is made. A closure for each would double the garbage. */
const collected: InitialLink[] = []

export function collect(feature: Feature, value: unknown): void {
  if (value != null) collected.push([feature, value])
}

export function initialize(object: ModelObject, init: unknown): void {
  if (typeof init !== 'object')
    throw new TypeError(`new ${object.$$class.descriptor.name}() takes an object, but was given ${show(init)}`)
  const { length } = collected
  object.$$class.initialize?.(object as never, init as never, collect)
  if (collected.length > length) checkAndSetLinks(object, collected.splice(length))
}

function checkAndSetLinks(owner: ModelObject, given: InitialLink[]): void {
  // One link alone is checked by its own edit.
  if (given.length < 2) return setLinks(owner, given)
  // An iterator can be read only once, and a live list may lose values to an earlier link.
  const links = given.map(([feature, value]): InitialLink => [
    feature,
    feature.many ? toValues({ owner, feature }, value) : value,
  ])
  let isRecorded = false
  const check = (feature: Feature, item: unknown) => {
    const value = raw(item)
    checkValue(owner, feature, value)
    // A new object can contain itself only through a container that it is given.
    for (const [other, container] of links)
      if (other.container) checkValue(owner, feature, value, raw(container as ModelObject))
    isRecorded ||= !!recorder?.concerns(owner, feature, value)
  }
  for (const [feature, value] of links)
    for (const each of feature.many ? (value as unknown[]) : [value])
      if (feature.mapped) (feature.mapped as MapRules).check(owner, feature, each, check)
      else check(feature, each)
  if (isRecorded) edit(setLinks, owner, links)
  else setLinks(owner, links)
}

function setLinks(owner: ModelObject, links: InitialLink[]): void {
  // A child that is given twice ends up in the plain containment.
  for (const [feature, value] of links) if (feature.mapped) setLink(owner, feature, value)
  for (const [feature, value] of links) if (!feature.mapped) setLink(owner, feature, value)
}

/** Sets any feature but a plain single attribute. */
export function setLink(object: ModelObject, feature: Feature, value: unknown): void {
  if (feature.mapped) (feature.mapped as MapRules).write(object, feature, value)
  else if (feature.many) assign(listOf(object, feature), value as Iterable<unknown>)
  else if (feature.container) setContainerReference(object, feature, value as ModelObject | undefined)
  else setReference(object, feature, value as ModelObject | undefined)
}
