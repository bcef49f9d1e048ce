// The generated setter of an attribute is a bare store, as fast as a plain field. Only an app that observes pays
// for more: from its first subscription on, these setters ask for the observer first.

import { completed } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import type { Feature } from '../../core/descriptors.js'
import { observer } from '../../core/hooks/observer.js'

const wrappers = /* @__PURE__ */ new WeakSet<object>()
let covered = 0

/** Covers the classes that have come into use since the last call. */
export function wrapSetters(): void {
  for (; covered < completed.length; covered++) {
    const { model, features } = completed[covered]!
    for (const feature of features)
      if (feature.type && !feature.many && !feature.computed) wrap(model.prototype, feature)
  }
}

function wrap(prototype: object, feature: Feature): void {
  while (!Object.hasOwn(prototype, feature.key)) prototype = Object.getPrototypeOf(prototype)
  const store = Object.getOwnPropertyDescriptor(prototype, feature.key)!.set
  if (!store || wrappers.has(store)) return
  const set = function (this: EObject, value: unknown): void {
    if (observer) observer.setAttribute(this, feature, value)
    else store.call(this, value)
  }
  wrappers.add(set)
  Object.defineProperty(prototype, feature.key, { set })
}
