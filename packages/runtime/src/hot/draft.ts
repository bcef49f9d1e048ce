import { successorOf, type FeatureState } from '../change/snapshot.js'
import { codecOf } from '../common/values/codec.js'
import { accepts } from '../core/checks.js'
import type { ClassInfo } from '../core/class-info.js'
import type { Converter, EnumLiteral, Feature, ValueType } from '../core/descriptors.js'
import type { EObject } from '../core/eobject.js'
import { rulesOf } from '../core/map-rules.js'
import { addressOf } from '../objects/placeholder.js'
import { isLost } from './classes.js'

export interface EarlierState extends FeatureState {
  /** What `isSet` gave. */
  readonly hasValue: boolean
}

/** An object as it was under the earlier classes. */
export interface EarlierObject {
  readonly info: ClassInfo
  readonly label: string
  readonly states: readonly EarlierState[]
}

/** Whether the model has no place for an object any more. An abstract class may have placeholders, and a user's subclass. */
export function isDropped(object: EObject): boolean {
  const { model, descriptor } = object.$$class
  return isLost(model) || (!!descriptor.abstract && object.constructor === model && !addressOf(object))
}

/** The values that one feature of one object is to have under the new classes. */
export class FeatureDraft {
  readonly owner: EObject
  readonly feature: Feature
  /** What the feature held under its present name, or under a former one. */
  readonly before: EarlierState | undefined
  values: unknown[] = []
  /** The earlier values that were converted, and what to. */
  readonly converted = new Map<unknown, unknown>()
  private members: Set<unknown> | undefined

  constructor(owner: EObject, feature: Feature, before: EarlierState | undefined) {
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

  private takeOver({ feature: earlier, values }: EarlierState): void {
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
export type Drafts = ReadonlyMap<EObject, ReadonlyMap<string, FeatureDraft>>

export function draftsOf(object: EObject, before: EarlierObject): Map<string, FeatureDraft> {
  const states = statesBySuccessor(object, before)
  const stored = object.$$class.features.filter(({ computed }) => !computed)
  return new Map(stored.map((feature) => [feature.key, new FeatureDraft(object, feature, states.get(feature))]))
}

/** Where a feature has taken the place of another and kept its own name, it keeps its own values. */
export function statesBySuccessor(object: EObject, { states }: EarlierObject): Map<Feature, EarlierState> {
  const found = new Map<Feature, EarlierState>()
  for (const state of states) {
    const successor = successorOf(state.feature, object)
    if (successor && (!found.has(successor) || successor.name === state.feature.name)) found.set(successor, state)
  }
  return found
}

/** What a value becomes when its attribute gets another type: itself if it fits, or one that reads the same, or nothing. */
function convert(value: unknown, from: ValueType, to: ValueType): unknown {
  if (from === to || to === 'object' || (isConverter(from) && isConverter(to) && from.parse === to.parse)) return value
  if (!isConverter(to) && attempt(() => codecOf(to).print(value)) !== undefined) return value
  const renamed = Array.isArray(from) && Array.isArray(to) && renamedLiteral(value, from, to)
  if (renamed) return renamed.name
  return attempt(() => {
    const text = textOf(value, from)
    const converted = codecOf(to).parse(text)
    return textOf(converted, to) === text ? converted : undefined
  })
}

function renamedLiteral(value: unknown, from: EnumLiteral[], to: EnumLiteral[]): EnumLiteral | undefined {
  const earlier = from.find(({ name }) => name === value)
  return (
    earlier &&
    to.find(({ literal, formerly }) => formerly?.includes(earlier.literal) || earlier.formerly?.includes(literal))
  )
}

function isConverter(type: ValueType): type is Converter {
  return typeof type === 'object' && 'parse' in type
}

/** Not as in files, where the same number is `1` in one type and `1.0` in another. */
function textOf(value: unknown, type: ValueType): string {
  return typeof value === 'object' || isConverter(type) ? codecOf(type).print(value) : String(value)
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}
