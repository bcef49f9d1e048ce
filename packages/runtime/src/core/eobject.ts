import { infoOf, type Class, type ClassInfo } from './class-info.js'
import type { ClassFacts, Feature } from './facts.js'
import { observer, onCreate } from './observer.js'

const NO_VALUES = {}
const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')

/** The supertype of every model class. */
export class EObject {
  /** @internal On the prototype. */
  declare readonly $$class: ClassInfo
  /** @internal */
  declare $$container: EObject | undefined
  /** @internal The containment feature of the container that holds this object. */
  declare $$feature: Feature | undefined

  constructor(init: object = NO_VALUES) {
    this.$$container = this.$$feature = undefined
    if (this.$$class?.model.$describe !== new.target.$describe) infoOf(new.target)
    onCreate?.(this)
    if (observer) observer.batch(initialize.bind(null, this, init))
    else initialize(this, init)
  }

  /** @internal */
  static $describe(): ClassFacts {
    return {
      name: 'EObject',
      package: { name: 'ecore', nsURI: 'http://www.eclipse.org/emf/2002/Ecore', nsPrefix: 'ecore' },
    }
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    return (
      (value as EObject | undefined)?.$$class?.kinds.has(this as Class) ||
      {}.isPrototypeOf.call(this.prototype, value as object)
    )
  }

  /** Attributes and contents by name, and other references as labels. To save a model, use `saveJson`. */
  toJSON(): Record<string, unknown> {
    return summarize(this, (value) => (typeof value === 'bigint' ? `${value}` : value))
  }

  /** @internal */
  [INSPECT](depth: number, options: object, inspect: (value: object, options: object) => string): string {
    if (depth < 0) return labelOf(this)
    return `${this.$$class.facts.name} ${inspect(
      summarize(this, (value) => value),
      { ...options, depth },
    )}`
  }
}

/** A model object as the shared code sees it, which reaches fields through the names in a `Feature`. */
export type Fields = EObject & Record<string, unknown>

function initialize(object: EObject, init: object): void {
  for (const initializer of object.$$class.initializers) initializer(object as never, init as never)
}

/** The class and the first text attribute that has a value, as in `[User ann]`. */
export function labelOf(object: EObject): string {
  const { facts, features } = object.$$class
  const text = features
    .map(({ type, slot }) => type === 'string' && (object as Fields)[slot])
    .find((value) => value && typeof value === 'string')
  return `[${facts.name}${text ? ` ${(text as string).slice(0, 40)}` : ''}]`
}

function summarize(object: EObject, showValue: (value: unknown) => unknown): Record<string, unknown> {
  const summary: Record<string, unknown> = {}
  for (const { key, slot, computed, many, target, containment } of object.$$class.features) {
    const value = many ? ((object as Fields)[slot] ?? []) : !computed && (object as Fields)[key]
    const show = (target && !containment ? labelOf : showValue) as typeof showValue
    if (!computed && value !== undefined) summary[key] = many ? (value as unknown[]).map(show) : show(value)
  }
  return summary
}
