import type { EObject } from '../core/eobject.js'
import type { List } from '../core/list-types.js'

/** One element, attribute or piece of text in a feature map. */
export interface Entry<Feature extends string = string, Value = unknown> {
  readonly feature: Feature
  readonly value: Value
}

/** What mixed content has between its elements. An instruction is its target, a blank and its data. */
export type TextEntry = Entry<'#text' | '#cdata' | '#comment' | '#instruction', string>

/** An element or attribute that the class does not name, as `{namespace}local`. */
export type OpenEntry<
  Value = EObject | string | number | bigint | boolean | Uint8Array | readonly unknown[] | undefined,
> = Entry<`{${string}}${string}`, Value>

/** What looks like an entry must be one of the map's. */
type Checked<T, E> = T extends Entry ? E : T

/** The entries of a feature map, in the order of the document. It keeps what is no entry, but cannot be saved with it. */
export interface FeatureMap<E extends Entry = Entry> extends List<E> {
  push(...entries: E[]): number
  /** @deprecated Only entries can be saved. */
  push<T>(...values: Checked<T, E>[]): number
  unshift(...entries: E[]): number
  /** @deprecated Only entries can be saved. */
  unshift<T>(...values: Checked<T, E>[]): number
  splice(start: number, deleteCount?: number, ...entries: E[]): E[]
  /** @deprecated Only entries can be saved. */
  splice<T>(start: number, deleteCount?: number, ...values: Checked<T, E>[]): E[]
  /** This and the three below take an entry, or the object that one contains. */
  remove(entryOrChild: unknown): boolean
  move(entryOrChild: unknown, index: number): void
  indexOf(entryOrChild: unknown, from?: number): number
  includes(entryOrChild: unknown, from?: number): boolean
}
