// The text of one value of a changed feature, and the element that holds nothing else.

import { isDeclaration, splitName } from '../../../common/xml/namespaces.js'
import type { EObject } from '../../../core/eobject.js'
import type { Field } from '../../../documents/class-layout.js'
import type { AlignedValue, FeatureChange } from '../../../documents/saving/object-state.js'
import type { SourceEntry } from '../../../documents/source-index.js'
import type { ElementDraft } from '../../xml/patching/element-draft.js'
import { attributesOf, type ElementPlace, type XmlElement } from '../../xml/patching/tree.js'
import { localNameOf } from '../shape.js'
import { layoutOfChild } from '../writing/speller.js'
import { draftNamed, namingAt, setInstanceAttribute, type SchemaOwner, type SchemaPatchContext } from './names.js'

type ValueOwner = Pick<SchemaOwner, 'object'>

export function textOfItem(
  context: SchemaPatchContext,
  { object }: ValueOwner,
  field: Field,
  { value, entry, isKept }: AlignedValue,
  draft: ElementDraft,
): string {
  if (isKept && entry!.text !== undefined) return entry!.text
  const text = context.speller.textOf(object, field, value, namingAt(context, draft))
  // A name in the document's own namespace keeps the prefix that it had.
  const [old, local] = [entry?.text?.trim(), entry?.href?.slice(1)]
  const isPrefixed = !!local && entry!.href![0] === '#' && !!old?.endsWith(`:${local}`) && !/[:#/]/.test(text)
  return isPrefixed ? old!.slice(0, -local.length) + text : text
}

/** For a value, nil, a reference, or a child that another document holds. `old` had this value or the one before it. */
export function draftOfValue(
  context: SchemaPatchContext,
  owner: ValueOwner,
  field: Field,
  item: AlignedValue,
  old: XmlElement | undefined,
  place: ElementPlace,
): ElementDraft {
  const { speller } = context
  const { object } = owner
  const { value } = item
  const layout = layoutOfChild(field, value)
  const hadPointer = !!old && attributesOf(old).some(({ name }) => name === 'href')
  const isReused =
    !!old && !old.children.length && !layout && !hadPointer && (value != null || old.contentEnd === old.tagEnd)
  const draft = draftNamed(context, speller.elementFor(object, field, layout), isReused ? old : undefined, place)
  setInstanceAttribute(context, draft, 'nil', value == null ? 'true' : undefined)
  if (value == null) return draft
  const isPointer = !field.codec && (!!layout || !field.feature.xml?.kind)
  const text = isPointer
    ? speller.references.pointerTo(object, field, value as EObject)
    : textOfItem(context, owner, field, item, draft)
  speller.escape(object, field.label, text, () => (isPointer ? draft.tag.set('href', text) : draft.setText(text), text))
  return draft
}

export function writeAttribute(
  context: SchemaPatchContext,
  owner: SchemaOwner,
  { field, entries, items, isSetEmpty }: FeatureChange,
): void {
  const { speller } = context
  const { object, draft } = owner
  const oldName = entries.find(({ name }) => name !== undefined)?.name
  const present = items.filter((item) => item.value != null || item.isKept)
  if (!present.length && !isSetEmpty) return draft.tag.remove((name) => name === oldName)
  const words = present.map((item) => textOfItem(context, owner, field, item, draft))
  const text = field.feature.many ? words.map((word) => speller.checkWord(object, field, word)).join(' ') : words[0]!
  const name = oldName ?? speller.attributeNameOf(object, field, namingAt(context, draft))
  speller.escape(object, field.label, text, () => (draft.tag.set(name, text), text))
}

/** The entries of a wildcard for attributes. One that has the name of an old one takes its place. */
export function writeAttributeEntries(
  context: SchemaPatchContext,
  owner: SchemaOwner,
  { field: map, entries, items }: FeatureChange,
): void {
  const { speller } = context
  const { object, draft, shape } = owner
  const mapEntries = speller.attributeEntriesIn(
    object,
    shape,
    map,
    items.filter(isRead).map(({ value }) => value),
  )
  const kept = new Set(items.filter(({ isKept }) => isKept).map(({ value }) => value))
  const olds = new Map(entries.filter(({ kind }) => kind === 'value').map((each) => [featureOf(each), each.name!]))
  for (const mapEntry of mapEntries) {
    const field = speller.fieldOf(mapEntry)
    const name = olds.get(mapEntry.feature) ?? speller.attributeNameOf(object, field, namingAt(context, draft))
    olds.delete(mapEntry.feature)
    if (kept.has(mapEntry)) continue
    const text = speller.textOf(object, field, mapEntry.value, namingAt(context, draft))
    speller.escape(object, field.label, text, () => (draft.tag.set(name, text), text))
  }
  const gone = new Set(olds.values())
  draft.tag.remove((name) => gone.has(name))
}

/** New attributes go among the old ones in the order of the class, after declarations and the type. */
export function rankOfAttribute(name: string, { shape }: SchemaOwner): number {
  const [prefix, local] = splitName(name)
  if (isDeclaration(name) || (prefix && local === 'type')) return -1
  const rank = prefix ? -1 : shape.attributes.findIndex(({ feature }) => localNameOf(feature) === local)
  return rank < 0 ? shape.attributes.length : rank
}

function isRead({ isKept, entry }: AlignedValue): boolean {
  return !isKept || entry!.kind === 'value'
}

function featureOf({ value }: SourceEntry): string {
  return (value as { feature: string }).feature
}
