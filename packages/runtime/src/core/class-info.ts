import type { EObject } from './eobject.js'
import type { ClassFacts, Feature } from './facts.js'

/** A generated class, abstract or not, or a user's subclass of one. */
export type Class<T extends EObject = EObject> = (abstract new (init: never) => T) & { $describe(): ClassFacts }

/** A class that can be instantiated. */
export type ConcreteClass<T extends EObject = EObject> = (new (init: never) => T) & { $describe(): ClassFacts }

/** What a model class has with all its supertypes. A user's subclass shares that of its model class. */
export interface ClassInfo {
  readonly model: Class
  readonly facts: ClassFacts
  /** The class and its supertypes, each after its own supertypes. */
  readonly kinds: ReadonlyMap<Class, ClassFacts>
  /** The names of those, and `EObject`. */
  readonly names: ReadonlySet<string>
  /** Inherited and own features, in EMF's order. */
  readonly features: readonly Feature[]
  readonly initializers: readonly ((self: never, init: never) => void)[]
  /** What the factory instantiates. */
  implementation: Class
}

/**
 * Completes a class on its first use, which gives it the members of the supertypes that it does not `extend`.
 * Doing so no earlier keeps modules free of side effects and lets them import each other in circles.
 */
export function infoOf(model: Class): ClassInfo {
  while (!Object.hasOwn(model, '$describe')) model = Object.getPrototypeOf(model)
  const prototype: EObject = model.prototype
  if (prototype.$$class?.model === model) return prototype.$$class

  const kinds = new Map<Class, ClassFacts>()
  const visit = (kind: Class): void => {
    if (kinds.has(kind)) return
    const facts = kind.$describe()
    for (const supertype of facts.supertypes ?? []) visit(supertype as Class)
    kinds.set(kind, facts)
    for (const key of Object.getOwnPropertyNames(kind.prototype))
      if (!(key in prototype))
        Object.defineProperty(prototype, key, Object.getOwnPropertyDescriptor(kind.prototype, key)!)
  }
  visit(model)
  const all = [...kinds.values()]
  const value: ClassInfo = {
    model,
    facts: kinds.get(model)!,
    kinds,
    names: new Set(['EObject', ...all.map((facts) => facts.name)]),
    // Two supertypes may declare the same feature; the object has it once.
    features: [...new Map(all.flatMap((facts) => facts.features ?? []).map((own) => [own.key, own])).values()],
    initializers: all.flatMap((facts) => facts.initialize ?? []),
    implementation: model,
  }
  return Object.defineProperty(prototype, '$$class', { value: Object.seal(value) }).$$class
}
