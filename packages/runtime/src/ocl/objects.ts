import { getOrInsert } from '../common/collections.js'
import { isObject } from '../core/arguments.js'
import { infoOf, type Class } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import { labelOf } from '../core/labels.js'
import { raw } from '../core/vue.js'
import { objectsIn } from '../objects/all-contents-of.js'
import { livePaths } from '../objects/paths.js'
import { isPlaceholder } from '../objects/placeholder.js'
import { directResourceOf } from '../objects/roots.js'
import { currentValidation, type ValidationRun } from '../objects/validate/run.js'
import { invalid } from './invalid.js'

const PRIMITIVES = {
  Boolean: (value: unknown) => typeof value === 'boolean',
  String: (value: unknown) => typeof value === 'string',
  Integer: (value: unknown) => typeof value === 'bigint' || Number.isInteger(value),
  Real: (value: unknown) => typeof value === 'bigint' || typeof value === 'number',
  Date: (value: unknown) => value instanceof Date,
  Collection: (value: unknown) => Array.isArray(value),
}

/** A class, the name of a type of OCL, or the literals of an enum. */
type OclKind = Class | keyof typeof PRIMITIVES | readonly string[]

/** False for null. */
export function isKindOf(value: unknown, kind: OclKind): boolean {
  if (typeof kind === 'function') return value instanceof kind
  return typeof kind === 'string' ? PRIMITIVES[kind](value) : kind.includes(value as string)
}

/** Of that class and no subclass, or a Real that is no Integer. False for null. */
export function isTypeOf(value: unknown, kind: Class | 'Real'): boolean {
  if (kind === 'Real') return typeof value === 'number' && !Number.isInteger(value)
  return (value as EObject | undefined)?.$$class?.model === kind
}

/** The value, which is invalid if it is of another type. Null stays null. */
export function asType<T extends EObject>(value: {}, kind: Class<T>): T
export function asType<T extends EObject>(value: unknown, kind: Class<T>): T | undefined
export function asType(value: unknown, kind: OclKind): unknown
export function asType(value: unknown, kind: OclKind): unknown {
  if (value === undefined || isKindOf(value, kind)) return value
  const name = typeof kind === 'function' ? kind.$describe().name : String(kind)
  return invalid(`${isObject(value) ? labelOf(value) : String(value)} is not of the type ${name}`)
}

/** A type as a value: a class, or the name of any other type. */
export type OclType = Class | string

export function typeOf(value: unknown): OclType {
  if (isObject(value)) return value.$$class.model
  return Object.entries(PRIMITIVES).find(([, test]) => test(value))?.[0] ?? (value === undefined ? 'OclVoid' : 'OclAny')
}

export function conformsTo(type: OclType, supertype: OclType): boolean {
  if (typeof type === 'string' || typeof supertype === 'string')
    return (
      type === supertype || type === 'OclVoid' || supertype === 'OclAny' || (type === 'Integer' && supertype === 'Real')
    )
  return infoOf(type).kinds.has(supertype) || supertype.$describe().name === 'EObject'
}

export function containerOf(object: EObject): EObject | undefined {
  return object.$$container
}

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
  const root = (currentValidation?.paths ?? livePaths).rootOf(object)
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
