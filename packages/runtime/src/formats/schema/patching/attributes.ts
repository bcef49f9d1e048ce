// Writes a changed feature into the start tag of its owner.

import { localNameOf } from '../shape.js'
import type { Statement } from '../../../documents/reading.js'
import type { Change, Item } from '../../../documents/saving/revision/change.js'
import { isDeclaration, splitName } from '../../../common/xml/namespaces.js'
import type { Context, Owner } from './context.js'
import { namingAt } from './names.js'
import { textOfItem } from './values.js'

export function writeAttribute(context: Context, owner: Owner, { field, statements, items, isSetEmpty }: Change): void {
  const { speller } = context
  const { object, draft } = owner
  const oldName = statements.find(({ name }) => name !== undefined)?.name
  const present = items.filter((item) => item.value != null || item.isKept)
  if (!present.length && !isSetEmpty) return draft.tag.remove((name) => name === oldName)
  const words = present.map((item) => textOfItem(context, owner, field, item, draft))
  const text = field.feature.many ? words.map((word) => speller.checkWord(object, field, word)).join(' ') : words[0]!
  const name = oldName ?? speller.attributeNameOf(object, field, namingAt(context, draft))
  speller.escape(object, field.label, text, () => (draft.tag.set(name, text), text))
}

/** The entries of a wildcard for attributes. One that has the name of an old one takes its place. */
export function writeAttributeEntries(context: Context, owner: Owner, { field: map, statements, items }: Change): void {
  const { speller } = context
  const { object, draft, shape } = owner
  const entries = speller.attributeEntriesIn(
    object,
    shape,
    map,
    items.filter(isRead).map(({ value }) => value),
  )
  const kept = new Set(items.filter(({ isKept }) => isKept).map(({ value }) => value))
  const olds = new Map(statements.filter(({ says }) => says === 'value').map((each) => [featureOf(each), each.name!]))
  for (const entry of entries) {
    const field = speller.fieldOf(entry)
    const name = olds.get(entry.feature) ?? speller.attributeNameOf(object, field, namingAt(context, draft))
    olds.delete(entry.feature)
    if (kept.has(entry)) continue
    const text = speller.textOf(object, field, entry.value, namingAt(context, draft))
    speller.escape(object, field.label, text, () => (draft.tag.set(name, text), text))
  }
  const gone = new Set(olds.values())
  draft.tag.remove((name) => gone.has(name))
}

/** New attributes go among the old ones in the order of the class, after declarations and the type. */
export function rankOfAttribute(name: string, { shape }: Owner): number {
  const [prefix, local] = splitName(name)
  if (isDeclaration(name) || (prefix && local === 'type')) return -1
  const rank = prefix ? -1 : shape.attributes.findIndex(({ feature }) => localNameOf(feature) === local)
  return rank < 0 ? shape.attributes.length : rank
}

function isRead({ isKept, statement }: Item): boolean {
  return !isKept || statement!.says === 'value'
}

function featureOf({ value }: Statement): string {
  return (value as { feature: string }).feature
}
