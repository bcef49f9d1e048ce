// Joins imported documents. In a cycle of modules, each waits until the last has run.

import type { EObject } from '../core/eobject.js'
import type { Feature } from '../core/descriptors.js'
import type { ClassDialect } from '../documents/dialect.js'
import { linkStateOf } from '../documents/link-state.js'
import { replacePlaceholders } from '../documents/placeholder-edits.js'
import type { Resource } from '../documents/resource.js'
import { isPortable, splitHref } from '../common/uri.js'
import { verbatim, withoutHistory } from '../core/write.js'
import { addressOf } from '../objects/placeholder.js'
import type { PlaceholderImage } from './image.js'

/** A feature that holds a placeholder. */
export type Holder = [owner: EObject, feature: Feature]

interface Restored {
  /** By their numbers, whatever the app has done to them since. */
  readonly objects: readonly EObject[]
  readonly placeholders: readonly PlaceholderImage[]
  readonly holders: readonly Holder[]
}

type Neighbours = () => readonly (Resource | undefined)[]

const restored = /* @__PURE__ */ new WeakMap<Resource, Restored>()
const waiting = /* @__PURE__ */ new Map<Resource, Neighbours>()

/** Of the documents that stand for packages, whose objects are found by path. */
export const finders = /* @__PURE__ */ new WeakMap<Resource, (path: string) => EObject | undefined>()

export function noteRestored(resource: Resource, state: Restored): void {
  restored.set(resource, state)
}

/** Called by each document's module. A neighbour whose own module has not run yet is `undefined`. */
export function link(resource: Resource, neighboursOf: Neighbours): void {
  waiting.set(resource, neighboursOf)
  for (const [document, neighbours] of waiting) {
    const found = neighbours()
    if (found.includes(undefined)) continue
    waiting.delete(document)
    withoutHistory(() => verbatim(() => resolve(document, found as Resource[])))
  }
}

export function isWaiting(resource: Resource): boolean {
  return waiting.has(resource)
}

function resolve(resource: Resource, neighbours: readonly Resource[]): void {
  const { objects, placeholders, holders } = restored.get(resource)!
  const ownCount = objects.length - placeholders.length
  const targets = new Map<EObject, EObject>()
  placeholders.forEach(([href, index, key], offset) => {
    if (index === undefined) return
    const neighbour = neighbours[index]!
    const target = typeof key === 'string' ? finders.get(neighbour)!(key) : restored.get(neighbour)!.objects[key!]
    if (!target) return
    const placeholder = objects[ownCount + offset]!
    targets.set(placeholder, (addressOf(placeholder)!.target = target))
    noteSpelling(resource, neighbour, splitHref(href)[0])
  })
  for (const [owner, feature] of holders) if (!addressOf(owner)) replacePlaceholders(owner, feature, targets)
  // A root that names its container has no field for it.
  for (const root of resource.contents.slice()) {
    const container = targets.get(root.$$container!)
    if (container) moveInto(container, root)
  }
  tellLoaded(objects.slice(0, ownCount))
}

function moveInto(container: EObject, child: EObject): void {
  const { opposite } = child.$$feature!
  const feature = child.$$class.features.find(({ key }) => key === opposite)!
  replacePlaceholders(child, feature, new Map([[child.$$container!, container]]))
}

/** Saving spells a reference as the file did. */
function noteSpelling(from: Resource, to: Resource, written: string): void {
  linkStateOf(from).referencedDocuments.set(written, { document: to, uri: to.uri, base: from.uri })
  if (isPortable(written) && !linkStateOf(to).isBuiltIn) linkStateOf(to).portable ??= { written, uri: to.uri }
}

function tellLoaded(objects: readonly EObject[]): void {
  const hooks = new Map<object, ClassDialect['loaded']>()
  for (const object of objects) {
    const info = object.$$class
    if (!hooks.has(info)) {
      const dialects = Array.from(
        info.kinds.values(),
        ({ bodies }) => (bodies as { $dialect?: ClassDialect })?.$dialect,
      )
      hooks.set(info, dialects.findLast((dialect) => dialect?.loaded)?.loaded)
    }
    hooks.get(info)?.(object)
  }
}
