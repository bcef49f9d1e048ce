// The containment tree, downwards and upwards.

import type { Fields, ModelObject } from './class-info.js'
import type { Storage } from './list-types.js'
import type { MapRules } from './map-rules.js'

/** Trees shallower than this are checked for cycles by the way up alone. */
const SHALLOW_TREE = 32

/** For each root of a resource, the list of that resource's roots. */
export const rootLists = /* @__PURE__ */ new WeakMap<ModelObject, Storage>()

/** Appends what an object contains directly, in the order of its features. */
export function collectChildren(object: ModelObject, children: ModelObject[]): ModelObject[] {
  for (const feature of object.$$class.features) {
    const { containment, many, slot, mapped } = feature
    if (mapped) for (const child of (mapped as MapRules).childrenOf(object, feature)) children.push(child)
    const value = containment && (object as Fields)[slot]
    if (!value) continue
    if (many) for (const child of value as ModelObject[]) children.push(child)
    else children.push(value as ModelObject)
  }
  return children
}

/** The way from `object` up to `top` is no longer than `top`'s tree is large, so the search ends with either. */
export function contains(top: ModelObject, object: ModelObject | undefined): boolean {
  let unvisited: ModelObject[] | undefined
  for (let steps = 0; object; object = object.$$container) {
    if (object === top) return true
    if (++steps < SHALLOW_TREE) continue
    const next = (unvisited ??= [top]).pop()
    if (!next) return false
    collectChildren(next, unvisited)
  }
  return false
}
