import type { EObject } from '../../core/eobject.js'
import type { Field } from '../class-layout.js'
import type { SourceEntry } from '../source-index.js'
import type { DocumentSourceMap } from '../source-map.js'

/** An object that is being saved, and how it differs from its loaded text. */
export class ObjectState {
  readonly object: EObject
  readonly parent: ObjectState | undefined
  readonly depth: number
  /** The text that it was loaded from, and its node there. Absent, and -1, if no text of this format has it. */
  readonly sourceMap: DocumentSourceMap | undefined
  readonly node: number
  /** The features to write anew, with what the saver has for each. */
  changed: Map<Field, unknown> | undefined
  /** The references with values that only their other ends state. */
  implied: Field[] | undefined
  /** Whether it has been compared with its baseline. Only dirty candidates are. */
  isCompared = false
  /** Whether it or a container of it has left its place among its siblings. */
  isDisplaced = false
  /** Whether it and all its containers have the index that they had. */
  keepsPosition = false
  /** Whether it has the IDs that this document gave it. */
  keepsIds = false
  /** Whether anything in its text or in that of its contents changes. */
  hasChanges = false
  /** Those of its children that have changes. */
  changedChildren: ObjectState[] | undefined

  constructor(
    object: EObject,
    parent: ObjectState | undefined,
    sourceMap: DocumentSourceMap | undefined,
    node: number,
  ) {
    this.object = object
    this.parent = parent
    this.depth = parent ? parent.depth + 1 : 0
    this.sourceMap = sourceMap
    this.node = node
  }

  /** This and `entries` parse the object's text on first use. */
  get baseline(): EObject | undefined {
    return this.sourceMap?.recordOf(this.node).baseline
  }

  get entries(): readonly SourceEntry[] {
    return this.sourceMap?.recordOf(this.node).entries ?? []
  }

  get offset(): number | undefined {
    return this.sourceMap?.index.offsetOf(this.node)
  }

  get loadedId(): string | undefined {
    return this.sourceMap?.index.ids[this.node]
  }

  /** The feature that its text was written in, or `ROOTS`. */
  get loadedField(): Field | undefined {
    return this.sourceMap?.index.fields[this.node]
  }
}

export function markChanged(state: ObjectState): void {
  for (let at: ObjectState | undefined = state; at && !at.hasChanges; at = at.parent) {
    at.hasChanges = true
    if (at.parent) (at.parent.changedChildren ??= []).push(at)
  }
}

/** By name, since a hot update may have given the object another class than its baseline has. */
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
  /** What to write for a reference that is not kept. Only one to another document has a `#`. */
  href?: string
}

/** What a format must write of a feature, in place of the entries that the old text has of it. */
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
