// Puts the bodies of `implement` on prototypes. There they take the place of a formula or of a stand-in, and cost no
// more than a member written by hand.

import { completed, completionHooks, infoOf, type Class, type ClassInfo } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import { chooseBody, setBody, setComputed, type Body } from './bodies.js'

/** The keys that `implement` has been given for each generated class. */
const given = /* @__PURE__ */ new WeakMap<Class, Set<string>>()
const layers = /* @__PURE__ */ new WeakMap<object, object>()
const installedSetters = /* @__PURE__ */ new WeakSet<object>()

function memberOf(prototype: object | null, key: string): PropertyDescriptor {
  if (!prototype) return { value: undefined }
  return Object.getOwnPropertyDescriptor(prototype, key) ?? memberOf(Object.getPrototypeOf(prototype), key)
}

/** What the body leaves out stays as it was generated, and a feature that cannot be changed gets no setter. */
function accessorsOf(body: Body, present: PropertyDescriptor, key: string): PropertyDescriptor {
  const { value } = body
  const get = !('value' in body) ? (body.get ?? present.get) : typeof value === 'function' ? value : () => value
  if (!present.set) return { get }
  if (body.set) installedSetters.add(body.set)
  const refuse = function (this: EObject, next: unknown) {
    setComputed(this, key, next)
  }
  return { get, set: body.set ?? (installedSetters.has(present.set) ? refuse : present.set) }
}

function install(prototype: object, key: string, body: Body): void {
  const present = memberOf(prototype, key)
  const member = 'value' in present ? { value: body.value, writable: true } : accessorsOf(body, present, key)
  Object.defineProperty(prototype, key, { ...member, configurable: true })
}

function installChosen(info: ClassInfo, key: string): void {
  install(info.model.prototype, key, chooseBody(info, info.model, key)!)
}

function installInherited(info: ClassInfo): void {
  for (const kind of info.kinds.keys()) for (const key of given.get(kind) ?? []) installChosen(info, key)
}

/** A user's subclass gets its bodies just above itself, where its own members come first and `super` reaches them. */
function layerOf({ prototype }: Class): object {
  if (!layers.has(prototype)) {
    layers.set(prototype, Object.create(Object.getPrototypeOf(prototype)))
    Object.setPrototypeOf(prototype, layers.get(prototype)!)
  }
  return layers.get(prototype)!
}

export function installBody(type: Class, key: string, body: Body): void {
  setBody(type, key, body)
  if (type !== infoOf(type).model) return install(layerOf(type), key, body)
  given.set(type, (given.get(type) ?? new Set()).add(key))
  completionHooks.add(installInherited)
  for (const info of completed) if (info.kinds.has(type)) installChosen(info, key)
}
