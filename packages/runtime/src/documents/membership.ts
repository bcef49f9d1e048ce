// Which objects belong to which document, where containment crosses documents.

import type { EObject } from '../core/eobject.js'
import { raw } from '../core/vue.js'
import { valuesOf } from '../core/access.js'
import { rulesOf } from '../core/map-rules.js'
import { addressOf } from '../objects/placeholder.js'
import { resourceOfRoot, type Resource } from './resource.js'

/** The document that keeps this object apart from its container. One without a URI cannot be referred to. */
export function separateHomeOf(object: EObject): Resource | undefined {
  const resource = resourceOfRoot(object)
  return resource?.uri === undefined ? undefined : resource
}

/** The objects that a file has at its top: those that it does not hold within another of them. */
export function topsOf(objects: Iterable<EObject>): EObject[] {
  const all = new Set(Array.from(objects, raw))
  const isWithin = new Map<EObject, boolean>()
  return [...all].filter((object) => {
    const way: EObject[] = []
    let at = object.$$container
    for (; at && !all.has(at) && !isWithin.has(at) && !separateHomeOf(at); at = at.$$container) way.push(at)
    const within = !!at && (all.has(at) || isWithin.get(at) === true)
    for (const passed of way) isWithin.set(passed, within)
    return !within
  })
}

/** The objects that a document with these roots holds itself, each before its contents. */
export function objectsBelow(roots: readonly EObject[]): EObject[] {
  const objects = [...roots]
  for (const object of objects)
    for (const feature of object.$$class.features)
      if (feature.containment || feature.mapped)
        for (const child of rulesOf(feature)?.childrenOf(object, feature) ?? valuesOf<EObject>(object, feature))
          if (!addressOf(child) && !separateHomeOf(child)) objects.push(child)
  return objects
}
