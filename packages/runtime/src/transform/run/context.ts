// Rules are called as plain functions, so they find their run here.

import type { AsyncLocalStorage } from 'node:async_hooks'
import type { EObject } from '../../core/eobject.js'
import { setTracker } from '../../core/lifetime.js'
import { createMemo, type Memo } from '../rules/memo.js'
import type { Rule } from '../rules/rule.js'
import type { Link } from './link.js'
import type { Trace } from './trace.js'

/** One call of a mapping, template or task. */
export interface Frame {
  readonly rule: Link['rule']
  readonly source: unknown
  readonly parameters: readonly unknown[]
  /** The output that it names for its objects. */
  readonly output: string | undefined
  readonly created: EObject[]
}

/** The way of a call through disjuncts and polymorphic mappings. All on the way get the same result. */
export interface Route {
  readonly slots: readonly Memo<EObject>[]
  readonly output: string | undefined
  readonly isDeferred: boolean
}

/** A call that has reached a plain mapping. */
export interface Call extends Frame, Route {
  readonly rule: Rule
  readonly source: EObject
  link: Link | undefined
}

/** What the steps of a chain add to. */
export interface Collected {
  readonly trace: Trace
  readonly files: Map<string, string>
}

/** All the state of one run, or of one step of a chain. */
export interface Run extends Collected {
  readonly outputs: readonly string[]
  readonly results: Memo<EObject>
  /** Each object made so far, with the output that was named for it. */
  readonly created: Map<EObject, string | undefined>
  frame: Frame | undefined
  /** The bodies that wait for the outermost mapping to end. Only there while a mapping runs. */
  deferred: Call[] | undefined
  isOver: boolean
}

let synchronous: Run | undefined
/** Follows a run across `await`. Browsers have nothing like it. */
let asynchronous: AsyncLocalStorage<Run> | undefined
let runsUnderWay = 0

export function currentRun(): Run | undefined {
  const run = synchronous ?? asynchronous?.getStore()
  return run?.isOver ? undefined : run
}

export function requireRun(what: string): Run {
  const run = currentRun()
  if (run) return run
  const hint = runsUnderWay && !asynchronous ? ' In a browser, that must be before the first `await`.' : ''
  throw new Error(`${what} was called outside a run. Call it from the \`main\` of a transformation.${hint}`)
}

/** Calls `action` as a part of the run. */
export function within<T>(run: Run, action: () => T): T {
  const outer = synchronous
  synchronous = run
  try {
    return asynchronous ? asynchronous.run(run, action) : action()
  } finally {
    synchronous = outer
  }
}

/** Starts a run, and ends it when `main` is done. */
export async function perform<T>(
  { trace, files }: Collected,
  outputs: readonly string[],
  main: (run: Run) => T | Promise<T>,
): Promise<T> {
  const run: Run = {
    outputs,
    results: createMemo(),
    created: new Map(),
    trace,
    files,
    frame: undefined,
    deferred: undefined,
    isOver: false,
  }
  if (!runsUnderWay++) startListening()
  try {
    return await within(run, () => main(run))
  } finally {
    run.isOver = true
    if (!--runsUnderWay) stopListening()
  }
}

function startListening(): void {
  const hooks = globalThis.process?.getBuiltinModule?.('node:async_hooks')
  asynchronous = hooks && new hooks.AsyncLocalStorage()
  setTracker({
    created(object: EObject) {
      const run = currentRun()
      run?.created.set(object, run.frame?.output)
      run?.frame?.created.push(object)
    },
    destroyed: (object: EObject) => currentRun()?.created.delete(object),
  })
}

/** The hooks slow the rest of the program down a little. */
function stopListening(): void {
  asynchronous?.disable()
  asynchronous = undefined
  setTracker(undefined)
}
