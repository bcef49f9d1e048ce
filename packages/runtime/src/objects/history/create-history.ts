import { expectFunction, expectOptions, wrongArgument } from '../../core/arguments.js'
import { branchesOf } from '../branches.js'
import { batches, enqueue, flush, round, type Subscription } from '../observe/delivery.js'
import { revise } from '../observe/revision.js'
import type { Tree } from '../../core/tree.js'
import { atomically, claim, closeJournal, openJournal } from './journal.js'
import { addKeeper, keepersOf, removeKeeper, type Keeper } from './keepers.js'
import { reassign } from './reassign.js'
import { rewind } from './rewind.js'
import { Steps, type Direction, type Step } from './steps.js'
import { continues, keystrokeOf, type Keystroke } from './typing.js'
import { strayObjects } from './versions.js'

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

/** Records each edit or transaction that touches the tree, from now until `dispose`. */
export function createHistory(tree: Tree, options: HistoryOptions = {}): History {
  const branches = branchesOf(tree, 'createHistory()')
  const { limit, mergeWithin } = settingsOf(options)
  const steps = new Steps(limit)
  const subscriptions = new Set<Subscription<void>>()
  /** The step that the edits of listeners join, since they answer it. */
  let open: { step: Step; round: number; isReplay: boolean } | undefined
  let lastKeystroke: Keystroke | undefined
  let isDisposed = false

  const keep: Keeper = (entries) => {
    if (isDisposed) return
    if (open?.round !== round) {
      const keystroke = keystrokeOf(entries)
      const step = open && continues(lastKeystroke, keystroke, mergeWithin) ? open.step : []
      if (step !== open?.step) steps.add(step)
      open = { step, round, isReplay: false }
      lastKeystroke = keystroke
    } else if (open.isReplay) steps.loseSaved()
    for (const entry of entries) open.step.push(entry)
    announce()
  }

  function announce(): void {
    revise()
    for (const subscription of subscriptions) enqueue(subscription, undefined)
  }

  function replay(direction: Direction): boolean {
    if (batches) throw new Error(`A history cannot ${direction} within a transaction`)
    const step = steps[direction].at(-1)
    if (!step) return false
    atomically(() => {
      const strays = strayObjects(step)
      const outsiders = strays.filter((object) => !keepersOf(object).includes(keep))
      takeBack(step, direction, !strays.length)
      // What was changed while it was outside the tree has come in with it.
      if (outsiders.some((object) => keepersOf(object).includes(keep))) steps.loseSaved()
      open = { step: claim(keep), round, isReplay: true }
      lastKeystroke = undefined
      steps.turn(direction, open.step)
      announce()
    })
    return true
  }

  openJournal()
  for (const branch of branches) addKeeper(branch, keep)
  return {
    get canUndo() {
      return steps.undo.length > 0
    },
    get canRedo() {
      return steps.redo.length > 0
    },
    get isDirty() {
      return steps.isDirty
    },
    undo: () => replay('undo'),
    redo: () => replay('redo'),
    markSaved() {
      const { isDirty } = steps
      steps.markSaved()
      open = undefined
      if (!isDirty) return
      announce()
      flush()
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
      if (isDisposed) return
      isDisposed = true
      open = lastKeystroke = undefined
      steps.clear()
      subscriptions.clear()
      for (const branch of branches) removeKeeper(branch, keep)
      closeJournal()
    },
  }
}

function takeBack(step: Step, direction: Direction, isUntouched: boolean): void {
  try {
    if (isUntouched && step.every(({ object, info }) => object.$$class === info)) rewind(step)
    else reassign(step)
  } catch (cause) {
    throw new Error(`Cannot ${direction} after edits outside the history: ${(cause as Error).message}`, { cause })
  }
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
