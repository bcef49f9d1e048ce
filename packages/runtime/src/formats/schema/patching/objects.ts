// Writes the element of an object: as it was where nothing has changed, and else with the changes applied to it.

import { getValue, valuesOf } from '../../../core/access.js'
import type { EObject } from '../../../core/eobject.js'
import { layoutOf, type Field } from '../../../documents/class-layout.js'
import {
  isUnread,
  type AlignedValue,
  type FeatureChange,
  type ObjectState,
} from '../../../documents/saving/object-state.js'
import type { SourceEntry } from '../../../documents/source-index.js'
import { childOf, isEntry, type MapEntry } from '../../../feature-maps/entry.js'
import { withNewline } from '../../text/output.js'
import { ElementDraft, fitsPlace, type ChildDraft } from '../../xml/patching/element-draft.js'
import { respell } from '../../xml/patching/spelling.js'
import { elementOfEntry, textOf, type ElementPlace, type XmlElement } from '../../xml/patching/tree.js'
import { isAboutText } from '../reading/values.js'
import { shapeOf } from '../shape.js'
import { isAlwaysStated, layoutOfChild, type ElementName } from '../writing/speller.js'
import { MixedDraft, type MixedPart, type NewMixedPart } from './mixed-draft.js'
import { draftNamed, type SchemaOwner, type SchemaPatchContext } from './names.js'
import { draftOfValue, rankOfAttribute, textOfItem, writeAttribute, writeAttributeEntries } from './values.js'

export class SchemaObjectPatcher {
  private readonly context: SchemaPatchContext

  constructor(context: SchemaPatchContext) {
    this.context = context
  }

  /** Without `name`, its old element stands where it stood, and keeps its name. */
  draftOf(object: EObject, name: ElementName | undefined, place: ElementPlace): ElementDraft {
    const { context } = this
    const state = context.revision.stateOf(object)
    const old = this.context.document.elementOf(state)
    return this.fill(
      state,
      name ? draftNamed(context, name, old, place) : new ElementDraft(context.document, old, place),
    )
  }

  private childOf(object: EObject, name: ElementName | undefined): ChildDraft {
    const state = this.context.revision.stateOf(object)
    const old = this.context.document.elementOf(state)
    const write = (place: ElementPlace) => {
      const isKept = !name && !state.hasChanges && fitsPlace(this.context.document, old!, place)
      return isKept ? [textOf(old!)] : this.draftOf(object, name, place).pieces()
    }
    return { old, write }
  }

  /** The text of a clean object is not parsed, unless it must be indented anew. */
  private fill(state: ObjectState, draft: ElementDraft): ElementDraft {
    const { context } = this
    const { object, sourceMap } = state
    if (draft.old && !state.isCompared && !draft.isReindented) {
      for (const child of state.changedChildren ?? []) {
        const { old, write } = this.childOf(child.object, undefined)
        draft.revise(old!, write)
      }
      return draft
    }
    const shape = shapeOf(layoutOf(object.$$class))
    const owner: SchemaOwner = { object, shape, draft, sourceMap }
    const entries = draft.old ? state.entries : []
    const changes = this.changesOf(state, owner)
    const changed = new Set(changes.map(({ field }) => field.name))
    draft.tag.rankOf = (name) => rankOfAttribute(name, owner)
    draft.keepsBlanks = hasText(owner, entries)
    const content =
      draft.keepsBlanks && shape.mixed && changes.length ? new MixedDraft(context.document, draft, entries) : draft

    const ranks = new Map(shape.elements.map(({ name }, rank) => [name as string | undefined, rank]))
    const fields = new Map(
      changes.length ? entries.filter(isElement).map(({ offset, field }) => [offset, field?.name]) : [],
    )
    const rankOf = ({ tagEnd }: XmlElement) => ranks.get(fields.get(tagEnd))
    for (const change of changes) {
      const { field, items } = change
      if (field === shape.content) this.writeContent(owner, change)
      else if (!isElements(owner, change))
        (field.feature.mapped ? writeAttributeEntries : writeAttribute)(context, owner, change)
      else {
        const mixed = content instanceof MixedDraft ? content : undefined
        const oldOf = (entry: SourceEntry): MixedPart | undefined =>
          isElement(entry) ? elementOfEntry(entry, sourceMap!) : mixed?.passageOf(entry)
        draft.tag.remove((name) => change.entries.some((each) => each.name === name))
        const parts = items.map((item) => this.partOf(owner, field, item, item.entry && oldOf(item.entry)))
        if (parts.some(({ old }) => !old)) context.revision.refuseIfIncomplete(draft.old && sourceMap)
        const olds = change.entries.flatMap((entry) => oldOf(entry) ?? [])
        content.replace(olds as XmlElement[], parts as ChildDraft[], ranks.get(field.name) ?? 0, rankOf)
      }
    }
    for (const entry of entries) {
      const child = isElement(entry) && !changed.has(entry.field?.name as string) && this.childStatedBy(entry)
      if (child && (draft.isReindented || context.revision.stateOf(child).hasChanges))
        content.revise(elementOfEntry(entry, sourceMap!), this.childOf(child, undefined).write)
    }
    return draft
  }

