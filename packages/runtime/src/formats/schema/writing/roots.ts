import type { EObject } from '../../../core/eobject.js'
import type { ClassForm } from '../../../documents/class-form.js'
import { attributeIdOf } from '../../../documents/ids.js'
import { Original } from '../../../documents/original.js'
import type { Saver } from '../../../documents/saving/saver.js'
import { isText, type MapEntry } from '../../../feature-maps/entry.js'
import { valuesOf } from '../../../objects/access.js'
import { copiedFrom, originOf } from '../../../objects/origin.js'
import type { Shape } from '../shape.js'
import type { Speller } from './speller.js'

/** The entry of the root element, between the comments and instructions before and after it. */
export function rootEntryOf(
  speller: Speller,
  root: EObject,
  { mixed }: Shape,
): [before: MapEntry[], element: MapEntry, after: MapEntry[]] {
  const all = mixed ? valuesOf(root, mixed.feature).map((value) => speller.entryIn(root, mixed, value)) : []
  const entries = all.filter((entry) => !isText(entry) || /\S/.test(entry.value as string))
  const elements = entries.filter(({ feature }) => feature[0] !== '#')
  if (entries.some(isText)) speller.saver.refuse(root, 'XML cannot hold text outside the root element')
  if (elements.length !== 1)
    speller.saver.refuse(root, `a document has one root element, and this has ${elements.length}`)
  const index = entries.indexOf(elements[0]!)
  return [entries.slice(0, index), elements[0]!, entries.slice(index + 1)]
}

/** As the saver's. An ID that a real file has twice may be saved twice again, also from a copy. */
export function enter(saver: Saver, object: EObject, form: ClassForm, depth: number): void {
  const origin = form.idField && (originOf(object) ?? copiedFrom(object)?.origin)
  const repeated = origin instanceof Original ? origin.links.repeatedIds : undefined
  const isRepeated = !!repeated?.size && repeated.has(attributeIdOf(object, form)!)
  saver.enter(object, isRepeated ? { ...form, idField: undefined } : form, depth)
}
