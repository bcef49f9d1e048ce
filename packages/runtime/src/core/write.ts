// The one writer of the fields of model objects, and the state of the edit under way.
//
// The three `write` functions each change one end and check nothing. They take raw objects. A write to an object that
// nobody watches goes straight to its field. Any other is part of an edit, in which the recorder hears of every write.

import type { Fields, ModelObject } from './class-info.js'
import type { Feature } from './descriptors.js'
import type { Storage } from './list-types.js'
import { CLEAN, IN_WATCHED_TREE, Mark, markOf, twoRuntimes, UNMARKED, WATCHED } from './marks.js'
import { isProxy, raw, wrapLike } from './vue.js'

/** Turns writes into operations. Only an app that uses listeners, transactions or subsets brings one. */
export interface Recorder {
  /** How many operations are waiting for `commit`. */
  size(): number
  /** Whether it must hear of an edit in which `value` enters or leaves a feature of `owner`. */
  concerns(owner: ModelObject, feature: Feature, value: unknown): boolean
  /** This and the next two are called before the write. */
  set(owner: ModelObject, feature: Feature, value: unknown, isSet: boolean): void
  splice(list: Storage, start: number, count: number, added: readonly unknown[], isSet: boolean): void
  move(child: ModelObject, container: ModelObject | undefined, containment: Feature | undefined): void
  /** The edit that began at this size has made its own writes. */
  complete(start: number): void
  /** The edit that began at this size has thrown. */
  rollBack(start: number): void
  /** The outermost batch has ended, and the model is consistent. */
  commit(): void
}

export let recorder: Recorder | undefined
/** The mark that new objects get. Each transaction has its own, which tells its objects from older ones. */
export let newMark = /* @__PURE__ */ registerRuntime()
/** The mark of the objects that can be written with no more ado: `newMark`, or during an edit, none. */
let idleMark: Mark | null = UNMARKED
/** One of Vue's proxies, if the edit was given any. All its writes then go through proxies, for Vue to see. */
export let proxy: object | undefined
/** How many batches are open. */
export let depth = 0
/** See `verbatim`. */
export let isVerbatim = false
/** Whether the outermost batch is one of `withoutHistory`. */
export let isOutsideHistory = false
let isInForeignTransaction = false
let generations = 0

/** The `beginGeneration` of each copy of the runtime in this process. */
export function runtimes(): Set<typeof beginGeneration> {
  const shared = globalThis as Record<symbol, ReturnType<typeof runtimes> | undefined>
  return (shared[Symbol.for('unplugin-ecore.runtimes')] ??= new Set())
}

/** It gives the first mark, so that it runs only in a bundle that makes objects. */
function registerRuntime(): Mark {
  runtimes().add(beginGeneration)
  return UNMARKED
}

export function setRecorder(value: Recorder): void {
  recorder = value
}

/** For generated setters, which store the value themselves if so. */
export function isIdle(object: ModelObject): boolean {
  return object.$$mark === idleMark
}

/** Whether writes to the object must be recorded: it has a watcher, or it is older than the transaction under way. */
export function isWatched(object: ModelObject): boolean {
  if (object.$$mark === newMark) return false
  const { flags, generation } = markOf(object)
  return (flags & (WATCHED | IN_WATCHED_TREE)) > 0 || generation < newMark.generation
}

/** Groups writes and edits: listeners hear of them after the last, and they are one step of a history. */
export function batch<T>(run: () => T): T {
  if (!depth++) isOutsideHistory = false
  try {
    return run()
  } finally {
    if (!--depth) recorder?.commit()
  }
}

/**
 * Calls `run` with its arguments unwrapped, and records all its writes. If it throws, they are rolled back. One more
 * argument may give a proxy that is not among the others.
 */
