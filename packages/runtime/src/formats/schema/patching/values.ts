// The text of one value of a changed feature, and the element that holds nothing else.

import type { EObject } from '../../../core/eobject.js'
import type { Field } from '../../../documents/class-layout.js'
import type { Item } from '../../../documents/saving/revision/change.js'
import type { ElementDraft } from '../../xml/patching/element-draft.js'
import type { Place } from '../../xml/patching/place.js'
import { attributesOf, type Element } from '../../xml/patching/tree.js'
import { formOfChild } from '../writing/speller.js'
import type { Context, Owner } from './context.js'
import { draftNamed, namingAt, setInstanceAttribute } from './names.js'

type Holder = Pick<Owner, 'object'>

export function textOfItem(
  context: Context,
  { object }: Holder,
  field: Field,
  { value, statement, isKept }: Item,
  draft: ElementDraft,
): string {
  if (isKept && statement!.text !== undefined) return statement!.text
  const text = context.speller.textOf(object, field, value, namingAt(context, draft))
  // A name in the document's own namespace keeps the prefix that it had.
  const [old, local] = [statement?.text?.trim(), statement?.href?.slice(1)]
  const isPrefixed = !!local && statement!.href![0] === '#' && !!old?.endsWith(`:${local}`) && !/[:#/]/.test(text)
  return isPrefixed ? old!.slice(0, -local.length) + text : text
}

/** For a value, nil, a reference, or a child that another document holds. `old` had this value or the one before it. */
export function draftOfValue(
  context: Context,
  owner: Holder,
  field: Field,
  item: Item,
  old: Element | undefined,
  place: Place,
): ElementDraft {
  const { speller } = context
  const { object } = owner
  const { value } = item
  const form = formOfChild(field, value)
  const hadPointer = !!old && attributesOf(old).some(({ name }) => name === 'href')
  const isReused =
    !!old && !old.children.length && !form && !hadPointer && (value != null || old.contentEnd === old.tagEnd)
  const draft = draftNamed(context, speller.elementFor(object, field, form), isReused ? old : undefined, place)
  setInstanceAttribute(context, draft, 'nil', value == null ? 'true' : undefined)
  if (value == null) return draft
  const isPointer = !field.codec && (!!form || !field.feature.xml?.kind)
  const text = isPointer
    ? speller.references.pointerTo(object, field, value as EObject)
    : textOfItem(context, owner, field, item, draft)
  speller.escape(object, field.label, text, () => (isPointer ? draft.tag.set('href', text) : draft.setText(text), text))
  return draft
}
