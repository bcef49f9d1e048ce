import { expectFunction, expectOptions, wrongArgument } from '../core/arguments.js'
import { branchesOf, type Tree } from '../core/tree.js'
import { batch } from '../core/write.js'
import { wrapBareSetters } from './bare-setters.js'
import { enqueue, revise, round, type Subscription } from './delivery.js'
import type { Operation, SetOperation } from './operation.js'
import { atomically, claimCommit, depth, startRecording } from './recorder.js'
import { reassign, rewind } from './undo.js'
import { appendVersions, objectsChangedSince, type Versions } from './versions.js'
import { watch, watchersOf, type Commit, type Watcher } from './watchers.js'

export interface HistoryOptions {
  /** The most steps that can be undone. Older ones are forgotten. */
  limit?: number | undefined
  /** Edits of one attribute of one object are one step while fewer milliseconds than this lie between them. */
  mergeWithin?: number | undefined
}

/** Its functions need no `this`, so they can be passed on as handlers. */
export interface History {
  readonly canUndo: boolean
  readonly canRedo: boolean
  /** Whether the tree is at another step than at the last `markSaved`, or at the start. */
  readonly isDirty: boolean
  /** Takes back the last step, and tells whether there was one. */
  readonly undo: () => boolean
  /** Makes the last undone step again, and tells whether there was one. */
  readonly redo: () => boolean
  readonly markSaved: () => void
  /** Calls `listener` after each step, undo, redo and `markSaved`. Returns a function that stops it. */
  readonly subscribe: (listener: () => void) => () => void
  /** Stops recording, and forgets all steps and listeners. */
  readonly dispose: () => void
}

interface Step {
  readonly operations: Operation[]
  readonly versions: Versions
}

type Direction = 'undo' | 'redo'

/** Records each edit or transaction that touches the tree, from now until `dispose`. */
export function createHistory(tree: Tree, options: HistoryOptions = {}): History {
  const branches = branchesOf(tree, 'createHistory()')
  const { limit, mergeWithin } = settingsOf(options)
  const stacks: Record<Direction, Step[]> = { undo: [], redo: [] }
  const subscriptions = new Set<Subscription<void>>()
  /** How many steps lie between the saved state and the present one. `NaN` if no steps lead there. */
  let sinceSaved = 0
  /** The step that the edits of listeners join, since they answer it. */
  let open: { step: Step; round: number; isReplay: boolean } | undefined
  let lastKeystroke: Keystroke | undefined
  let isDisposed = false
  const watcher: Watcher = { deep: true, keep }

  function keep({ operations, versions, author }: Commit): void {
    if (isDisposed) return
    if (open?.round !== round) {
      const keystroke = keystrokeOf(operations)
      open = {
        step: open && continues(lastKeystroke, keystroke, mergeWithin) ? open.step : addStep(),
        round,
        isReplay: false,
      }
      lastKeystroke = keystroke
    } else if (open.isReplay && author !== watcher) sinceSaved = NaN
    for (const operation of operations) open.step.operations.push(operation)
    appendVersions(open.step.versions, versions)
    announce()
  }

  function addStep(): Step {
    const step: Step = { operations: [], versions: new Map() }
    sinceSaved = sinceSaved < 0 ? NaN : sinceSaved + 1
    stacks.redo.length = 0
    if (stacks.undo.push(step) > limit) stacks.undo.shift()
    return step
  }

  function announce(): void {
    revise()
    for (const subscription of subscriptions) enqueue(subscription, undefined)
  }

  function replay(direction: Direction): boolean {
    if (depth) throw new Error(`A history cannot ${direction} within a transaction`)
    const step = stacks[direction].at(-1)
    if (!step) return false
    atomically(() => {
      const changed = objectsChangedSince(step.versions)
      const outsiders = changed.filter((object) => !watchersOf(object).includes(watcher))
      const isExact = !changed.length && step.operations.every(({ object, info }) => object.$$class === info)
      takeBack(step.operations, isExact, direction)
      sinceSaved += direction === 'undo' ? -1 : 1
      // What was changed while it was outside the tree has come in with it.
      if (outsiders.some((object) => watchersOf(object).includes(watcher))) sinceSaved = NaN
      // The commit of this transaction fills the step for the opposite direction.
      open = { step: { operations: [], versions: new Map() }, round, isReplay: true }
      lastKeystroke = undefined
      stacks[direction].pop()
      stacks[direction === 'undo' ? 'redo' : 'undo'].push(open.step)
      claimCommit(watcher, isExact ? step.versions : undefined)
    })
    return true
  }

  startRecording()
  wrapBareSetters()
  const stops = branches.map((branch) => watch(branch, watcher))
  return {
    get canUndo() {
      return stacks.undo.length > 0
    },
    get canRedo() {
      return stacks.redo.length > 0
    },
    get isDirty() {
      return sinceSaved !== 0
    },
    undo: () => replay('undo'),
    redo: () => replay('redo'),
    markSaved() {
      const wasDirty = sinceSaved !== 0
      sinceSaved = 0
      open = undefined
      if (wasDirty) batch(announce)
    },
    subscribe(listener) {
      expectFunction('subscribe()', listener)
      const subscription = { listener: () => listener(), active: true }
      subscriptions.add(subscription)
      return () => {
        subscription.active = false
        subscriptions.delete(subscription)
      }
    },
    dispose() {
      isDisposed = true
      open = lastKeystroke = undefined
      stacks.undo.length = stacks.redo.length = 0
      subscriptions.clear()
      for (const stop of stops.splice(0)) stop()
    },
  }
}

function takeBack(operations: readonly Operation[], isExact: boolean, direction: Direction): void {
  try {
    if (isExact) rewind(operations)
    else reassign(operations)
  } catch (cause) {
    throw new Error(`Cannot ${direction} after edits outside the history: ${(cause as Error).message}`, { cause })
  }
}

/** A commit that has done no more than write one attribute whose values are typed. */
interface Keystroke {
  readonly operation: SetOperation
  readonly time: number
}

function keystrokeOf(operations: readonly Operation[]): Keystroke | undefined {
  const operation = operations.at(-1)!
  // Unsetting is a command, and no typing.
  if (operation.type !== 'set' || !operation.isSet) return undefined
  const { type } = operation.feature
  if (!type || type === 'boolean' || Array.isArray(type)) return undefined
  return operations.every((other) => isSameField(operation, other)) ? { operation, time: Date.now() } : undefined
}

function continues(last: Keystroke | undefined, next: Keystroke | undefined, longestPause: number): boolean {
  return (
    !!last && !!next && isSameField(last.operation, next.operation) && Math.abs(next.time - last.time) < longestPause
  )
}

function isSameField({ object, feature }: SetOperation, other: Operation): boolean {
  return other.type === 'set' && other.object === object && other.feature === feature
}

function settingsOf(options: HistoryOptions): { limit: number; mergeWithin: number } {
  expectOptions('createHistory()', options, {})
  const [limit, mergeWithin] = [options.limit ?? Infinity, options.mergeWithin ?? 0]
  if (!(limit === Infinity || (Number.isInteger(limit) && limit >= 0)))
    throw wrongArgument('the option limit of createHistory()', 'a whole number of steps', limit)
  if (!(typeof mergeWithin === 'number' && mergeWithin >= 0))
    throw wrongArgument('the option mergeWithin of createHistory()', 'a number of milliseconds', mergeWithin)
  return { limit, mergeWithin }
}
