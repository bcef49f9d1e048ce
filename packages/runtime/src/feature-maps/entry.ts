import type { ClassInfo } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import type { Feature } from '../core/descriptors.js'
import { raw, type Unproxied } from '../core/vue.js'
import { labelOf } from '../core/labels.js'

/** One kind of entry in the feature maps of one class. */
export interface Member extends Unproxied {
  /** What its entries have as their `feature`. */
  readonly name: string
  /** A view of the class, a global element or attribute, or a stand-in for an undeclared one. */
  readonly feature: Feature
  /** The class whose map has such entries. */
  readonly owner: ClassInfo
  /** The feature map that stores its entries. */
  readonly map: Feature
  /** The views that show them, the innermost first. */
  readonly views: readonly Feature[]
  /** The place of its part of the content model, which orders a sequence. Text has none. */
  readonly rank: number | undefined
}

export class MapEntry {
  /** Private, since `toEqual` must not see it, and defining a hidden property would slow loading. */
  readonly #member: Member
  declare readonly feature: string
  /** Only linking sets it later, for a reference. */
  declare value: unknown

  /** Makes an entry strictly equal to a plain object, for test runners. First, as in `ModelList`. */
  get ['constructor'](): ObjectConstructor {
    return Object
  }

  constructor(member: Member, value: unknown) {
    this.feature = member.name
    this.value = value
    this.#member = member
  }

  get $(): Member {
    return raw(this).#member
  }

  toJSON(): { feature: string; value: unknown } {
    const { feature, value } = this
    // Test runners print a structural clone in their diffs, which has no private field.
    const target = #member in raw(this) && targetOf(this)
    return { feature, value: target ? labelOf(target) : typeof value === 'bigint' ? `${value}` : value }
  }
}

export function isEntry(value: unknown): value is MapEntry {
  return value instanceof MapEntry
}

/** The object that an entry contains. */
export function childOf(entry: unknown): EObject | undefined {
  return isEntry(entry) && entry.$.feature.containment ? (entry.value as EObject | undefined) : undefined
}

/** The object that an entry refers to. */
export function targetOf(entry: unknown): EObject | undefined {
  if (!isEntry(entry)) return undefined
  const { target, containment } = entry.$.feature
  return target && !containment ? (entry.value as EObject | undefined) : undefined
}

export function isText(entry: unknown): entry is MapEntry {
  return isEntry(entry) && (entry.feature === '#text' || entry.feature === '#cdata')
}

export function isShownIn(entry: unknown, view: Feature): entry is MapEntry {
  return isEntry(entry) && entry.$.views.includes(view)
}