export function edit<Args extends unknown[], T>(
  run: (...args: Args) => T,
  ...args: NoInfer<[...Args, proxy?: unknown]>
): T {
  return batch(() => {
    const [outerMark, outerProxy, start] = [idleMark, proxy, recorder?.size() ?? 0]
    idleMark = null
    proxy ??= (args as unknown[]).find(isProxy) as object | undefined
    try {
      const result = run(...((args as unknown[]).map(raw) as Args))
      if (outerMark) recorder?.complete(start)
      return result
    } catch (error) {
      recorder?.rollBack(start)
      throw error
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
  batch(() => {
    isOutsideHistory ||= depth === 1
    run()
  })
}

/** For a transaction: makes all present objects count as watched, until the result is called. */
export function beginGeneration(isForeign: boolean): () => void {
  const outer = [newMark, idleMark, isInForeignTransaction] as const
  newMark = idleMark = new Mark(++generations)
  isInForeignTransaction = isForeign
  return () => void ([newMark, idleMark, isInForeignTransaction] = outer)
}

/** What to write to: the target's proxy if the edit was given one, or else the target. */
export function reactiveIfEdited<T>(target: T): T {
  return proxy ? wrapLike(proxy, target) : target
}

export function markDirty(object: ModelObject): void {
  // The transaction of another copy of the runtime could not roll this write back.
  if (isInForeignTransaction && isWatched(object)) throw twoRuntimes()
  const mark = markOf(object)
  const dirty = idleMark ?? mark.with(mark.flags & ~CLEAN)
  // The owner of a list may be frozen.
  if (object.$$mark !== dirty) object.$$mark = dirty
}

/** Writes a single feature. `isSet` is for one that is unsettable. */
export function writeValue(owner: ModelObject, feature: Feature, value: unknown, isSet = true): void {
  if (owner.$$mark !== idleMark) {
    if (idleMark && isWatched(owner)) return edit(writeValue, owner, feature, value, isSet)
    markDirty(owner)
    if (!idleMark) recorder?.set(owner, feature, value, isSet)
    owner = reactiveIfEdited(owner)
  }
  ;(owner as Fields)[feature.slot] = value
  if (feature.setFlag) (owner as Fields)[feature.setFlag] = isSet
}

export function writeContainer(child: ModelObject, container?: ModelObject, containment?: Feature): void {
  if (child.$$mark !== idleMark) {
    if (idleMark && isWatched(child)) return edit(writeContainer, child, container, containment)
    markDirty(child)
    if (!idleMark) recorder?.move(child, container, containment)
    child = reactiveIfEdited(child)
  }
  child.$$container = container
  child.$$feature = containment
}

/** Replaces a range of a list. On a subclass of `Array`, the built-in `splice` is many times slower. */
export function writeRange(list: Storage, start: number, count: number, added: readonly unknown[], isSet = true): void {
  const { owner, feature, members, onWrite } = list.$
  if (owner.$$mark !== idleMark) {
    if (idleMark && isWatched(owner)) return edit(writeRange, list, start, count, added, isSet)
    markDirty(owner)
    if (!idleMark) recorder?.splice(list, start, count, added, isSet)
  }
  const { length } = list
  const [end, growth] = [start + count, added.length - count]
  const removed = onWrite && list.slice(start, end)
  // A list with repeats from a file may hold a value still after one of them has gone.
  if (members?.size !== length) list.$.members = undefined
  for (let i = start; i < end; i++) members?.delete(feature.identityOf(list[i]))
  for (const value of added) members?.add(feature.identityOf(value))
  const target = reactiveIfEdited(list)
  // Growing in order leaves no holes, which would slow every later read.
  for (let i = 0; i < growth; i++) target[length + i] = added[i]
  for (let i = length - 1; growth > 0 && i >= end; i--) target[i + growth] = list[i]
  for (let i = end; growth < 0 && i < length; i++) target[i + growth] = list[i]
  if (growth < 0) target.length = length + growth
  for (let i = 0; i < added.length; i++) target[start + i] = added[i]
  if (feature.setFlag) (reactiveIfEdited(owner) as Fields)[feature.setFlag] = isSet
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
