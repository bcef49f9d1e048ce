import { valuesOf } from '../../../core/access.js'
import type { EObject } from '../../../core/eobject.js'
import type { Builder } from '../../../documents/loading/builder.js'
import type { SourceEntry } from '../../../documents/source-index.js'
import { isText, type MapEntry } from '../../../feature-maps/entry.js'
import type { TextName } from '../../../feature-maps/layout.js'
import { keepEntries } from '../../../feature-maps/storage.js'
import { passageFieldOf, type Shape } from '../shape.js'

const INDENTATION = /^[ \t]*\n[ \t\n]*$/

/** The entry of a passage has the offset of the element that it is in. */
export function addPassage(
  builder: Builder,
  object: EObject,
  shape: Shape,
  offset: number,
  name: TextName,
  text: string,
): void {
  builder.begin(shape.mixed, offset, name, text)
  builder.addValue(object, name === '#text' ? shape.text! : passageFieldOf(shape.layout, name), text)
}

/** Drops the text of undeclared content if all of it is indentation, which is known only at the end tag. */
export function dropIndentation(builder: Builder, object: EObject, { mixed }: Shape): void {
  const mapEntries = valuesOf<MapEntry>(object, mixed!.feature)
  if (mapEntries.length < 2 || !mapEntries.some(isElement) || !mapEntries.every(isLayout)) return
  keepEntries(object, mixed!.feature, isElement)
  builder.dropEntries(isAboutText)
}

function isElement({ feature }: MapEntry): boolean {
  return feature[0] !== '#'
}

function isLayout(mapEntry: MapEntry): boolean {
  return !isText(mapEntry) || (mapEntry.feature === '#text' && INDENTATION.test(mapEntry.value as string))
}

/** Text, a comment or an instruction, which is no element and no attribute. */
export function isAboutText({ name }: SourceEntry): boolean {
  return name?.[0] === '#'
}
