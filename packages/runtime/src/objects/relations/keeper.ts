// Stands between the core and whoever observes it, from the first use of a class that has relations.

import type { Fields } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import type { Feature, RelationDescriptor } from '../../core/descriptors.js'
import { interpose, type Observer } from '../../core/hooks/observer.js'
import { inverseOf } from '../../core/links.js'
import { setValue } from '../../core/access.js'
import { isPending, isWatched, note, settle } from './subsets.js'
import { relationsOf } from './table.js'

/** Subsets wait while an object is being made, and while they are being settled. */
let waits = 0

function waiting(work: () => void): void {
  waits++
  try {
    work()
  } finally {
    waits--
  }
}

function noteMove(child: EObject, containment: Feature | undefined, left: unknown[], entered: unknown[]): void {
  const end = containment?.opposite && inverseOf(containment, child)
  if (end && isWatched(child, end)) note(child, end, left, entered)
}

/** A value for a redefined feature goes through its setter, and so to the feature that redefines it. */
function construct(object: EObject, init: unknown, initialize: (init: unknown) => void): void {
  const given = init as Record<string, unknown>
  const moved = [...(relationsOf(object.$$class)?.redefined ?? [])].filter(({ key }) => given[key] != null)
  if (!moved.length) return initialize(init)
  initialize(Object.create(given, Object.fromEntries(moved.map(({ key }) => [key, { value: undefined }]))))
  for (const feature of moved)
    if (!Reflect.set(object, feature.key, given[feature.key])) setValue(object, feature, given[feature.key])
}

function keeperBefore(next: Observer | undefined): Observer {
  const batch = (edits: () => void) => (next ? next.batch(edits) : edits())
  const flush = () => (isPending() && !waits ? batch(() => waiting(settle)) : next?.flush())
  return {
    ...next,
    batch,
    flush,
    setAttribute(owner, feature, value) {
      if (next) return next.setAttribute(owner, feature, value)
      ;(owner as Fields)[feature.slot] = value
      if (feature.setFlag) (owner as Fields)[feature.setFlag] = true
    },
    construct(object, init, initialize) {
      const whole = (_: unknown, given: unknown) => {
        if (!relationsOf(object.$$class)) return initialize(object, given)
        waiting(() => construct(object, given, (rest) => initialize(object, rest)))
        flush()
      }
      if (next) next.construct(object, init, whole)
      else whole(object, init)
    },
    recordSet(owner, feature, value) {
      if (isWatched(owner, feature)) note(owner, feature, [(owner as Fields)[feature.slot]], [value])
      next?.recordSet(owner, feature, value)
    },
    recordMove(child, container, containment) {
      noteMove(child, child.$$feature, [child.$$container], [])
      noteMove(child, containment, [], [container])
      next?.recordMove(child, container, containment)
    },
    recordSplice(list, start, count, added) {
      const { owner, feature } = list.$
      if (isWatched(owner, feature)) note(owner, feature, list.slice(start, start + count), added)
      next?.recordSplice(list, start, count, added)
    },
  }
}

/** For the facts of a class. Only an app that uses such a class pays for keeping its relations. */
export function relations(descriptor: RelationDescriptor): RelationDescriptor {
  interpose(keeperBefore)
  return descriptor
}
