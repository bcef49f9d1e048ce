// A class that is replaced becomes an empty subclass of its successor. So all that still holds it goes on working: a
// module that did not run again, a user's subclass, a factory.

import { completed, infoOf, type Class } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import { isUntracked } from '../core/lifetime.js'
import { bodiesOf, setBody } from '../objects/bodies.js'
import { installBody } from '../objects/implement.js'
import type { Metamodel } from '../objects/metamodel.js'
import { classesOf } from './versions.js'

/** The classes that have not been replaced, with the members that their modules gave them. */
const generatedMembers = /* @__PURE__ */ new Map<Class, readonly string[]>()
const successorOf = /* @__PURE__ */ new WeakMap<object, Class>()
const lost = /* @__PURE__ */ new WeakSet<Class>()

export function newestOf(type: Class): Class {
  while (successorOf.has(type)) type = successorOf.get(type)!
  return type
}

/** Whether the model no longer has this class. */
export function isLost(type: Class): boolean {
  return lost.has(type)
}

/** Has the classes of a model note their objects, and follow their supertypes when those are replaced. */
export function prepareClasses(metamodel: Metamodel): void {
  for (const { type } of classesOf(metamodel)) {
    generatedMembers.set(type, Object.getOwnPropertyNames(type.prototype))
    keepMembers(type, generatedMembers.get(type)!)
    const { $describe } = type
    type.$describe = () => {
      const descriptor = $describe.call(type)
      return {
        ...descriptor,
        supertypes: descriptor.supertypes?.map((supertype) => newestOf(supertype as Class)),
        initialize(self, init, link) {
          track(self, type)
          descriptor.initialize?.(self, init, link)
        },
      }
    }
  }
}

export function replaceClasses(successors: ReadonlyMap<Class, Class | undefined>): void {
  const inUse = [...completed]
  for (const [earlier, next] of successors)
    if (next) forward(earlier, next)
    else lost.add(earlier)

  const outdated = inUse.filter(
    ({ model, kinds }) => !lost.has(model) && [...kinds.keys()].some((kind) => successors.has(kind)),
  )
  // A class of another file has copied members from its supertypes, and will copy those of their successors.
  for (const { model } of outdated) if (!successorOf.has(model)) keepMembers(model, generatedMembers.get(model)!)
  for (const info of outdated) {
    const successor = infoOf(info.model)
    if (info.implementation !== info.model) successor.implementation = info.implementation
    completed.splice(completed.indexOf(info), 1)
  }
  for (const [earlier, next] of successors) if (next) carryBodies(earlier, next)
  for (const { features } of inUse) for (const feature of features) feature.inverse = undefined
}

function forward(earlier: Class, next: Class): void {
  successorOf.set(earlier, next)
  lost.delete(earlier)
  generatedMembers.delete(earlier)
  keepMembers(earlier, ['constructor'])
  Reflect.deleteProperty(earlier.prototype, '$$class')
  Reflect.deleteProperty(earlier, '$describe')
  Object.setPrototypeOf(earlier, next)
  Object.setPrototypeOf(earlier.prototype, next.prototype)
  Object.defineProperty(earlier, Symbol.hasInstance, {
    value(this: Class, value: unknown) {
      return this === earlier ? value instanceof next : Object[Symbol.hasInstance].call(this, value)
    },
  })
}

/** A body whose member is gone is only kept, since the next edit may bring the member back. */
function carryBodies(earlier: Class, next: Class): void {
  for (const [key, body] of bodiesOf(earlier)) {
    const feature = infoOf(next).features.find((candidate) => candidate.key === key)
    if (feature ? feature.computed : key in next.prototype && 'value' in body) installBody(next, key, body)
    else setBody(next, key, body)
  }
}

/** Makes a class as it was before its first use. The core would define `$$class` for good, unless it is there. */
function keepMembers({ prototype }: Class, members: readonly string[]): void {
  for (const key of Object.getOwnPropertyNames(prototype))
    if (!members.includes(key)) Reflect.deleteProperty(prototype, key)
  Object.defineProperty(prototype, '$$class', { value: undefined, configurable: true })
}

const FIRST_SWEEP = 1024

let references: WeakRef<EObject>[] = []
let nextSweep = FIRST_SWEEP

/** The initializer of each of an object's classes calls this, and that of its own class counts. */
function track(object: EObject, initializing: Class): void {
  if (isUntracked || object.$$class?.model !== initializing) return
  if (references.push(new WeakRef(object)) < nextSweep) return
  references = references.filter((reference) => reference.deref())
  nextSweep = Math.max(2 * references.length, FIRST_SWEEP)
}

/** In the order of their making. Some may be garbage that has not been collected. */
export function liveObjects(): EObject[] {
  return references.flatMap((reference) => reference.deref() ?? [])
}
