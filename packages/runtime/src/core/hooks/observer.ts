// The hook for `observe` and all that builds on it. Only the core sees both ends of an edit, so it must tell; an app
// that observes nothing pays one check for each change.

import type { ModelObject } from '../class-info.js'
import type { Feature } from '../descriptors.js'
import type { Storage } from '../list-types.js'

export interface Observer {
  /** Stores the value of a single attribute, raises its flag, records that and flushes. */
  setAttribute(owner: ModelObject, feature: Feature, value: unknown): void
  /** Runs `initialize`, which gives a new object its values, and flushes only when it has them all. */
  construct(object: ModelObject, init: unknown, initialize: (object: ModelObject, init: unknown) => void): void
  /** A single reference is about to change. Here and in the two below, the model may be half way through an edit. */
  recordSet(owner: ModelObject, feature: Feature, value: unknown): void
  /** An object is about to enter a containment, or with no container, to leave it. */
  recordMove(child: ModelObject, container: ModelObject | undefined, containment: Feature | undefined): void
  /** A range of a list is about to be replaced. */
  recordSplice(list: Storage, start: number, count: number, added: unknown[]): void
  /** An edit has ended, and the model is consistent. */
  flush(): void
  /** Runs several edits and flushes once, after the last. */
  batch(edits: () => void): void
}

export let observer: Observer | undefined

let last: Observer | undefined
let keeperBefore: ((next: Observer | undefined) => Observer) | undefined

export function setObserver(value: Observer | undefined): void {
  last = value
  observer = keeperBefore ? keeperBefore(value) : value
}

/** Puts an observer in front of any other for good. Subsets do, since what they add must be a part of the same edit. */
export function interpose(make: NonNullable<typeof keeperBefore>): void {
  if (keeperBefore) return
  keeperBefore = make
  setObserver(last)
}
