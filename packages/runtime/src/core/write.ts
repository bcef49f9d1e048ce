// The one writer of the fields of model objects, and the state of the edit under way.
//
// The three `write` functions each change one end and check nothing. They take raw objects. A write to an object that
// nobody watches goes straight to its field. Any other is part of an edit, in which the recorder hears of every write.

import type { Fields, Mark, ModelObject } from './class-info.js'
import type { Feature } from './descriptors.js'
import type { Storage } from './list-types.js'
import { isProxy, raw, wrapLike, type VueProxy } from './vue.js'

/** Turns writes into operations. Only an app that uses listeners, transactions or subsets brings one. */
export interface Recorder {
  /** Whether it must hear of writes to the object. */
  isWatched(object: ModelObject): boolean
  /** Whether it must hear of an edit in which `value` enters a feature of `owner`, and a single one loses its value. */
  concerns(owner: ModelObject, feature: Feature, value: unknown): boolean
  /** The same for an edit in which these values leave and enter a list. */
  concernsAny(owner: ModelObject, feature: Feature, removed: readonly unknown[], added: readonly unknown[]): boolean
  /** Gives a new object its values. Listeners must not hear of it before it has them all. */
  construct(object: ModelObject, init: object): void
  /** Makes the writes of an edit, and those that must follow. If any of that throws, it rolls them back. */
  edit<T>(write: () => T): T
  /** This and the next two are called before the write. */
  set(owner: ModelObject, feature: Feature, value: unknown, isSet: boolean): void
  splice(list: Storage, start: number, count: number, added: readonly unknown[], isSet: boolean): void
  setContainer(child: ModelObject, container: ModelObject | undefined, containment: Feature | undefined): void
  /** When the outermost batch ends, it hands the operations to watchers; to histories only unless `skipsHistory`. */
  batch<T>(run: () => T, skipsHistory?: boolean): T
}

export const UNMARKED: Mark = /* @__PURE__ */ Object.freeze({})

/** Under this key, `globalThis` has the `beginGeneration` of each copy of the runtime. */
export const RUNTIMES: unique symbol = /* @__PURE__ */ Symbol.for('unplugin-ecore')
export type Runtimes = { [RUNTIMES]?: (typeof beginGeneration)[] }

export let recorder: Recorder | undefined
/** The mark that new objects get. Each transaction and each load has its own, which tells its objects from older ones. */
export let newMark = /* @__PURE__ */ registerRuntime()
/**
 * The mark of the objects that can be written directly: `newMark`, or during an edit, none. Generated setters compare
 * with it themselves, since a shared function would double the cost of the check.
 */
export let idleMark: Mark | null = UNMARKED
/** One of Vue's proxies, if the edit was given any. All its writes then go through proxies, for Vue to see. */
export let proxy: object | undefined
/** See `verbatim`. */
export let isVerbatim = false

export function setRecorder(value: Recorder): void {
  recorder = value
}

/** Groups writes and edits: listeners hear of them after the last, and they are one step of a history. */
export function batch<T>(run: () => T): T {
  return recorder ? recorder.batch(run) : run()
}

/**
 * Calls `run` with its arguments unwrapped, and records all its writes. One more argument may give a proxy that is not
 * among the others.
 */
export function edit<Args extends unknown[], T>(
  run: (...args: Args) => T,
  ...args: NoInfer<[...Args, proxy?: unknown]>
): T {
  const write = () => run(...((args as unknown[]).map(raw) as Args))
  return batch(() => {
    const [outerMark, outerProxy] = [idleMark, proxy]
    idleMark = null
    // A read-only proxy that is only a value must not keep its new owner from being written.
    proxy ??= (args as VueProxy[]).find((given, i) => isProxy(given) && !(i && given.__v_isReadonly))
    try {
      return recorder ? recorder.edit(write) : write()
    } finally {
      idleMark = outerMark
      proxy = outerProxy
    }
  })
}

/**
 * A batch that states every feature for itself, as loading, copying and undoing do. Subsets add and remove nothing, as
 * in Eclipse UML2, and a child stays the root of another document although its containment does not allow that.
 */
export function verbatim<T>(run: () => T): T {
  return batch(() => {
    const outer = isVerbatim
    isVerbatim = true
    try {
      return run()
    } finally {
      isVerbatim = outer
    }
  })
}

