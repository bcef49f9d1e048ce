// Turns the core's writes into operations, keeps them until the outermost batch ends, and then hands them to watchers.

import type { Fields, Mark } from '../core/class-info.js'
import { initialize } from '../core/construction.js'
import type { EObject } from '../core/eobject.js'
import { addFlag, createMark, flagsOf, markDirty, markWith, WATCHED } from '../core/marks.js'
import {
  batch,
  beginGeneration,
  edit,
  isVerbatim,
  newMark,
  proxy,
  RUNTIMES,
  setRecorder,
  type Recorder,
  type Runtimes,
} from '../core/write.js'
import { deliver, revise } from './delivery.js'
import { changesNothing } from './net-effect.js'
import { objectsChangedBy, otherEndsOf, revert, rootsMovedBy, type Operation } from './operation.js'
import { concerns, concernsAny, isWatched } from './relevance.js'
import { isSetIn } from './snapshot.js'
import { dropVersion, giveVersions, type Versions } from './versions.js'
import { clearStaleFlags, isInWatchedTree, markChildren, watchersOf, type Watcher } from './watchers.js'

let log: Operation[] = []
/** For each operation of the log, those who watched its object when it was made. */
let audiences: Watcher[][] = []
/** Set while the log is an undo or a redo. */
let claim: { author: Watcher; undone: Versions | undefined } | undefined
/** How many batches are open. */
export let depth = 0
/** Whether an edit is under way within the innermost transaction. */
let isEditing = false
/** The objects that users' code has made in the middle of that edit, as a synchronous watcher of Vue may. */
const madeInEdit = /* @__PURE__ */ new Set<unknown>()
let generations = 0
/** Makes the writes that must follow an operation within the same edit. */
let followUp: ((operation: Operation) => void) | undefined
/** The operations that `followUp` has yet to see. */
const pending: Operation[] = []

export function startRecording(): void {
  setRecorder(recorder)
}

export function setFollowUp(value: NonNullable<typeof followUp>): void {
  followUp = value
}

/** The commit under way is an undo or a redo by this history. */
export function claimCommit(author: Watcher, undone: Versions | undefined): void {
  claim = { author, undone }
}

/** Runs edits as one, which is rolled back if they throw. */
export function atomically<T>(edits: () => T): T {
  return batch(() => {
    const [start, wasEditing, mark] = [
      log.length,
      isEditing,
      newMark.isForeign ? foreignMark() : createMark(++generations),
    ]
    const ends = (globalThis as Runtimes)[RUNTIMES]!.map((begin) =>
      begin(begin === beginGeneration ? mark : foreignMark()),
    )
    isEditing = false
    try {
      return edits()
    } catch (error) {
      edit(rollBack, start)
      throw error
    } finally {
      isEditing = wasEditing
      for (const end of ends) end()
    }
  })
}

function foreignMark(): Mark {
  return Object.freeze(Object.defineProperty({}, 'isForeign', { value: true }))
}

function record(operation: Operation, nextContainer?: EObject): void {
  const { object } = operation
  markDirty(object)
  const isMarked = flagsOf(object) > 0 || (nextContainer && isInWatchedTree(nextContainer))
  log.push(operation)
  if (followUp && !isVerbatim) pending.push(operation)
  audiences.push(isMarked ? watchersOf(object, nextContainer) : [])
  revise()
}

function truncate(size: number): void {
  if (size < log.length) log.length = audiences.length = size
}

