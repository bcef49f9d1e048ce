import type { ModelObject } from './class-info.js'
import type { Feature } from './descriptors.js'
import type { Unproxied } from './vue.js'

/** The value of a many-valued feature: an array whose methods keep the other end and the container right. */
export interface List<T> extends ReadonlyArray<T> {
  /** Appends. A unique list skips what it holds already. */
  push(...values: T[]): number
  pop(): T | undefined
  shift(): T | undefined
  unshift(...values: T[]): number
  splice(start: number, deleteCount?: number, ...values: T[]): T[]
  sort(compare?: (a: T, b: T) => number): this
  reverse(): this
  /** Removes the first occurrence, and tells whether there was one. */
  remove(value: T): boolean
  /** Moves a value of the list, so that it ends at `index`. */
  move(value: T, index: number): void
  clear(): void
}

export interface Ownership extends Unproxied {
  readonly owner: ModelObject
  readonly feature: Feature
  /** The identities of the values of a long unique list, made when the other end cannot tell what the list holds. */
  members: Set<unknown> | undefined
  /** Keeps what depends on the list in step. It is called after each write: an edit, a child that moves away, an undo. */
  onWrite?(this: void, list: Storage, start: number, removed: readonly unknown[], added: readonly unknown[]): void
}

/** A list as the field of its owner holds it. */
export type Owned<L> = L & { readonly $: Ownership }

/** A list as the core edits it. */
export type Storage = Owned<unknown[]> & {
  /** Makes the list of an object that has none yet. The list class builds on the edits, so they reach it this way. */
  $listOf(owner: ModelObject, feature: Feature): List<unknown>
}
