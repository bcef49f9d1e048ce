// Rules are called as plain functions, so they find their run here.

import type { EObject } from '../../core/eobject.js'
import { setTracker } from '../../core/lifetime.js'
import { raw } from '../../core/vue.js'
import type { Rule } from '../rules/rule.js'
import type { AsyncLocalStorage } from 'node:async_hooks'
import type { Link, Trace } from './trace.js'

/** One call of a mapping, template or task. */
export interface RuleFrame {
  readonly rule: Link['rule']
  readonly source: unknown
  readonly parameters: readonly unknown[]
  /** The output that the rule names with `into`. */
  readonly output: string | undefined
  readonly created: EObject[]
}

/** The disjunct and polymorphic mappings that a call has passed through. All of them cache the same result. */
export interface DispatchRoute {
  readonly slots: readonly Memo<EObject>[]
  readonly output: string | undefined
  readonly isDeferred: boolean
}

/** A call that has reached a plain mapping. */
export interface MappingCall extends RuleFrame, DispatchRoute {
  readonly rule: Rule
  readonly source: EObject
  link: Link | undefined
}

/** The trace and the files, which all steps of a chain share. */
export interface RunOutput {
  readonly trace: Trace
  readonly files: Map<string, string>
}

/** All the state of one run, or of one step of a chain. */
export interface TransformRun extends RunOutput {
  readonly outputs: readonly string[]
  readonly results: Memo<EObject>
  /** Each object made so far, with the output that was named for it. */
  readonly created: Map<EObject, string | undefined>
  frame: RuleFrame | undefined
  /** The bodies that wait for the outermost mapping to end. Defined only while a mapping runs. */
  deferred: MappingCall[] | undefined
  isOver: boolean
}

let synchronous: TransformRun | undefined
/** Follows a run across `await`. Browsers have nothing like it. */
let asynchronous: AsyncLocalStorage<TransformRun> | undefined
let runsUnderWay = 0

export function currentRun(): TransformRun | undefined {
  const run = synchronous ?? asynchronous?.getStore()
  return run?.isOver ? undefined : run
}

export function requireRun(what: string): TransformRun {
  const run = currentRun()
  if (run) return run
  const hint = runsUnderWay && !asynchronous ? ' In a browser, that must be before the first `await`.' : ''
  throw new Error(`${what} was called outside a run. Call it from the \`main\` of a transformation.${hint}`)
}

/** Calls `action` as a part of the run. */
export function within<T>(run: TransformRun, action: () => T): T {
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
  { trace, files }: RunOutput,
  outputs: readonly string[],
  main: (run: TransformRun) => T | Promise<T>,
): Promise<T> {
  const run: TransformRun = {
    outputs,
    results: {},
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

/** Async hooks slow the whole program down a little, so they are on only during runs. */
function stopListening(): void {
  asynchronous?.disable()
  asynchronous = undefined
  setTracker(undefined)
}

/** A trie of results, with a level for the rule, one for the source object and one for each further parameter. */
export interface Memo<T> {
  value?: T | undefined
  next?: Map<unknown, Memo<T>>
}

/** The node for one call. Arguments are compared as the keys of a `Map` are; parameters may be Vue's proxies. */
export function slotFor<T>(memo: Memo<T>, rule: object, self: object, parameters: readonly unknown[]): Memo<T> {
  return parameters.reduce<Memo<T>>((node, key) => descend(node, raw(key)), descend(descend(memo, rule), self))
}

function descend<T>(memo: Memo<T>, key: unknown): Memo<T> {
  let node = (memo.next ??= new Map()).get(key)
  if (!node) memo.next.set(key, (node = { value: undefined }))
  return node
}
