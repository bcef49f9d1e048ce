// Keeps stored subsets within their supersets. The core tells of each change half way through an edit, at either end
// of a reference; what must follow is done when the edit has ended, by edits of the usual kind.

import type { Fields } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import type { Feature } from '../../core/descriptors.js'
import { raw } from '../../core/vue.js'
import { holds } from '../../core/list-storage.js'
import type { List, Storage } from '../../core/list-types.js'
import { getValue, setValue } from '../../core/access.js'
import { relationsOf } from './table.js'
import { isVerbatim } from './verbatim.js'

type Step = [owner: EObject, feature: Feature, value: unknown, entered: boolean]

const pending: Step[] = []

export function isPending(): boolean {
  return pending.length > 0
}

export function isWatched(owner: EObject, feature: Feature): boolean {
  const relations = isVerbatim ? undefined : relationsOf(owner.$$class)
  return !!relations && (relations.supersets.has(feature) || relations.subsets.has(feature))
}

export function note(owner: EObject, feature: Feature, left: readonly unknown[], entered: readonly unknown[]): void {
  for (const value of left) if (value != null) pending.push([owner, feature, raw(value), false])
  for (const value of entered) if (value != null) pending.push([owner, feature, raw(value), true])
}

function has(owner: EObject, feature: Feature, value: unknown): boolean {
  const held = getValue(raw(owner), feature)
  return feature.many ? (held as Storage).length > 0 && holds(held as Storage, value) : held === value
}

function put(owner: EObject, feature: Feature, value: unknown): void {
  if (feature.many) ((owner as Fields)[feature.key] as List<unknown>).push(value)
  else setValue(owner, feature, value)
}

function remove(owner: EObject, feature: Feature, value: unknown): void {
  if (feature.many) (getValue(owner, feature) as List<unknown>).remove(value)
  else setValue(owner, feature, undefined)
}

/** It goes by how things stand now, so a value that left and came back within the edit changes nothing. */
function follow([owner, feature, value, entered]: Step): void {
  if (has(owner, feature, value) !== entered) return
  const { supersets, subsets } = relationsOf(owner.$$class)!
  for (const other of (entered ? supersets : subsets).get(feature) ?? []) {
    if (has(owner, other, value) === entered) continue
    if (!entered) remove(owner, other, value)
    else
      try {
        put(owner, other, value)
      } catch (error) {
        // What a superset refuses, such as an object's own container, is no value for the subset either.
        remove(owner, feature, value)
        throw error
      }
  }
}

/** The edits that this makes add steps of their own, which it takes too. */
export function settle(): void {
  const errors: unknown[] = []
  for (const step of pending)
    try {
      follow(step)
    } catch (error) {
      errors.push(error)
    }
  pending.length = 0
  if (errors.length) throw errors[0]
}
