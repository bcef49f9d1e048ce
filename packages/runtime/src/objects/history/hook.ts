// The hook for transactions and histories. All that changes a model tells it first, so none of that brings them along.

import type { EObject } from '../../core/eobject.js'
import type { Feature } from '../../core/descriptors.js'
import type { Storage } from '../../core/list-types.js'

/** From `index` on, `added` takes the place of `removed`. */
export interface Range {
  readonly index: number
  readonly removed: readonly unknown[]
  readonly added: readonly unknown[]
}

export interface Journal {
  created(object: EObject): void
  beforeSet(owner: EObject, feature: Feature): void
  beforeSplice(list: Storage, range: Range): void
  beforeMove(child: EObject): void
  /** An unsettable feature is about to become set, or unset. */
  beforeFlag(owner: EObject, feature: Feature): void
  /** An object is about to become a root of a resource, or to stop being one. */
  beforeRehome(object: EObject): void
  /** The edit under way is the library's own work, which is no step of any history. */
  disclaim(): void
  /** An edit has ended, within this many batches. */
  edited(batches: number): void
}

/** Set only while a transaction runs or a history is kept. */
export let journal: Journal | undefined

export function setJournal(value: Journal | undefined): void {
  journal = value
}
