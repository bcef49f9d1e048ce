// What the accessors and constructors of generated classes call.

import { checkValue, refusal, toValues } from '../core/checks.js'
import type { Fields } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import type { Feature } from '../core/descriptors.js'
import { raw } from '../core/vue.js'
import { isEntry, isShownIn, isText, MapEntry } from './entry.js'
import { mapLayoutOf } from './layout.js'
import { listOfMap, type RoutedList } from './map-list.js'
import { entriesOf, replaceEntries } from './storage.js'
import { toEntry } from './to-entry.js'
import { listOfView, replaceInView } from './view.js'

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
  if (feature.many) {
    const list = getMapped<RoutedList>(owner, feature)
    list.$replace(0, list.length, toValues({ owner, feature }, value))
  } else if (feature.xml!.kind === 'text') setText(owner, feature, value)
  else {
    const map = listOfMap(owner, mapLayoutOf(owner.$$class).storeOf(feature))
    replaceInView(map, feature, 0, map.length, value == null ? [] : [value])
  }
}

/** The text takes the place of all pieces of text, and of the first one's form. Comments and elements stay. */
function setText(owner: EObject, view: Feature, text: unknown): void {
  if (text != null && typeof text !== 'string') throw new TypeError(refusal({ owner, feature: view }, 'a string', text))
  if ((getMapped(owner, view) ?? '') === (text ?? '')) return
  const layout = mapLayoutOf(owner.$$class)
  const map = listOfMap(owner, layout.mixed!)
  const entries = raw(map).slice()
  const pieces = entries.filter(isText)
  const model = pieces.find(({ value }) => /\S/.test(value as string)) ?? pieces[0]
  const added = !text ? [] : [new MapEntry(model?.$ ?? layout.named.get('#text')!, text)]
  const next = entries.flatMap((entry) => (entry === model ? added : isText(entry) ? [] : [entry]))
  replaceEntries(map, 0, map.length, model ? next : [...next, ...added])
}

/** Gives a new object the values of the feature maps and views that one of its classes declares. */
export function initMapped(self: unknown, init: object, features: readonly Feature[]): void {
  const owner = self as EObject
  const values = init as Fields
  let isChecked = false
  for (const feature of features) {
    if (values[feature.key] == null) continue
    if (!isChecked) checkAll(owner, values)
    isChecked = true
    setMapped(owner, feature, values[feature.key])
  }
}

/** A constructor that refuses a value must not have taken a child from elsewhere before. An iterator is left unread. */
function checkAll(owner: EObject, init: Fields): void {
  for (const feature of owner.$$class.features) {
    const given = init[feature.key]
    if (given == null || (feature.computed && !feature.mapped)) continue
    const isIterator = feature.many && typeof (given as Iterator<unknown>).next === 'function'
    for (const value of isIterator ? [] : feature.many ? toValues({ owner, feature }, given) : [given])
      if (feature.type !== 'featureMap') checkValue(owner, feature, raw(value))
      else if (!isEntry(value)) toEntry(owner, feature, value)
  }
}
