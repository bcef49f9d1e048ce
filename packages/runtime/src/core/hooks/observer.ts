import type { EObject } from '../eobject.js'
import type { Feature } from '../facts.js'
import type { Storage } from '../list-storage.js'

/** What `observe` plugs into the core. Without it, an edit pays for one check. */
export interface Observer {
  /** Stores the value of a single attribute, raises its flag, records that and flushes. */
  setAttribute(owner: EObject, feature: Feature, value: unknown): void
  /** Gives a new object its values, and flushes only when it has them all. */
  initialize(object: EObject, init: object): void
  /** A single reference is about to change. Here and in the two below, the model may be half way through an edit. */
  recordSet(owner: EObject, feature: Feature, value: unknown): void
  /** An object is about to enter a containment, or with no container, to leave it. */
  recordMove(child: EObject, container: EObject | undefined, containment: Feature | undefined): void
  /** A range of a list is about to be replaced. */
  recordSplice(list: Storage, start: number, count: number, added: unknown[]): void
  /** An edit has ended, and the model is consistent. */
  flush(): void
  /** Runs several edits and flushes once, after the last. */
  batch(edits: () => void): void
}

export let observer: Observer | undefined

export function setObserver(value: Observer | undefined): void {
  observer = value
}
