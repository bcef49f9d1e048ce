// Where the features of a class stand in its element. Computed once from its descriptor.

import type { Feature } from '../../core/descriptors.js'
import { ECORE_URI } from '../../core/descriptors.js'
import type { ClassLayout, Field } from '../../documents/class-layout.js'
import { AnyType } from '../../ecore/xml-type.generated.js'
import { fieldOfMember } from '../../feature-maps/in-documents.js'
import { mapLayoutOf, type TextName } from '../../feature-maps/layout.js'

export interface Shape {
  readonly layout: ClassLayout
  /** The stored features that are written in the start tag, wildcards included. */
  readonly attributes: readonly Field[]
  /** The features that are written as child elements, in the order of the schema. Mixed content comes last. */
  readonly elements: readonly Field[]
  /** The feature that is the text of an element with simple content. */
  readonly content: Field | undefined
  readonly mixed: Field | undefined
  /** The field of the text in its mixed content. */
  readonly text: Field | undefined
  /** A document root's maps of prefixes and of schema locations. */
  readonly prefixes: Field | undefined
  readonly locations: Field | undefined
  readonly isDocumentRoot: boolean
  /** Whether the class is `AnyType`, whose content no schema declares. */
  readonly isUndeclared: boolean
}

const shapes = /* @__PURE__ */ new WeakMap<ClassLayout, Shape>()

export function shapeOf(layout: ClassLayout): Shape {
  let shape = shapes.get(layout)
  if (!shape) shapes.set(layout, (shape = createShape(layout)))
  return shape
}

export function passageFieldOf({ info }: ClassLayout, name: TextName): Field {
  return fieldOfMember(mapLayoutOf(info).named.get(name)!)
}

/** What the schema calls a feature. Without annotations, that is its own name in no namespace. */
export function localNameOf({ xmlName, name }: Feature): string {
  return xmlName ?? name
}

/** Whether a reference accepts any object, as `xs:anyType` does. */
export function takesAnything({ target, targetURI }: Feature): boolean {
  return target === 'EObject' && targetURI === ECORE_URI
}

/** A feature without annotations is an attribute if XMI would write it as one. */
function isAttribute({ xml, containment, many, target }: Feature): boolean {
  if (xml?.kind) return xml.kind === 'attribute' || xml.kind === 'anyAttribute'
  return target ? !containment : !many
}

function createShape(layout: ClassLayout): Shape {
  const ofKind = (kind: string) => [...layout.fields.values()].find(({ feature }) => feature.xml?.kind === kind)
  const [content, mixed] = [ofKind('content'), ofKind('mixed')]
  const others = layout.persistent.filter((field) => field !== content && field !== mixed)
  const elements = others.filter(({ feature }) => !isAttribute(feature))
  for (const { xml } of layout.kinds.values()) if (xml?.order) reorder(elements, xml.order)
  return {
    layout,
    attributes: others.filter(({ feature }) => isAttribute(feature)),
    elements: mixed ? [...elements, mixed] : elements,
    content: content?.feature.computed ? undefined : content,
    mixed,
    text: mixed?.feature.mapped && passageFieldOf(layout, '#text'),
    prefixes: ofKind('prefixes'),
    locations: ofKind('locations'),
    isDocumentRoot: !!layout.descriptor.xml?.isDocumentRoot,
    isUndeclared: layout.info.kinds.has(AnyType),
  }
}

/** Sorts the named fields into that order, within the positions that they occupy. */
function reorder(fields: Field[], names: readonly string[]): void {
  const named = names.flatMap((name) => fields.find((field) => field.name === name) ?? [])
  const waiting = [...named]
  for (const [index, field] of fields.entries()) if (named.includes(field)) fields[index] = waiting.shift()!
}
