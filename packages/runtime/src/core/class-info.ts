import type { ClassDescriptor, Feature } from './descriptors.js'
import type { Unproxied } from './vue.js'

export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')

/**
 * See `marks.ts`. Its properties are not enumerable, so that marks make no difference to `toEqual`, and it is frozen, so
 * that Vue leaves it unwrapped.
 */
export interface Mark {
  readonly flags?: number
  /** The number of the transaction in which the object was made. */
  readonly generation?: number
  /** The marks of that generation, by their flags. */
  readonly variants?: Mark[]
  /** That transaction is one of another copy of the runtime, which cannot roll back the writes of this one. */
  readonly isForeign?: true
}

/** The type of `EObject`, for the parts of the core on which that class builds. */
export interface ModelObject {
  /** @internal On the prototype. */
  readonly $$class: ClassInfo
  /** @internal */
  $$container: ModelObject | undefined
  /** @internal The containment feature of the container that holds this object. */
  $$feature: Feature | undefined
  /** @internal */
  $$mark: Mark
  /** @internal On the prototype. It tells this copy of the runtime from another. */
  readonly $$unmarked: object
  /** @internal On the prototype. See `wrapLike`. */
  readonly $$relay: unknown
  toJSON(): Record<string, unknown>
  [INSPECT](depth: number, options: object, inspect: (value: object, options: object) => string): string
}

/** A model object as the shared code sees it, which reaches fields through the names in a `Feature`. */
export type Fields = ModelObject & Record<string, unknown>

/** A generated class, abstract or not, or a user's subclass of one. */
export type Class<T extends ModelObject = ModelObject> = (abstract new (init: never) => T) & {
  $describe(): ClassDescriptor
}

/** A class that can be instantiated. */
export type ConcreteClass<T extends ModelObject = ModelObject> = (new (init: never) => T) & {
  $describe(): ClassDescriptor
}

type Initializer = NonNullable<ClassDescriptor['initialize']>

/** What a model class has with all its supertypes. A user's subclass shares that of its model class. */
export interface ClassInfo extends Unproxied {
  readonly model: Class
  readonly descriptor: ClassDescriptor
  /** The class and its supertypes, each after its own supertypes. */
  readonly kinds: ReadonlyMap<Class, ClassDescriptor>
  /** Inherited and own features, in EMF's order. */
  readonly features: readonly Feature[]
  /** Runs the initializers of all of `kinds`. */
  readonly initialize: Initializer | undefined
  /** Once `isClean` has asked. */
  hasBareSetters?: boolean
  /** The stored features that read as another, unless a file has given them a value of their own. */
  redefined?: readonly Feature[]
  /** Gives a new object its values, in a class that has any of those. */
  construct?(object: ModelObject, init: object): void
  /** What the factory instantiates. */
  implementation: Class
}

/** The classes that are in use, in the order of their first use. */
export const completed: ClassInfo[] = []

/** Called for each class as it comes into use. */
export const completionHooks = /* @__PURE__ */ new Set<(info: ClassInfo) => void>()

/**
 * Completes a class on its first use, which gives it the members of the supertypes that it does not `extend`.
 * Doing so no earlier keeps modules free of side effects and lets them import each other in cycles.
 */
export function infoOf(model: Class): ClassInfo {
  if (!Object.hasOwn(model, '$describe')) return infoOf(Object.getPrototypeOf(model))
  const prototype: ModelObject = model.prototype
  if (prototype.$$class?.model === model) return prototype.$$class

  const kinds = new Map<Class, ClassDescriptor>()
  // Two supertypes may declare the same feature; the object has it once.
  const features = new Map<string, Feature>()
  let initialize: Initializer | undefined
  // Supertypes first. Recursion would overflow the call stack at thousands of levels.
  for (let pending = [model], kind; (kind = pending.pop());) {
    const descriptor = kind.$describe()
    const supertype = descriptor.supertypes?.find((each) => !kinds.has(each as Class))
    if (supertype) {
      pending.push(kind, supertype as Class)
      continue
    }
    kinds.set(kind, descriptor)
    for (const feature of descriptor.features ?? []) {
      feature.targetURI ??= descriptor.package.nsURI
      features.set(feature.key, feature)
    }
    initialize = sequence(initialize, descriptor.initialize)
    for (const key of Object.getOwnPropertyNames(kind.prototype))
      if (!(key in prototype) && key !== '$$class')
        Object.defineProperty(prototype, key, Object.getOwnPropertyDescriptor(kind.prototype, key)!)
  }
  const value: ClassInfo = {
    model,
    kinds,
    descriptor: kinds.get(model)!,
    features: [...features.values()],
    initialize,
    implementation: model,
    __v_skip: true,
  }
  completed.push(value)
  Object.defineProperty(prototype, '$$class', { value })
  for (const hook of completionHooks) hook(value)
  return value
}

/** Engines inline such a chain of calls into `new`, which they do not for a loop over functions. */
function sequence(first?: Initializer, second?: Initializer): Initializer | undefined {
  if (first && second)
    return (self, init, link) => {
      first(self, init, link)
      second(self, init, link)
    }
  return first ?? second
}
