import { valuesOf } from '../../../core/access.js'
import type { EObject } from '../../../core/eobject.js'
import type { ClassLayout, Field } from '../../../documents/class-layout.js'
import { attributeIdOf } from '../../../documents/ids.js'
import { originalOfObject } from '../../../documents/original.js'
import { LEFT_OUT, type Saver } from '../../../documents/saving/saver.js'
import { childOf, isText, type MapEntry } from '../../../feature-maps/entry.js'
import type { KeyValueObject } from '../../../objects/map-list.js'
import { copiedFrom } from '../../../objects/origin.js'
import type { Shape } from '../shape.js'
import type { Speller } from './speller.js'

interface RootElement {
  readonly field: Field
  /** The name that an entry of a feature map has for it. */
  readonly feature: string
  readonly value: unknown
  readonly child: EObject | undefined
}

/** The root element, between the comments and instructions before and after it. */
export function rootEntryOf(
  speller: Speller,
  root: EObject,
  shape: Shape,
): [before: MapEntry[], element: RootElement, after: MapEntry[]] {
  const { mixed } = shape
  if (!mixed) return [[], theOnly(speller, root, storedElementsOf(speller, root, shape)), []]
  const all = valuesOf(root, mixed.feature).map((value) => speller.entryIn(root, mixed, value))
  const entries = all.filter((entry) => !isText(entry) || /\S/.test(entry.value as string))
  const elements = entries.filter(({ feature }) => feature[0] !== '#')
  if (entries.some(isText)) speller.saver.refuse(root, 'XML cannot hold text outside the root element')
  const entry = theOnly(speller, root, elements)
  const index = entries.indexOf(entry)
  const element = { field: speller.fieldOf(entry), feature: entry.feature, value: entry.value, child: childOf(entry) }
  return [entries.slice(0, index), element, entries.slice(index + 1)]
}

/** A document root that was written by hand may have plain features, and no map. */
function storedElementsOf(speller: Speller, root: EObject, { elements }: Shape): RootElement[] {
  return elements.flatMap((field) =>
    speller.valueOf(root, field) === LEFT_OUT
      ? []
      : valuesOf(root, field.feature).map((value) => ({
          field,
          feature: field.name,
          value,
          child: field.feature.containment ? (value as EObject) : undefined,
        })),
  )
}

function theOnly<T>(speller: Speller, root: EObject, elements: readonly T[]): T {
  if (elements.length !== 1)
    speller.saver.refuse(root, `a document has one root element, and this has ${elements.length}`)
  return elements[0]!
}

/** Like `Saver.enter`, but an ID that the loaded file repeats may be repeated again, also by a copy. */
export function enter(saver: Saver, object: EObject, layout: ClassLayout, depth: number): void {
  const repeated = layout.idField && originalOfObject(copiedFrom(object) ?? object)?.links.repeatedIds
  const isRepeated = !!repeated?.size && repeated.has(attributeIdOf(object, layout)!)
  saver.enter(object, isRepeated ? { ...layout, idField: undefined } : layout, depth)
}

/** The map of prefixes, or that of schema locations. */
export function pairsIn(root: EObject | undefined, field: Field | undefined): Map<string, string> {
  const entries = root && field ? valuesOf<KeyValueObject>(root, field.feature) : []
  return new Map(entries.map(({ key, value }) => [`${key ?? ''}`, `${value ?? ''}`]))
}

/** The attributes in the namespace of `xsi` by their local names. One that is not needed is empty. */
export function locationAttributesOf(locations: ReadonlyMap<string, string>): [local: string, value: string][] {
  const pairs = [...locations].filter(([namespace]) => namespace)
  return [
    ['schemaLocation', pairs.flat().join(' ')],
    ['noNamespaceSchemaLocation', locations.get('') ?? ''],
  ]
}
