import type { EObject } from '../../../core/eobject.js'
import type { ClassLayout, Field } from '../../../documents/class-layout.js'
import { quote } from '../../../common/errors.js'
import type { Builder } from '../../../documents/loading/builder.js'
import { storeNothing } from '../../../core/one-end.js'
import { wordsOf } from '../../../common/values/simple-types.js'
import { isXmiUri } from '../../../common/xml/namespace-uris.js'
import type { Attribute } from '../../../common/xml/namespaces.js'
import type { References } from './references.js'
import { slotOf } from './slots.js'
import type { Tag, Tags } from './tags.js'
import type { Values } from './values.js'
import type { Vocabulary } from './vocabulary.js'

/** The parts of one reading. */
export interface Context {
  readonly builder: Builder
  readonly vocabulary: Vocabulary
  readonly tags: Tags
  readonly values: Values
  readonly references: References
}

export function readAttributes(
  context: Context,
  object: EObject,
  form: ClassLayout,
  { attributes, offset }: Tag,
): void {
  const { builder, vocabulary, values } = context
  for (const attribute of attributes) {
    const name = vocabulary.attributeNamed(attribute.name)
    const slot = name && slotOf(form, name, false, vocabulary)
    if (slot) vocabulary.checkName(name, slot, offset, attribute.name)
    if (!slot) {
      builder.log?.begin(object, undefined, offset, attribute.name)
      const message = name
        ? `${form.descriptor.name} has no attribute ${quote(attribute.name)}`
        : `The prefix of ${quote(attribute.name)} is not declared`
      builder[isXmiUri(name?.namespace) ? 'warn' : 'report']('unknown-feature', message, offset, attribute.name)
    } else if (slot.field.codec && !slot.field.feature.many) {
      builder.log?.begin(object, slot.store, offset, attribute.name, attribute.value)
      values.add(object, form, slot.field, attribute.value, offset, attribute.name)
    } else readWords(context, object, form, slot.field, attribute, offset)
  }
}

/** Undeclared content keeps `xsi:type` and `xsi:nil` as it keeps any other attribute. */
export function readInstanceAttributes(
  context: Context,
  object: EObject,
  form: ClassLayout,
  { type, nil, offset }: Tag,
): void {
  const { builder, vocabulary, values } = context
  for (const attribute of [type, nil]) {
    if (!attribute) continue
    const { field, store } = slotOf(form, vocabulary.attributeNamed(attribute.name)!, false, vocabulary)!
    builder.log?.begin(object, store, offset, attribute.name, attribute.value)
    builder.addValue(object, field, attribute === type ? values.qualified(type.value) : attribute.value)
  }
}

/** A list of values, or of references. A single reference is all of the text, since real IDs do have blanks. */
function readWords(
  context: Context,
  object: EObject,
  form: ClassLayout,
  field: Field,
  { name, value }: Attribute,
  offset: number,
): void {
  const { builder, tags, values, references } = context
  const isWhole = !field.feature.many && !value.includes('#')
  const words = isWhole ? [value.trim()] : wordsOf(value)
  if (!words[0]) {
    builder.log?.begin(object, field, offset, name, value)
    if (builder.log) builder.log.last.says = 'nothing'
    return storeNothing(object, field.feature)
  }
  for (let i = 0; i < words.length; i++) {
    const isTyped = !field.codec && namesClass(field, words[i]!, words[i + 1])
    const text = isTyped ? `${words[i]} ${words[i + 1]}` : words[i]!
    builder.log?.begin(object, field, offset, name, text)
    if (i && !field.feature.many)
      return builder.report('wrong-value', `${field.label} takes only one value`, offset, name)
    const stated = isTyped ? tags.typeOf({ name, value: words[i++]! }, offset, () => undefined) : undefined
    if (field.codec) values.add(object, form, field, text, offset, name)
    else if (stated || !isTyped) references.add(object, field, words[i]!, offset, stated)
  }
}

/** EMF names the class before a reference into another document. In a list of IDs, only a prefix tells it from one. */
function namesClass({ feature }: Field, word: string, next: string | undefined): boolean {
  if (!next?.includes('#') || /[#/]/.test(word)) return false
  return !feature.many || feature.xml?.reference === 'uri' || word.includes(':')
}