  /** In the order of the schema. */
  private changesOf(state: ObjectState, { object, shape, draft }: SchemaOwner): FeatureChange[] {
    const changes = this.context.revision.changesOf(state, !draft.old && !!state.sourceMap)
    const byField = new Map(changes.map((change) => [change.field, change]))
    const { fields } = layoutOf(object.$$class)
    const lost = [...byField.keys()].filter(({ name }) => !fields.has(name))
    return [...shape.attributes, ...(shape.content ? [shape.content] : []), ...shape.elements, ...lost].flatMap(
      (field) => {
        const change = byField.get(field)
        if (!isAlwaysStated(field) || (change ? change.items.length : draft.old)) return change ?? []
        const entries = change?.entries ?? []
        const item: AlignedValue = { value: getValue(object, field.feature), entry: entries[0], isKept: false }
        return { field, entries, items: [item], isSetEmpty: false }
      },
    )
  }

  private childStatedBy({ kind, field, href, value }: SourceEntry): EObject | undefined {
    if (kind !== 'value' || href !== undefined) return undefined
    return this.context.revision.saved(field!.feature.containment ? value : childOf(value))
  }

  private writeContent(owner: SchemaOwner, { field, items: [item] }: FeatureChange): void {
    const { speller } = this.context
    const { object, draft } = owner
    if (draft.old?.children.length)
      speller.saver.refuse(
        object,
        `${field.label} is the text of an element that also holds elements. Save with layout: 'emf' to drop those`,
      )
    const text = item?.value == null ? '' : textOfItem(this.context, owner, field, item, draft)
    speller.escape(object, field.label, text, () => (draft.setText(text), text))
  }

  private partOf(owner: SchemaOwner, stored: Field, item: AlignedValue, old: MixedPart | undefined): NewMixedPart {
    const { context } = this
    const { speller, document } = context
    const { object, draft } = owner
    const mapEntry = stored.feature.mapped && !isUnread(item) ? speller.entryIn(object, stored, item.value) : undefined
    if (mapEntry?.feature[0] === '#') return this.passageOf(owner, stored, mapEntry, item, old)
    const [field, value] = mapEntry ? [speller.fieldOf(mapEntry), mapEntry.value] : [stored, item.value]
    const layout = layoutOfChild(field, value)
    if (layout && !speller.saver.isElsewhere(value as EObject))
      return this.childOf(value as EObject, item.isKept && old ? undefined : speller.elementFor(object, field, layout))
    const element = old && !('spelling' in old) && !childOf(item.entry!.value) ? old : undefined
    if (element && item.isKept) return { old: element, write: () => [document.carry(draft.old!, textOf(element))] }
    const fresh = mapEntry ? { value, entry: undefined, isKept: false } : item
    return { old: element, write: (place) => draftOfValue(context, owner, field, fresh, element, place).pieces() }
  }

  private passageOf(
    { object, draft }: SchemaOwner,
    map: Field,
    mapEntry: MapEntry,
    { isKept }: AlignedValue,
    part: MixedPart | undefined,
  ): NewMixedPart {
    const { speller, document } = this.context
    const old = part && 'spelling' in part ? part : undefined
    const spelling = old && document.carry(draft.old!, old.spelling)
    if (isKept) return { old, markup: spelling! }
    const escape = (text: string) => withNewline(document.escapeText(text), document.newline)
    const markup = withNewline(speller.markupOf(object, map, mapEntry, escape), document.newline)
    const isText = mapEntry.feature === '#text' && spelling && spelling[0] !== '<'
    return { old, markup: isText ? respell(spelling, mapEntry.value as string, 'text', escape) : markup }
  }
}

function isElement({ name }: SourceEntry): boolean {
  return name === undefined
}

/** A feature keeps the form that its file gave it, if that is not the schema's and yet can hold its values. */
function isElements({ shape }: SchemaOwner, { field, entries, items }: FeatureChange): boolean {
  const isUsual = shape.elements.includes(field)
  if (!entries.length || field.feature.mapped) return isUsual
  return (
    entries.some(isElement) ||
    (isUsual && items.some(({ value }) => value == null || (/^$|\s/.test(`${value as string}`) && field.feature.many)))
  )
}

/** Whether blanks between its children would be read as content. */
function hasText({ object, shape }: SchemaOwner, entries: readonly SourceEntry[]): boolean {
  if (!shape.mixed || !shape.isUndeclared) return !!shape.mixed
  return (
    entries.some(isAboutText) ||
    valuesOf(object, shape.mixed.feature).some((mapEntry) => isEntry(mapEntry) && mapEntry.feature[0] === '#')
  )
}
