import type { EObject } from '../../core/eobject.js'
import type { Field } from '../class-layout.js'
import type { DocumentSourceMap } from '../original.js'
import type { SourceEntry } from '../source-entries.js'

/** An object that is being saved, beside what it was when it was loaded. */
export interface ObjectState {
  readonly object: EObject
  readonly parent: ObjectState | undefined
  readonly depth: number
  /** Both are absent if no text of this format has the object. */
  readonly sourceMap: DocumentSourceMap | undefined
  readonly baseline: EObject | undefined
  readonly entries: readonly SourceEntry[]
  /** The features to write anew, with what the saver has for each. */
  changed: Map<Field, unknown> | undefined
  /** The references that have values of which its own text says nothing, since their other ends do. */
  implied: Field[] | undefined
  /** Whether it or a container of it has left its place among the others. */
  isDisplaced: boolean
  /** Whether it and all its containers have the index that they had. */
  readonly keepsPosition: boolean
  /** Whether anything in its text or in that of its contents changes. */
  isDirty: boolean
}

export function markDirty(state: ObjectState): void {
  for (let at: ObjectState | undefined = state; at && !at.isDirty; at = at.parent) at.isDirty = true
}

/** By name, since a hot update may have given the object another class than its twin has. */
export function entriesFor(entries: readonly SourceEntry[], { name }: Field): SourceEntry[] {
  return entries.filter(({ field }) => field?.name === name)
}

/** One value of a changed feature, or something unread that stays among them. */
export interface AlignedValue {
  /** `undefined` is nil. */
  readonly value: unknown
  /** The piece of the old text that has this value, or whose place it takes. */
  entry: SourceEntry | undefined
  /** Whether that piece stays as it is. A child in it may have changes of its own. */
  isKept: boolean
  /** Whether that piece had another value. */
  takesPlace?: boolean
  /** Of a reference that is not kept: what to write. Only one to another document has a `#`. */
  href?: string
}

/** What a format must write of a feature, in place of the statements that the old text has of it. */
export interface FeatureChange {
  readonly field: Field
  readonly entries: readonly SourceEntry[]
  readonly items: readonly AlignedValue[]
  /** Whether a list without items must still be written, since that sets it. */
  readonly isSetEmpty: boolean
}

/** Whether an item is no value, but text that could not be read and stays. */
export function isUnread({ entry, isKept }: AlignedValue): boolean {
  return isKept && entry!.kind === 'unread'
}
