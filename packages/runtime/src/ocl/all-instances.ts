import { getOrInsert } from '../common/collections.js'
import type { Class } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import { raw } from '../core/vue.js'
import { objectsIn } from '../objects/all-contents-of.js'
import { directResourceOf } from '../objects/roots.js'
import { Paths } from '../objects/paths.js'
import { isPlaceholder } from '../objects/placeholder.js'
import { currentValidation, type ValidationRun } from '../objects/validate/run.js'

/** The objects that `allInstances` ranges over, with the cached results of queries on them. */
class Extent {
  readonly #answers = new Map<unknown, () => unknown>()
  readonly #roots: readonly EObject[]
  #objects: EObject[] | undefined

  constructor(roots: readonly EObject[]) {
    this.#roots = roots
  }

  get objects(): EObject[] {
    return (this.#objects ??= objectsIn(this.#roots).filter((object) => !isPlaceholder(object)))
  }

  /** Caches the result of `evaluate`, or the error that it throws. */
  once<T>(key: unknown, evaluate: () => T): T {
    if (!this.#answers.has(key))
      try {
        const value = evaluate()
        this.#answers.set(key, () => value)
      } catch (error) {
        this.#answers.set(key, () => {
          throw error
        })
      }
    return this.#answers.get(key)!() as T
  }
}

/** A model does not change while it is validated, so a run keeps one extent for each resource or tree. */
const extents = /* @__PURE__ */ new WeakMap<ValidationRun, Map<object, Extent>>()

/** Trees that are in no resource and are validated together count as one document. */
function initialExtents({ roots }: ValidationRun): Map<object, Extent> {
  const freeRoots = roots.filter((root) => !root.$$container && !directResourceOf(root))
  const extent = new Extent(freeRoots)
  return new Map(freeRoots.map((root) => [raw(root), extent]))
}

/** All roots of the object's resource, or else its own tree. It is read through Vue's proxies, to be reactive. */
function extentOf(object: EObject): Extent {
  const root = (currentValidation?.paths ?? new Paths()).rootOf(object)
  const resource = directResourceOf(root)
  const create = () => new Extent(resource?.contents ?? [root])
  if (!currentValidation) return create()
  return getOrInsert(getOrInsert(extents, currentValidation, initialExtents), resource ?? raw(root), create)
}

export function allInstances<T extends EObject>(self: EObject, type: Class<T> | string): readonly T[] {
  if (typeof type === 'string') return []
  const extent = extentOf(self)
  return extent.once(type, () => extent.objects.filter((object): object is T => object instanceof type))
}

/** For an invariant that looks at all instances, and not at its own object. */
export function perDocument<T>(self: EObject, invariant: object, evaluate: () => T): T {
  return extentOf(self).once(invariant, evaluate)
}
