// What `useModel` can be given in any framework, and how to listen to it.

import { revision } from '../change/delivery.js'
import type { History } from '../change/history.js'
import { observe } from '../change/observe.js'
import { expectFunction, expectObject, isIterable, isObject, wrongArgument } from '../core/arguments.js'
import type { EObject } from '../core/eobject.js'
import { isResource, type RootHolder } from '../core/tree.js'
import { raw } from '../core/vue.js'

export type Subject = EObject | RootHolder | History
/** Nothing is a source too, since a hook cannot be left out while nothing is selected. */
export type Source = Subject | Iterable<Subject> | null | undefined
export type Select = (source: never) => unknown

export function isHistory(value: unknown): value is History {
  const history = value as History | undefined
  return !isObject(value) && typeof history?.subscribe === 'function' && typeof history.canUndo === 'boolean'
}

export function checkSelect(select: unknown): void {
  if (select !== undefined) expectFunction('useModel()', select)
}

export function subjectsOf(source: unknown): Subject[] {
  const subjects = source == null ? [] : isIterable(source) && !isObject(source) ? [...source] : [source]
  return subjects.map((subject) => {
    if (isObject(subject) || isResource(subject) || isHistory(subject)) return raw(subject)
    throw wrongArgument('useModel()', 'a model object, a resource, a history, or an array of them', subject)
  })
}

/** Calls `notify` once for all the changes of an edit. With `deep`, those of the subjects' contents count too. */
export function listen(subjects: readonly Subject[], deep: boolean, notify: () => void): () => void {
  let heard: number | undefined
  const listener = () => {
    if (heard === revision) return
    heard = revision
    notify()
  }
  const stops = subjects.map((subject) => {
    if (isObject(subject)) return observe(subject, listener, { deep })
    if (isHistory(subject)) return subject.subscribe(listener)
    return observe(subject, ({ object }) => (deep || object === subject) && listener())
  })
  return () => stops.forEach((stop) => stop())
}

const keys = /* @__PURE__ */ new WeakMap<EObject, number>()
let latest = 0

/** A key for a row of a list. An object keeps it for life, however it is edited or moved, and no other has it. */
export function keyOf(object: EObject): number {
  expectObject('keyOf()', object)
  if (!keys.has(raw(object))) keys.set(raw(object), ++latest)
  return keys.get(raw(object))!
}
