import { accepts } from '../core/checks.js'
import type { EObject } from '../core/eobject.js'
import type { Feature } from '../core/descriptors.js'
import { rulesOf } from '../core/map-rules.js'
import { addressOf } from '../objects/placeholder.js'
import { isLost } from './classes.js'
import type { Held } from './snapshot.js'
import { convert } from './values.js'

/** Whether the model has no place for an object any more. An abstract class may have placeholders, and a user's subclass. */
export function isDropped(object: EObject): boolean {
  const { model, descriptor } = object.$$class
  return isLost(model) || (!!descriptor.abstract && object.constructor === model && !addressOf(object))
}

/** The values that one feature of one object is to have under the new classes. */
export class Draft {
  readonly owner: EObject
  readonly feature: Feature
  /** What the feature of the same name held. */
  readonly before: Held | undefined
  values: unknown[] = []
  /** The earlier values that were converted, and what to. */
  readonly converted = new Map<unknown, unknown>()
  private members: Set<unknown> | undefined

  constructor(owner: EObject, feature: Feature, before: Held | undefined) {
    this.owner = owner
    this.feature = feature
    this.before = before
    if (before && !before.feature.target === !feature.target) this.takeOver(before)
  }

  has(value: unknown): boolean {
    return (this.members ??= new Set(this.values)).has(value)
  }

  /** Adds the other end of a link, if there is room for it. */
  tryToAdd(target: EObject): boolean {
    if (!this.takes(target) || (!this.feature.many && this.values.length)) return false
    this.values.push(target)
    this.members?.add(target)
    return true
  }

  keepOnly(isKept: (target: EObject) => boolean): void {
    this.values = (this.values as EObject[]).filter(isKept)
    this.members = undefined
  }

  private takes(target: EObject): boolean {
    return !isDropped(this.owner) && !isDropped(target) && accepts(this.feature, target.$$class)
  }

  private takeOver({ feature: earlier, values }: Held): void {
    const { many, unique, type } = this.feature
    for (const value of values) {
      const rules = rulesOf(this.feature)
      const next = rules
        ? rules.renew(this.owner, this.feature, value, isDropped)
        : type
          ? convert(value, earlier.type!, type)
          : value
      if (type ? next === undefined && value !== undefined : !this.takes(value as EObject)) continue
      if (next !== value) this.converted.set(value, next)
      this.values.push(next)
    }
    if (!many) this.values.length = Math.min(this.values.length, 1)
    else if (unique && !earlier.unique) this.values = [...new Set(this.values)]
  }
}

/** By object, and then by the key of the feature. */
export type Drafts = ReadonlyMap<EObject, ReadonlyMap<string, Draft>>
