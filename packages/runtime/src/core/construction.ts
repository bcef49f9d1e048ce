// Gives a new object its values as one edit: if any of them is refused, no other object has been changed.

import { checkValue, toValues } from './checks.js'
import type { Fields, ModelObject } from './class-info.js'
import type { Feature } from './descriptors.js'
import { raw } from './vue.js'
import { show } from './labels.js'
import { setContainerReference, setReference } from './links.js'
import { assign } from './list-edits.js'

/** A list or a reference, and the value that a constructor was given for it. */
type InitialLink = [feature: Feature, value: unknown]

/** A stack, since a getter may make one object while another is made. A closure for each would double the garbage. */
const collected: InitialLink[] = []

function collect(feature: Feature, value: unknown): void {
  if (value != null) collected.push([feature, value])
}

export function initialize(object: ModelObject, init: unknown): void {
  if (typeof init !== 'object')
    throw new TypeError(`new ${object.$$class.descriptor.name}() takes an object, but was given ${show(init)}`)
  const { length } = collected
  object.$$class.initialize?.(object as never, init as never, collect)
  if (collected.length > length) setLinks(object, collected.splice(length))
}

function setLinks(owner: ModelObject, given: InitialLink[]): void {
  // An iterator can be read only once, and a live list may lose values to an earlier link.
  const links = given.map(([feature, value]): InitialLink => [
    feature,
    feature.many ? toValues({ owner, feature }, value) : value,
  ])
  // One link alone is checked by its own edit.
  if (links.length > 1) {
    checkLinks(owner, links)
    for (const [feature, value] of links) {
      if (!feature.container) continue
      // With the container in place for a moment, the check of the contents finds a circle through it.
      owner.$$container = raw(value as ModelObject)
      checkLinks(owner, links)
      owner.$$container = undefined
    }
  }
  for (const [feature, value] of links) setLink(owner, feature, value)
}

function checkLinks(owner: ModelObject, links: InitialLink[]): void {
  for (const [feature, given] of links)
    for (const value of feature.many ? (given as unknown[]) : [given]) checkValue(owner, feature, raw(value))
}

/** Sets a reference, or the values of any list. */
export function setLink(object: ModelObject, feature: Feature, value: unknown): void {
  if (feature.many) assign((object as Fields)[feature.key] as unknown[], value as Iterable<unknown>)
  else if (feature.container) setContainerReference(object, feature, value as ModelObject | undefined)
  else setReference(object, feature, value as ModelObject | undefined)
}
