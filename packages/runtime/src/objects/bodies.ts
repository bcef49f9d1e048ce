// Finds the bodies of operations and computed features for the generated members that stand in for them.

import { infoOf, type Class, type ClassInfo, type Fields } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'

export type Body = PropertyDescriptor

const implemented = /* @__PURE__ */ new WeakMap<object, Map<string, Body>>()
let chosen = /* @__PURE__ */ new WeakMap<object, Map<string, Body | undefined>>()

export function setBody(type: Class, key: string, body: Body): void {
  implemented.set(type, (implemented.get(type) ?? new Map()).set(key, body))
  chosen = new WeakMap()
}

/** What `implement` has been given for this very class. */
export function bodiesOf(type: Class): ReadonlyMap<string, Body> {
  return implemented.get(type) ?? new Map()
}

/** The body nearest to the class. Between unrelated supertypes, the one that is listed first wins. */
export function chooseBody({ model, kinds }: ClassInfo, type: Class, key: string): Body | undefined {
  for (; type !== model; type = Object.getPrototypeOf(type)) {
    const body = implemented.get(type)?.get(key)
    if (body) return body
  }
  const candidates = new Map<Class | undefined, Body>()
  for (const [kind, { bodies = {} }] of kinds) {
    const body = implemented.get(kind)?.get(key) ?? Object.getOwnPropertyDescriptor(bodies, key)
    if (body) candidates.set(kind, body)
  }
  return candidates.get(mostSpecific([...candidates.keys()] as Class[]))
}

function bodyOf(object: EObject, key: string): Body | undefined {
  const type = object.constructor as Class
  let bodies = chosen.get(type)
  if (!bodies) chosen.set(type, (bodies = new Map()))
  if (!bodies.has(key)) {
    bodies.set(key, chooseBody(object.$$class, type, key))
    replaceStandIn(object.$$class, key, bodies.get(key))
  }
  return bodies.get(key)
}

/** A body that comes with its class, as Ecore's do, becomes the getter once it is found, so that no later read looks for it. */
function replaceStandIn({ kinds }: ClassInfo, key: string, body: Body | undefined): void {
  for (const [kind, { bodies, features }] of kinds)
    if (body?.value && (bodies as Fields | undefined)?.[key] === body.value && features?.some((one) => one.key === key))
      Object.defineProperty(kind.prototype, key, { get: body.value })
}

function missing(object: EObject, key: string, what: string): never {
  // Each kind comes after its supertypes, so the first that has the member declares it.
  const [, { name }] = [...object.$$class.kinds].find(([kind]) => Object.hasOwn(kind.prototype, key))!
  throw new Error(`${name}.${key} has no ${what}. Give it one with implement(${name}, { … }) or in a subclass.`)
}

export function invoke<T>(object: EObject, key: string, parameters: unknown[]): T {
  return (bodyOf(object, key)?.value ?? missing(object, key, 'body')).apply(object, parameters)
}

export function getComputed<T>(object: EObject, key: string): T {
  const body = bodyOf(object, key) ?? missing(object, key, 'body')
  if (!('value' in body)) return (body.get ?? missing(object, key, 'getter')).call(object)
  return typeof body.value === 'function' ? body.value.call(object) : body.value
}

export function setComputed(object: EObject, key: string, value: unknown): void {
  ;(bodyOf(object, key)?.set ?? missing(object, key, 'setter')).call(object, value)
}

/** For a part of a derived union that has no formula. It adds nothing, unless the app has given it a body. */
export function getIfImplemented(object: EObject, key: string): unknown {
  let hasBody = !!bodyOf(object, key)
  const { prototype } = object.$$class.model
  for (let own = Object.getPrototypeOf(object); !hasBody && own !== prototype; own = Object.getPrototypeOf(own))
    hasBody = Object.hasOwn(own, key)
  return hasBody ? (object as Fields)[key] : undefined
}

/** The first of these model classes that is not a supertype of another among them. */
function mostSpecific(types: readonly Class[]): Class | undefined {
  return types.find((type) => !types.some((other) => other !== type && infoOf(other).kinds.has(type)))
}
