import { infoOf, type Class, type ClassInfo } from './class-info.js'
import type { ClassFacts, Feature } from './facts.js'
import { tracker } from './hooks/lifetime.js'
import { observer } from './hooks/observer.js'

const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')

/** The supertype of every model class. */
export class EObject {
  /** @internal On the prototype. */
  declare readonly $$class: ClassInfo
  /** @internal */
  declare $$container: EObject | undefined
  /** @internal The containment feature of the container that holds this object. */
  declare $$feature: Feature | undefined

  constructor(init: object = {}) {
    this.$$container = this.$$feature = undefined
    if (this.$$class?.model !== new.target) infoOf(new.target)
    tracker?.created(this)
    if (observer) observer.initialize(this, init)
    else this.$$class.initialize?.(this as never, init as never)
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
      (value as EObject | undefined)?.$$class?.kinds.has(this as Class) || Object[Symbol.hasInstance].call(this, value)
    )
  }

  /** Attributes and contents by name, and other references as labels. To save a model, use `saveJson`. */
  toJSON(): Record<string, unknown> {
    return summarize(this, true)
  }

  /** @internal */
  [INSPECT](depth: number, options: object, inspect: (value: object, options: object) => string): string {
    return `${this.$$class.facts.name} ${inspect(summarize(this, false), { ...options, depth })}`
  }
}

/** A model object as the shared code sees it, which reaches fields through the names in a `Feature`. */
export type Fields = EObject & Record<string, unknown>

/** The class and the first text attribute that has a value, as in `[User ann]`. */
export function labelOf(object: EObject): string {
  const text = object.$$class.features.find(
    (feature) => feature.type === 'string' && !feature.many && (object as Fields)[feature.slot],
  )
  return `[${object.$$class.facts.name}${text ? ` ${(object as Fields)[text.slot]}`.slice(0, 41) : ''}]`
}

function summarize(object: EObject, isJson: boolean): Record<string, unknown> {
  const summary: Record<string, unknown> = {}
  for (const feature of object.$$class.features) {
    const show = (value: unknown) =>
      feature.target && !feature.containment
        ? labelOf(value as EObject)
        : isJson && typeof value === 'bigint'
          ? `${value}`
          : value
    const value = feature.computed ? undefined : (object as Fields)[feature.key]
    if (value !== undefined) summary[feature.key] = feature.many ? (value as unknown[]).map(show) : show(value)
  }
  return summary
}
