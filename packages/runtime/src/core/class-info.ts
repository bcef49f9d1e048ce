import type { EObject } from './eobject.js'
import type { ClassFacts, Feature } from './facts.js'
import type { Unproxied } from './hooks/vue.js'

/** A generated class, abstract or not, or a user's subclass of one. */
export type Class<T extends EObject = EObject> = (abstract new (init: never) => T) & { $describe(): ClassFacts }

/** A class that can be instantiated. */
export type ConcreteClass<T extends EObject = EObject> = (new (init: never) => T) & { $describe(): ClassFacts }

type Initializer = (self: never, init: never) => void

/** What a model class has with all its supertypes. A user's subclass shares that of its model class. */
export interface ClassInfo extends Unproxied {
  readonly model: Class
  readonly facts: ClassFacts
  /** The class and its supertypes, each after its own supertypes. */
  readonly kinds: ReadonlyMap<Class, ClassFacts>
  /** The names of those, and `EObject`. */
  readonly names: ReadonlySet<string>
  /** Inherited and own features, in EMF's order. */
  readonly features: readonly Feature[]
  /** Runs the initializers of all of `kinds`. */
  readonly initialize: Initializer | undefined
  /** What the factory instantiates. */
  implementation: Class
}

/** The classes that are in use, in the order of their first use. */
export const completed: ClassInfo[] = []

/**
 * Completes a class on its first use, which gives it the members of the supertypes that it does not `extend`.
 * Doing so no earlier keeps modules free of side effects and lets them import each other in circles.
 */
export function infoOf(model: Class): ClassInfo {
  if (!Object.hasOwn(model, '$describe')) return infoOf(Object.getPrototypeOf(model))
  const prototype: EObject = model.prototype
  if (prototype.$$class?.model === model) return prototype.$$class

  const kinds = new Map<Class, ClassFacts>()
  const names = new Set(['EObject'])
  // Two supertypes may declare the same feature; the object has it once.
  const features = new Map<string, Feature>()
  let initialize: Initializer | undefined
  const pending = [model]
  for (let kind; (kind = pending.pop());) {
    const facts: ClassFacts = kind.$describe()
    const above = facts.supertypes?.find((supertype) => !kinds.has(supertype as Class))
    if (above) {
      pending.push(kind, above as Class)
      continue
    }
    kinds.set(kind, facts)
    names.add(facts.name)
    for (const feature of facts.features ?? []) features.set(feature.key, feature)
    initialize = sequence(initialize, facts.initialize)
    for (const key of Object.getOwnPropertyNames(kind.prototype))
      if (!(key in prototype) && key !== '$$class')
        Object.defineProperty(prototype, key, Object.getOwnPropertyDescriptor(kind.prototype, key)!)
  }
  const value: ClassInfo = {
    model,
    facts: kinds.get(model)!,
    kinds,
    names,
    features: [...features.values()],
    initialize,
    implementation: model,
    __v_skip: true,
  }
  completed.push(value)
  return Object.defineProperty(prototype, '$$class', { value }).$$class
}

/** Engines inline such a chain of calls into `new`, which they do not for a loop over functions. */
function sequence(first?: Initializer, second?: Initializer): Initializer | undefined {
  if (!first || !second) return first ?? second
  return (self, init) => {
    first(self, init)
    second(self, init)
  }
}
