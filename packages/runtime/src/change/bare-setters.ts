// In code that an earlier release generated, the setter of an attribute is a bare store. From the first watcher or
// transaction on, each is wrapped in one that checks its object's mark first.

import { completed, completionHooks, type ClassInfo } from '../core/class-info.js'
import type { Feature } from '../core/descriptors.js'
import type { EObject } from '../core/eobject.js'
import { setAttribute } from '../core/links.js'
import { hasBareSetters, isPlainAttribute } from '../core/marks.js'
import { idleMark } from '../core/write.js'

const wrappers = /* @__PURE__ */ new WeakSet<object>()

export function wrapBareSetters(): void {
  if (completionHooks.has(wrapSettersOf)) return
  completionHooks.add(wrapSettersOf)
  completed.forEach(wrapSettersOf)
}

function wrapSettersOf(info: ClassInfo): void {
  if (!hasBareSetters(info)) return
  const { model, kinds, features } = info
  // The setter of a redefined attribute stores nothing: it calls that of another.
  const redefined = new Set([...kinds.values()].flatMap(({ relations }) => relations?.redefined ?? []))
  for (const feature of features)
    if (isPlainAttribute(feature) && !redefined.has(feature.key)) wrap(model.prototype, feature)
}

function wrap(prototype: object, feature: Feature): void {
  while (!Object.hasOwn(prototype, feature.key)) prototype = Object.getPrototypeOf(prototype)
  const store = Object.getOwnPropertyDescriptor(prototype, feature.key)!.set
  if (!store || wrappers.has(store)) return
  const set = function (this: EObject, value: unknown): void {
    if (this.$$mark === idleMark) store.call(this, value)
    else setAttribute(this, feature, value)
  }
  wrappers.add(set)
  Object.defineProperty(prototype, feature.key, { set })
}
