// Who watches which object. The marks on objects only say that there may be a watcher: they are set when one comes, and
// cleared by the first edit that finds none.

import { collectChildren, rootLists } from '../core/containment.js'
import type { Feature } from '../core/descriptors.js'
import type { EObject } from '../core/eobject.js'
import type { Storage } from '../core/list-types.js'
import { rulesOf } from '../core/map-rules.js'
import { addFlag, flagsOf, IN_WATCHED_TREE, removeFlag, WATCHED } from '../core/marks.js'
import { isResource, type RootHolder } from '../core/tree.js'
import { expectOwnRuntime } from '../core/write.js'
import type { Operation } from './operation.js'
import { revise } from './delivery.js'
import type { Versions } from './versions.js'

/** A finished edit or transaction, whole. */
export interface Commit {
  readonly operations: readonly Operation[]
  readonly versions: Versions
  /** The history whose undo or redo it is. */
  readonly author: Watcher | undefined
}

/** Its methods are called once the model is consistent. They only queue what users' listeners are to hear. */
export interface Watcher {
  /** It also watches all that its subject contains. */
  readonly deep: boolean
  /** For a listener: each operation on what it watches. */
  hear?(operation: Operation): void
  /** For a history: each commit that has any such operation. */
  keep?(commit: Commit): void
}

/** Weak, so that a watcher lives no longer than its subject. */
const watchers = /* @__PURE__ */ new WeakMap<EObject, Set<Watcher>>()
/** How many subjects are watched, each counted once for each watcher. */
export let watchCount = 0

/** The subject is raw. Returns a function that stops the watcher, which must be called only once. */
export function watch(subject: EObject | RootHolder, watcher: Watcher): () => void {
  const roots = isResource(subject) ? (subject.contents as unknown as Storage) : undefined
  const object = roots ? roots.$.owner : (subject as EObject)
  expectOwnRuntime(object)
  addFlag(object, WATCHED)
  if (watcher.deep) markTrees([object, ...((roots as EObject[] | undefined) ?? [])])
  watchers.set(object, (watchers.get(object) ?? new Set()).add(watcher))
  watchCount++
  // The subject may have changed unseen until now.
  revise()
  return () => {
    watchers.get(object)!.delete(watcher)
    watchCount--
  }
}

export function isInWatchedTree(object: EObject): boolean {
  return (flagsOf(object) & IN_WATCHED_TREE) > 0
}

/** Called before a feature gets these values. Those that its owner will contain come to lie in the owner's trees. */
export function markChildren(owner: EObject, feature: Feature, values: readonly unknown[]): void {
  if (!isInWatchedTree(owner)) return
  const rules = rulesOf(feature)
  if (rules) markTrees(values.flatMap((entry) => rules.childOf(entry) ?? []))
  else if (feature.containment || feature.holdsRoots) markTrees(values.slice() as EObject[])
}

/** It empties the array. A tree whose top is marked already is passed over, so a move within a tree costs nothing. */
function markTrees(tops: EObject[]): void {
  for (let object; (object = tops.pop());) {
    if (isInWatchedTree(object)) continue
    addFlag(object, IN_WATCHED_TREE)
    collectChildren(object, tops)
  }
}

/** Those who watch the object, a tree that it lies in, or the tree of the container that it is about to enter. */
export function watchersOf(object: EObject, nextContainer?: EObject): Watcher[] {
  const found = flagsOf(object) & WATCHED ? [...(watchers.get(object) ?? [])] : []
  addDeepWatchers(found, object)
  addDeepWatchers(found, nextContainer)
  return found
}

function addDeepWatchers(found: Watcher[], start: EObject | undefined): void {
  for (let at = start; at; at = at.$$container) {
    addDeepWatchersOf(found, at)
    addDeepWatchersOf(found, rootLists.get(at)?.$.owner)
  }
}

function addDeepWatchersOf(found: Watcher[], object: EObject | undefined): void {
  const own = object && watchers.get(object)
  if (own) for (const watcher of own) if (watcher.deep && !found.includes(watcher)) found.push(watcher)
}

/** Clears the flags that no watcher needs any more. Containers lose theirs too, or `markTrees` would stop at them. */
export function clearStaleFlags(object: EObject): void {
  if (!watchers.get(object)?.size) removeFlag(object, WATCHED)
  if (!isInWatchedTree(object) || watchersOf(object).some(({ deep }) => deep)) return
  for (let at: EObject | undefined = object; at; at = at.$$container) removeFlag(at, IN_WATCHED_TREE)
}
