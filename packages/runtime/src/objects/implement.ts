import { completed, completionHooks, infoOf, type Class, type ClassInfo } from '../core/class-info.js'
import { EObject } from '../core/eobject.js'
import { expectClass, wrongArgument } from '../core/arguments.js'
import type { ComputedKey, OperationKey } from '../core/keys.js'
import { chooseBody, setBody, setComputed, type Body } from './bodies.js'

/** An operation takes a method; a computed feature takes a getter, with or without a setter, or a method. */
export type Bodies<T> = { [K in OperationKey<T>]?: T[K] } & {
  [K in ComputedKey<T>]?: T[K] | (() => T[K])
} & ThisType<T>

/** An empty object type would take any name at all. */
type CheckedBodies<T> = [ComputedKey<T> | OperationKey<T>] extends [never] ? Record<string, never> : Bodies<T>

/** Gives bodies to operations and computed features of a class and its subtypes. The most specific body wins, and any wins over a formula. */
export function implement<T extends EObject>(type: Class<T>, bodies: NoInfer<CheckedBodies<T>>): void {
  expectClass('implement()', type)
  if (typeof bodies !== 'object' || !bodies) throw wrongArgument('implement()', 'an object of bodies', bodies)
  const { descriptor, features } = infoOf(type)
  const entries = Object.entries<PropertyDescriptor>(Object.getOwnPropertyDescriptors(bodies))
  for (const [key, body] of entries) {
    const feature = features.find((candidate) => candidate.key === key)
    if (feature ? !feature.computed : !(key in type.prototype) || key in EObject.prototype || key === '$$class')
      throw new TypeError(`${descriptor.name} has no operation or computed feature '${key}'`)
    if (!feature && typeof body.value !== 'function')
      throw new TypeError(`The body of ${descriptor.name}.${key} must be a method`)
  }
  for (const [key, body] of entries) installBody(type, key, body)
}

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

/** On a prototype, a body takes the place of a formula or of a stand-in, and costs no more than a member written by hand. */
export function installBody(type: Class, key: string, body: Body): void {
  setBody(type, key, body)
  if (type !== infoOf(type).model) return install(layerOf(type), key, body)
  given.set(type, (given.get(type) ?? new Set()).add(key))
  completionHooks.add(installInherited)
  for (const info of completed) if (info.kinds.has(type)) installChosen(info, key)
}
