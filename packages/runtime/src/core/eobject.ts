import { infoOf, INSPECT, type Class, type ClassInfo, type Fields, type Mark, type ModelObject } from './class-info.js'
import { initialize } from './construction.js'
import { ECORE_URI, type ClassDescriptor, type Feature } from './descriptors.js'
import { tracker } from './lifetime.js'
import { labelOf } from './labels.js'
import { relayed } from './vue.js'
import { newMark, recorder, UNMARKED } from './write.js'

/** The supertype of every model class. */
export class EObject implements ModelObject {
  /** @internal */
  declare readonly $$class: ClassInfo
  /** @internal */
  declare $$container: EObject | undefined
  /** @internal */
  declare $$feature: Feature | undefined
  /** @internal */
  declare $$mark: Mark

  constructor(init?: object) {
    this.$$container = this.$$feature = undefined
    this.$$mark = newMark
    if (this.$$class?.model !== new.target) infoOf(new.target)
    ;(recorder?.construct ?? initialize)(this, init ?? {})
    tracker?.created(this)
  }

  /** @internal */
  get $$unmarked(): object {
    return UNMARKED
  }

  /** @internal */
  get $$relay(): unknown {
    return relayed
  }

  /** For generated code. */
  static $describe(): ClassDescriptor {
    return {
      name: 'EObject',
      package: { name: 'ecore', nsURI: ECORE_URI, nsPrefix: 'ecore' },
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

  /** For Node's console. */
  [INSPECT](depth: number, options: object, inspect: (value: object, options: object) => string): string {
    return `${this.$$class.descriptor.name} ${inspect(summarize(this, false), { ...options, depth })}`
  }
}

function summarize(object: EObject, isJson: boolean): Record<string, unknown> {
  const summary: Record<string, unknown> = {}
  // Test runners print a structural clone in their diffs. Its lists are plain arrays, on which the getters would throw.
  const isClone = !Object.isFrozen(object.$$mark)
  for (const feature of object.$$class.features) {
    if (feature.computed) continue
    // A formula could throw too.
    const value = (object as Fields)[feature.formula || (isClone && !feature.container) ? feature.slot : feature.key]
    const summarizeOne = (item: unknown) => {
      if (feature.target && !feature.containment) return labelOf(item as EObject)
      return isJson && typeof item === 'bigint' ? `${item}` : item
    }
    if (value !== undefined)
      summary[feature.key] = feature.many ? (value as unknown[]).map(summarizeOne) : summarizeOne(value)
  }
  return summary
}