/** A batch that nobody would want to undo, such as putting loaded objects in the place of their placeholders. */
export function withoutHistory(run: () => void): void {
  if (recorder) recorder.batch(run, true)
  else run()
}

/** For a transaction or a load: gives new objects another mark, so that no present one is idle, until the result is called. */
export function beginGeneration(mark: Mark): () => void {
  const outer = [newMark, idleMark] as const
  newMark = idleMark = mark
  return () => ([newMark, idleMark] = outer)
}

/** It gives the first mark, so that it runs only in a bundle that makes objects. */
function registerRuntime(): Mark {
  ;((globalThis as Runtimes)[RUNTIMES] ??= []).push(beginGeneration)
  return UNMARKED
}

/** Each copy of the runtime has its own listeners and transactions, which know nothing of the other's writes. */
export function expectOwnRuntime(object: ModelObject): void {
  if (object.$$unmarked !== UNMARKED || (newMark.isForeign && object.$$mark !== newMark))
    throw new Error('Two copies of unplugin-ecore are loaded, and cannot share objects. Install just one.')
}

/** For a write to an object that is not idle. If nobody watches it, it becomes idle, and so dirty. */
function mustBeginEdit(object: ModelObject): boolean {
  expectOwnRuntime(object)
  if (recorder?.isWatched(object)) return !!idleMark
  // While a document is read, `newMark` is clean. The owner of a list may be frozen.
  Reflect.set(object, '$$mark', newMark.variants?.[0] ?? newMark)
  return false
}

/** Writes a single feature. `isSet` is for one that is unsettable. */
export function writeValue(owner: ModelObject, feature: Feature, value: unknown, isSet = true): void {
  if (owner.$$mark !== idleMark) {
    if (mustBeginEdit(owner)) return edit(writeValue, owner, feature, value, isSet)
    if (!idleMark) recorder?.set(owner, feature, value, isSet)
    owner = wrapLike(proxy, owner)
  }
  ;(owner as Fields)[feature.slot] = value
  if (feature.setFlag) (owner as Fields)[feature.setFlag] = isSet
}

export function writeContainer(child: ModelObject, container?: ModelObject, containment?: Feature): void {
  if (child.$$mark !== idleMark) {
    if (mustBeginEdit(child)) return edit(writeContainer, child, container, containment)
    if (!idleMark) recorder?.setContainer(child, container, containment)
    child = wrapLike(proxy, child)
  }
  child.$$container = container
  child.$$feature = containment
}

/** Replaces a range of a list. On a subclass of `Array`, the built-in `splice` is many times slower. */
export function writeRange(list: Storage, start: number, count: number, added: readonly unknown[], isSet = true): void {
  const { owner, feature, members, onWrite } = list.$
  if (owner.$$mark !== idleMark) {
    if (mustBeginEdit(owner)) return edit(writeRange, list, start, count, added, isSet)
    if (!idleMark) recorder?.splice(list, start, count, added, isSet)
  }
  const { length } = list
  const [end, growth] = [start + count, added.length - count]
  const removed = onWrite && list.slice(start, end)
  // A list with repeats from a file may hold a value still after one of them has gone.
  if (members?.size !== length) list.$.members = undefined
  for (let i = start; i < end; i++) members?.delete(feature.identityOf(list[i]))
  const target = wrapLike(proxy, list)
  // Growing in order leaves no holes, which would slow every later read.
  for (let i = 0; i < growth; i++) target[length + i] = added[i]
  for (let i = length - 1; growth > 0 && i >= end; i--) target[i + growth] = list[i]
  for (let i = end; growth < 0 && i < length; i++) target[i + growth] = list[i]
  target.length = length + growth
  for (let i = 0; i < added.length; i++) {
    target[start + i] = added[i]
    members?.add(feature.identityOf(added[i]))
  }
  if (feature.setFlag) (wrapLike(proxy, owner) as Fields)[feature.setFlag] = isSet
  onWrite?.(list, start, removed!, added)
}

/** What `writeRange` does for one value at the end, at a fraction of its cost. */
export function append(list: Storage, value: unknown): void {
  const { owner, feature, members, onWrite } = list.$
  if (owner.$$mark !== idleMark || onWrite) return writeRange(list, list.length, 0, [value])
  list[list.length] = value
  members?.add(feature.identityOf(value))
  if (feature.setFlag) (owner as Fields)[feature.setFlag] = true
}
