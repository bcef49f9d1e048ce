// Turns what the core is about to do into changes for those who listen, and entries for the journal.

import type { Fields } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import type { Feature } from '../../core/descriptors.js'
import { setObserver, type Observer } from '../../core/hooks/observer.js'
import { raw } from '../../core/vue.js'
import { inverseOf } from '../../core/links.js'
import { journal, type Range } from '../history/hook.js'
import { tell } from './audience.js'
import { batch, flush } from './delivery.js'
import { revise } from './revision.js'
import { wrapSetters } from './setters.js'

let users = 0

/** While nobody needs it, the core has no observer, and edits record nothing. Each call needs its `stopRecording`. */
export function startRecording(): void {
  wrapSetters()
  if (users++) return
  setObserver(recorder)
  // Anything may have changed unseen.
  revise()
}

export function stopRecording(): void {
  if (!--users) setObserver(undefined)
}

/** That an unsettable feature becomes set is a change, whatever its value. */
function becomesSet(owner: EObject, { setFlag }: Feature): boolean {
  return !!setFlag && !(owner as Fields)[setFlag]
}

function recordSet(owner: EObject, feature: Feature, value: unknown): void {
  const object = raw(owner)
  const [oldValue, newValue] = [(object as Fields)[feature.slot], raw(value)]
  const [raisesFlag, differs] = [becomesSet(object, feature), !Object.is(oldValue, newValue)]
  if (!raisesFlag && !differs) return
  revise()
  if (raisesFlag) journal?.beforeFlag(owner, feature)
  if (differs) journal?.beforeSet(owner, feature)
  tell({ type: 'set', object, feature: feature.key, oldValue, newValue })
}

/** Values that stay in place at either end of the range are no part of the change. */
function changedRange(items: unknown[], start: number, count: number, values: unknown[]): Range {
  let [from, to, end] = [0, values.length, start + count]
  while (from < to && start + from < end && Object.is(items[start + from], values[from])) from++
  for (; from < to && start + from < end && Object.is(items[end - 1], values[to - 1]); end--) to--
  return { index: start + from, removed: items.slice(start + from, end), added: values.slice(from, to) }
}

const recorder: Observer = {
  flush,
  batch,
  recordSet,

  construct(object, init, initialize) {
    wrapSetters()
    journal?.created(object)
    batch(() => initialize(object, init))
  },

  setAttribute(owner, feature, value) {
    recordSet(owner, feature, value)
    ;(owner as Fields)[feature.slot] = value
    if (feature.setFlag) (owner as Fields)[feature.setFlag] = true
    flush()
  },

  recordMove(child, container, containment) {
    const object = raw(child)
    revise()
    journal?.beforeMove(child)
    const ends = [object.$$feature, containment].map((end) => end?.opposite && inverseOf(end, object).key)
    for (const feature of new Set(ends)) {
      if (!feature) continue
      const oldValue = feature === ends[0] ? object.$$container : undefined
      const newValue = feature === ends[1] ? raw(container) : undefined
      if (oldValue !== newValue) tell({ type: 'set', object, feature, oldValue, newValue }, raw(container))
    }
  },

  recordSplice(list, start, count, values) {
    const { owner: object, feature } = raw(list).$
    const range = changedRange(raw(list), start, count, values)
    const [raisesFlag, differs] = [becomesSet(object, feature), range.removed.length + range.added.length > 0]
    if (!raisesFlag && !differs) return
    revise()
    if (raisesFlag) journal?.beforeFlag(object, feature)
    if (differs) journal?.beforeSplice(list, range)
    tell({ type: 'splice', object, feature: feature.key, ...range })
  },
}
