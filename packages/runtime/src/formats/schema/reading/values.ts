import { messageOf, quote } from '../../../common/errors.js'
import { normalize, wordsOf } from '../../../common/values/simple-types.js'
import { isXmiUri, splitName, type Attribute } from '../../../common/xml/namespaces.js'
import { valuesOf } from '../../../core/access.js'
import type { EObject } from '../../../core/eobject.js'
import type { ClassLayout, Field } from '../../../documents/class-layout.js'
import type { Builder } from '../../../documents/loading/builder.js'
import type { SourceEntry } from '../../../documents/source-index.js'
import { isText, type MapEntry } from '../../../feature-maps/entry.js'
import type { TextName } from '../../../feature-maps/layout.js'
import { qualify } from '../../../feature-maps/names.js'
import { keepEntries } from '../../../feature-maps/storage.js'
import { passageFieldOf, type Shape } from '../shape.js'
import type { ReferenceReader } from './references.js'
import type { SchemaTag, SchemaTagReader } from './tags.js'
import { destinationOf, type Vocabulary } from './vocabulary.js'

/** What `parse` gives for text that it has reported. */
const UNREAD = /* @__PURE__ */ Symbol('unread')

/** Reads text as the values of attributes. `name` is that of the XML attribute, if the text is in one. */
export class ValueReader {
  private readonly builder: Builder
  private readonly vocabulary: Vocabulary

  constructor(builder: Builder, vocabulary: Vocabulary) {
    this.builder = builder
    this.vocabulary = vocabulary
  }

  private parse(field: Field, text: string, offset: number, name?: string): unknown {
    const type = field.feature.xml?.type
    try {
      if (type?.isQName) return this.qualified(text)
      if (type?.holdsQNames) return Object.freeze(wordsOf(text).map((word) => this.qualified(word)))
      const normal = type ? normalize(text, type.whiteSpace) : text
      return field.type === 'string' ? normal : this.builder.parse(field, normal, offset)
    } catch (error) {
      // XML Schema gives an empty element the default of its declaration.
      if (!text && name === undefined && field.feature.xml?.kind === 'element' && field.feature.xml.hasDefault)
        return field.feature.default!()
      this.builder.report('wrong-value', `${field.label} cannot be ${quote(text)}: ${messageOf(error)}`, offset, name)
      return UNREAD
    }
  }

  /** Sets a single attribute, or adds to a list or a feature map. */
  add(object: EObject, layout: ClassLayout, field: Field, text: string, offset: number, name?: string): void {
    const { builder } = this
    if (field === layout.idField)
      builder.addText(object, layout, field, normalize(text, field.feature.xml?.type?.whiteSpace), offset)
    else {
      const value = this.parse(field, text, offset, name)
      if (value !== UNREAD) builder.addValue(object, field, value)
    }
  }

  /** `{namespace}local`, or the local name alone if it is in no namespace. */
  qualified(text: string): string {
    const [prefix, local] = splitName(text.trim())
    const namespace = this.vocabulary.scope.uriOf(prefix)
    if (prefix && !namespace) throw new RangeError(`its prefix ${prefix} is not declared`)
    return namespace && local ? qualify(namespace, local) : local
  }
}

/** The parts of one reader. */
export interface SchemaReadContext {
  readonly builder: Builder
  readonly vocabulary: Vocabulary
  readonly tags: SchemaTagReader
  readonly values: ValueReader
  readonly references: ReferenceReader
}

export function readAttributes(
  context: SchemaReadContext,
  object: EObject,
  layout: ClassLayout,
  { attributes, offset }: SchemaTag,
): void {
  const { builder, vocabulary, values } = context
  for (const attribute of attributes) {
    const name = vocabulary.attributeNamed(attribute.name)
    const destination = name && destinationOf(layout, name, false, vocabulary)
    if (destination) vocabulary.checkName(name, destination, offset, attribute.name)
    if (!destination) {
      builder.begin(undefined, offset, attribute.name)
      const message = name
        ? `${layout.descriptor.name} has no attribute ${quote(attribute.name)}`
        : `The prefix of ${quote(attribute.name)} is not declared`
      builder[isXmiUri(name?.namespace) ? 'warn' : 'report']('unknown-feature', message, offset, attribute.name)
    } else if (destination.field.codec && !destination.field.feature.many) {
      builder.begin(destination.store, offset, attribute.name, attribute.value)
      values.add(object, layout, destination.field, attribute.value, offset, attribute.name)
    } else readWords(context, object, layout, destination.field, attribute, offset)
  }
}

/** Undeclared content keeps `xsi:type` and `xsi:nil` as it keeps any other attribute. */
export function readInstanceAttributes(
  context: SchemaReadContext,
  object: EObject,
  layout: ClassLayout,
  { type, nil, offset }: SchemaTag,
): void {
  const { builder, vocabulary, values } = context
  for (const attribute of [type, nil]) {
    if (!attribute) continue
    const { field, store } = destinationOf(layout, vocabulary.attributeNamed(attribute.name)!, false, vocabulary)!
    builder.begin(store, offset, attribute.name, attribute.value)
    builder.addValue(object, field, attribute === type ? values.qualified(type.value) : attribute.value)
  }
}

/** A list of values, or of references. A single reference is all of the text, since real IDs do have blanks. */
function readWords(
  context: SchemaReadContext,
  object: EObject,
  layout: ClassLayout,
  field: Field,
  { name, value }: Attribute,
  offset: number,
): void {
  const { builder, tags, values, references } = context
  const isWhole = !field.feature.many && !value.includes('#')
  const words = isWhole ? [value.trim()] : wordsOf(value)
  if (!words[0]) {
    builder.begin(field, offset, name, value)
    return builder.addEmpty(object, field)
  }
  for (let i = 0; i < words.length; i++) {
    const isTyped = !field.codec && namesClass(field, words[i]!, words[i + 1])
    const text = isTyped ? `${words[i]} ${words[i + 1]}` : words[i]!
    builder.begin(field, offset, name, text)
    if (i && !field.feature.many)
      return builder.report('wrong-value', `${field.label} takes only one value`, offset, name)
    const stated = isTyped ? tags.typeOf({ name, value: words[i++]! }, offset, () => undefined) : undefined
    if (field.codec) values.add(object, layout, field, text, offset, name)
    else if (stated || !isTyped) references.add(object, field, words[i]!, offset, stated)
  }
}

/** EMF names the class before a reference into another document. In a list of IDs, only a prefix tells it from one. */
function namesClass({ feature }: Field, word: string, next: string | undefined): boolean {
  if (!next?.includes('#') || /[#/]/.test(word)) return false
  return !feature.many || feature.xml?.reference === 'uri' || word.includes(':')
}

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
