// Turns what the core is about to do into changes for those who listen.

import type { Fields } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import type { Feature } from '../../core/facts.js'
import type { Observer } from '../../core/hooks/observer.js'
import { raw } from '../../core/hooks/vue.js'
import { inverseOf } from '../../core/links.js'
import { homeOf } from '../home.js'
import type { Change } from './change.js'
import { batch, enqueue, flush, type Subscription } from './delivery.js'
import { wrapSetters } from './setters.js'

/** By raw object or resource. */
export const subscriptions = /* @__PURE__ */ new WeakMap<object, Set<Subscription>>()
export const counts = { all: 0, deep: 0 }

/** Those who observe the object, or a tree that it lies in or is about to enter. */
function audienceOf(object: EObject, nextContainer?: EObject): Subscription[] {
  const audience = [...(subscriptions.get(object) ?? [])]
  if (counts.deep)
    for (const start of [object, nextContainer])
      for (let at = start; at; at = at.$$container)
        for (const subject of [at, homeOf(at)])
          for (const subscription of (subject && subscriptions.get(subject)) ?? [])
            if (subscription.deep && !audience.includes(subscription)) audience.push(subscription)
  return audience
}

function tell(audience: Subscription[], change: Change): void {
  for (const subscription of audience) enqueue(subscription, change)
}

/** That an unsettable feature becomes set is a change, whatever its value. */
function becomesSet(owner: EObject, { setFlag }: Feature): boolean {
  return !!setFlag && !(owner as Fields)[setFlag]
}

function recordSet(owner: EObject, feature: Feature, value: unknown): void {
  const object = raw(owner)
  const [oldValue, newValue] = [(object as Fields)[feature.slot], raw(value)]
  if (!Object.is(oldValue, newValue) || becomesSet(object, feature))
    tell(audienceOf(object), { type: 'set', object, feature: feature.key, oldValue, newValue })
}

export const recorder: Observer = {
  flush,
  batch,
  recordSet,

  construct(object, init, initialize) {
    wrapSetters()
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
    const ends = [object.$$feature, containment].map((end) => end?.opposite && inverseOf(end, object).key)
    for (const feature of new Set(ends)) {
      if (!feature) continue
      const oldValue = feature === ends[0] ? object.$$container : undefined
      const newValue = feature === ends[1] ? raw(container) : undefined
      if (oldValue !== newValue)
        tell(audienceOf(object, raw(container)), { type: 'set', object, feature, oldValue, newValue })
    }
  },

  recordSplice(list, start, count, values) {
    const items = raw(list)
    const { owner: object, feature } = items.$
    const audience = audienceOf(object)
    if (!audience.length) return
    // Values that stay in place at either end of the range are no part of the change.
    let [from, to, end] = [0, values.length, start + count]
    while (from < to && start + from < end && Object.is(items[start + from], values[from])) from++
    for (; from < to && start + from < end && Object.is(items[end - 1], values[to - 1]); end--) to--
    const [index, added] = [start + from, values.slice(from, to)]
    const removed = items.slice(index, end)
    if (removed.length || added.length || becomesSet(object, feature))
      tell(audience, { type: 'splice', object, feature: feature.key, index, removed, added })
  },
}
