// How objects and values appear in messages and in the console.

import type { Fields, ModelObject } from './class-info.js'

/** The most characters of a text that a label or a message shows. */
const LONGEST_TEXT = 40

/** The class and the first text attribute that has a value, as in `[User ann]`. */
export function labelOf(object: ModelObject): string {
  const text = object.$$class.features.find(
    (feature) => feature.type === 'string' && !feature.many && (object as Fields)[feature.slot],
  )
  return `[${object.$$class.descriptor.name}${text ? ` ${String((object as Fields)[text.slot]).slice(0, LONGEST_TEXT)}` : ''}]`
}

/** Whatever a caller has passed, in a few words. */
export function show(value: unknown): string {
  if (typeof value === 'string') return `"${value.slice(0, LONGEST_TEXT)}"`
  if (Object(value) !== value) return String(value)
  return (value as ModelObject).$$class ? labelOf(value as ModelObject) : `an ordinary ${typeof value}`
}
