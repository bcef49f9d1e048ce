// What the accessors and constructors of generated classes call.

import { refusal } from '../core/checks.js'
import { collect } from '../core/construction.js'
import type { Fields } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import type { Feature } from '../core/descriptors.js'
import { assign } from '../core/list-edits.js'
import { isProxy, raw } from '../core/vue.js'
import { edit } from '../core/write.js'
import { childOf, isShownIn, isText, MapEntry } from './entry.js'
import { mapLayoutOf } from './layout.js'
import { entriesOf, holderOf, listOfMap, replaceEntries } from './storage.js'
import { entryFor, toEntry } from './to-entry.js'
import { listOfView, mapBehind, replaceInView } from './view.js'

/** The live list of a feature map or of a many-valued view, or the value of a single view. */
export function getMapped<T>(owner: EObject, feature: Feature): T {
  if (!feature.computed) return listOfMap(owner, feature) as T
  if (feature.many) return listOfView(owner, feature) as T
  const shown = entriesShownBy(owner, feature)
  if (!shown.length) return (feature.xml!.kind === 'text' && feature.lower ? '' : feature.default?.()) as T
  return (feature.xml!.kind === 'text' ? shown.map(({ value }) => value).join('') : shown[0]!.value) as T
}

export function entriesShownBy(owner: EObject, view: Feature): MapEntry[] {
  const entries = entriesOf(owner, mapLayoutOf(owner.$$class).storeOf(view))
  return entries.filter(view.xml!.kind === 'text' ? isText : (entry) => isShownIn(entry, view))
}

export function setMapped(owner: EObject, feature: Feature, value: unknown): void {
  if (isProxy(owner) || isProxy(value)) edit(setMapped, owner, feature, value)
  else if (feature.many) assign(getMapped(owner, feature), value as Iterable<unknown>)
  else if (feature.xml!.kind === 'text') setText(owner, feature, value)
  else {
    const map = mapBehind(owner, feature)
    replaceInView(map, feature, 0, map.length, value == null ? [] : [value])
  }
}

/** The text takes the place of all pieces of text, and of the first one's form. Comments and elements stay. */
function setText(owner: EObject, view: Feature, text: unknown): void {
  checkText(owner, view, text)
  if ((getMapped(owner, view) ?? '') === (text ?? '')) return
  const layout = mapLayoutOf(owner.$$class)
  const map = listOfMap(owner, layout.mixed!)
  const entries = map.slice()
  const pieces = entries.filter(isText)
  const model = pieces.find(({ value }) => /\S/.test(value as string)) ?? pieces[0]
  const added = !text ? [] : [new MapEntry(model?.$ ?? layout.named.get('#text')!, text)]
  const next = entries.flatMap((entry) => (entry === model ? added : isText(entry) ? [] : [entry]))
  replaceEntries(map, 0, map.length, model ? next : [...next, ...added])
}

/** Hands over a constructor's values for the feature maps and views that one class declares. */
export function initMapped(_self: unknown, init: object, features: readonly Feature[]): void {
  for (const feature of features) collect(feature, (init as Fields)[feature.key])
}

export function checkMapped(
  owner: EObject,
  feature: Feature,
  value: unknown,
  checkChild: (holder: Feature, child: EObject) => void,
): void {
  if (feature.xml?.kind === 'text') return checkText(owner, feature, value)
  const child = childOf(feature.computed ? entryFor(owner, feature, raw(value)) : toEntry(owner, feature, value))
  if (child) checkChild(holderOf(feature), child)
}

function checkText(owner: EObject, view: Feature, text: unknown): void {
  if (text != null && typeof text !== 'string') throw new TypeError(refusal({ owner, feature: view }, 'a string', text))
}