const recorder: Recorder = {
  isWatched,
  concerns,
  concernsAny,

  construct(object, init) {
    if (isEditing) madeInEdit.add(object)
    batch(() => (object.$$class.construct ?? initialize)(object, init))
  },

  set(object, feature, newValue, becomesSet) {
    if (newValue && feature.containment) markChildren(object, feature, [newValue])
    const oldValue = (object as Fields)[feature.slot]
    const [wasSet, isSet] = [isSetIn(object, feature), becomesSet || !feature.setFlag]
    if (wasSet === isSet && Object.is(oldValue, newValue)) return
    record({ type: 'set', object, info: object.$$class, proxy, feature, wasSet, isSet, oldValue, newValue })
  },

  splice(list, start, count, values, becomesSet) {
    const { owner: object, feature } = list.$
    markChildren(object, feature, values)
    const [wasSet, isSet] = [isSetIn(object, feature), becomesSet || !feature.setFlag]
    // Values that stay in place at either end of the range are no part of the change.
    let [from, to, end] = [0, values.length, start + count]
    while (from < to && start + from < end && Object.is(list[start + from], values[from])) from++
    for (; from < to && start + from < end && Object.is(list[end - 1], values[to - 1]); end--) to--
    const [index, removed, added] = [start + from, list.slice(start + from, end), values.slice(from, to)]
    if (wasSet === isSet && !removed.length && !added.length) return
    record({ type: 'splice', object, info: object.$$class, proxy, feature, wasSet, isSet, index, removed, added })
  },

  setContainer(object, newContainer, newContainment) {
    const { $$class: info, $$container: oldContainer, $$feature: oldContainment } = object
    if (oldContainer === newContainer && oldContainment === newContainment) return
    record(
      { type: 'container', object, info, proxy, oldContainer, oldContainment, newContainer, newContainment },
      newContainer,
    )
  },

  edit(write) {
    if (isEditing) return write()
    const start = log.length
    isEditing = true
    try {
      const result = write()
      finishEdit(start)
      return result
    } catch (error) {
      rollBack(start)
      throw error
    } finally {
      isEditing = false
      if (pending.length) pending.length = 0
      if (madeInEdit.size) madeInEdit.clear()
    }
  },

  batch(run, skipsHistory = false) {
    depth++
    try {
      return run()
    } finally {
      if (!--depth) {
        if (log.length || claim) distribute(skipsHistory)
        deliver()
      }
    }
  },
}

/** The edit whose operations begin at `start` has made its own writes. */
function finishEdit(start: number): void {
  // What follows adds operations of its own, which the loop meets too.
  for (const operation of pending) followUp!(operation)
  if (madeInEdit.size) dropSeparateWork(start)
  // An edit among unwatched objects concerns nobody. In a transaction those are its own new objects, so a document
  // that it loads stays whole if it fails, and so does anything that is built on first use and cached.
  let isNeeded = false
  for (let i = start; i < log.length && !isNeeded; i++)
    isNeeded = isWatched(log[i]!.object) || rootsMovedBy(log[i]!).some(isWatched)
  if (!isNeeded) return truncate(start)
  if (!newMark.generation) return
  // These objects may be rolled back, so from now on they count as older than any transaction under way.
  for (const object of objectsChangedBy(log.slice(start))) Reflect.set(object, '$$mark', markWith(flagsOf(object)))
}

/** What was built from objects made in the middle of the edit is no part of it, unless it was linked to older ones. */
function dropSeparateWork(start: number): void {
  const isLinking = (operation: Operation) =>
    otherEndsOf(operation).some((other) => madeInEdit.has(other) !== madeInEdit.has(operation.object))
  if (log.slice(start).some(isLinking)) return
  const isKept = log.map(({ object }, i) => i < start || !madeInEdit.has(object))
  log = log.filter((_, i) => isKept[i])
  audiences = audiences.filter((_, i) => isKept[i])
}

function rollBack(start: number): void {
  for (let i = log.length; i-- > start;)
    try {
      revert(log[i]!)
    } catch {
      // A frozen object has refused this write, so there is nothing to take back.
    }
  truncate(start)
  pending.length = 0
}

function distribute(skipsHistory: boolean): void {
  const [operations, heard, { author, undone } = {}] = [log, audiences, claim]
  log = []
  audiences = []
  claim = undefined
  const histories = new Set(author && [author])
  operations.forEach((operation, i) => {
    for (const watcher of heard[i]!) {
      watcher.hear?.(operation)
      if (watcher.keep && !skipsHistory) histories.add(watcher)
    }
  })
  const objects = objectsChangedBy(operations)
  if (!histories.size)
    for (const object of objects) {
      dropVersion(object)
      clearStaleFlags(object)
    }
  else if (author || !changesNothing(operations)) {
    // Their versions must follow any later edit, wherever they are by then.
    for (const object of objects) addFlag(object, WATCHED)
    const versions = giveVersions(objects, undone)
    for (const history of histories) history.keep!({ operations, versions, author })
  }
}
