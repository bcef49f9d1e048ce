import type { Class } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import { raw } from '../core/vue.js'
import { objectsIn } from '../objects/all-contents-of.js'
import { directResourceOf } from '../objects/roots.js'
import { isPlaceholder } from '../objects/placeholder.js'
import { currentValidation, type ValidationRun } from '../objects/validate/run.js'

/** The objects that `allInstances` ranges over, and what has been worked out about them. */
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

  /** What throws is remembered too. */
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

/** A model does not change while it is validated, so each run looks at a document once. By each object on the way up. */
const extents = /* @__PURE__ */ new WeakMap<ValidationRun, Map<object, Extent>>()

function extentsOf(run: ValidationRun): Map<object, Extent> {
  if (!extents.has(run)) {
    // Trees that are in no resource and are validated together count as one document.
    const loose = run.roots.filter((root) => !root.$$container && !directResourceOf(root))
    const extent = new Extent(loose)
    extents.set(run, new Map(loose.map((root) => [raw(root), extent])))
  }
  return extents.get(run)!
}

/** All roots of the object's resource, or else its own tree. */
function extentOf(object: EObject): Extent {
  const known = currentValidation && extentsOf(currentValidation)
  const way: EObject[] = []
  let top = object
  for (; !known?.has(raw(top)) && top.$$container && !directResourceOf(top); top = top.$$container) way.push(top)
  const home = directResourceOf(top)
  const extent = known?.get(home ?? raw(top)) ?? known?.get(raw(top)) ?? new Extent(home?.contents ?? [top])
  // Objects without contents are most of a tree, and no way leads through them.
  for (const passed of [home ?? top, ...way.slice(1)]) known?.set(raw(passed), extent)
  return extent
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
