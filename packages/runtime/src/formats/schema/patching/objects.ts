// Writes the element of an object: as it was where nothing has changed, and else with the changes applied to it.

import type { EObject } from '../../../core/eobject.js'
import { layoutOf, type Field } from '../../../documents/class-layout.js'
import type { Statement } from '../../../documents/reading.js'
import { isUnread, type Change, type Item } from '../../../documents/saving/revision/change.js'
import type { Subject } from '../../../documents/saving/revision/subject.js'
import { childOf, isEntry, type MapEntry } from '../../../feature-maps/entry.js'
import { getValue, valuesOf } from '../../../core/access.js'
import { withNewline } from '../../text/pieces.js'
import { ElementDraft, type Child } from '../../xml/patching/element-draft.js'
import type { Place } from '../../xml/patching/place.js'
import { respell } from '../../xml/patching/spelling.js'
import { textOf, type Element } from '../../xml/patching/tree.js'
import { isAboutText } from '../reading/mixed-content.js'
import { shapeOf } from '../shape.js'
import { formOfChild, isAlwaysStated, type ElementName } from '../writing/speller.js'
import { rankOfAttribute, writeAttribute, writeAttributeEntries } from './attributes.js'
import type { Context, Owner } from './context.js'
import { MixedDraft, type NewPart, type Part } from './mixed-draft.js'
import { draftNamed } from './names.js'
import { draftOfValue, textOfItem } from './values.js'

export class ObjectWriter {
  private readonly context: Context

  constructor(context: Context) {
    this.context = context
  }

  /** Without `name`, its old element stands where it stood, and keeps its name. */
  draftOf(object: EObject, name: ElementName | undefined, place: Place): ElementDraft {
    const { context } = this
    const subject = context.revision.subjectOf(object)
    const old = this.context.document.elementOf(subject)
    return this.fill(
      subject,
      name ? draftNamed(context, name, old, place) : new ElementDraft(context.document, old, place),
    )
  }

  private childOf(object: EObject, name: ElementName | undefined): Child {
    const subject = this.context.revision.subjectOf(object)
    const old = this.context.document.elementOf(subject)
    const write = (place: Place) => {
      const { isMoved, isRelaid } = new ElementDraft(this.context.document, old, place)
      return name || subject.isDirty || isMoved || isRelaid
        ? this.draftOf(object, name, place).pieces()
        : [textOf(old!)]
    }
    return { old, write }
  }

  private fill(subject: Subject, draft: ElementDraft): ElementDraft {
    const { context } = this
    const { object, reading } = subject
    const shape = shapeOf(layoutOf(object.$$class))
    const owner: Owner = { object, shape, draft, reading }
    const statements = draft.old ? subject.statements : []
    const changes = this.changesOf(subject, owner)
    const changed = new Set(changes.map(({ field }) => field.name))
    draft.tag.rankOf = (name) => rankOfAttribute(name, owner)
    draft.keepsBlanks = hasText(owner, statements)
    const content =
      draft.keepsBlanks && shape.mixed && changes.length ? new MixedDraft(context.document, draft, statements) : draft

    const ranks = new Map(shape.elements.map(({ name }, rank) => [name as string | undefined, rank]))
    const fields = new Map(
      changes.length ? statements.filter(isElement).map(({ offset, field }) => [offset, field?.name]) : [],
    )
    const rankOf = ({ tagEnd }: Element) => ranks.get(fields.get(tagEnd))
    for (const change of changes) {
      const { field, items } = change
      if (field === shape.content) this.writeContent(owner, change)
      else if (!isElements(owner, change))
        (field.feature.mapped ? writeAttributeEntries : writeAttribute)(context, owner, change)
      else {
        const mixed = content instanceof MixedDraft ? content : undefined
        const oldOf = (statement: Statement): Part | undefined =>
          isElement(statement) ? context.trees.elementOf(statement, reading!) : mixed?.passageOf(statement)
        draft.tag.remove((name) => change.statements.some((each) => each.name === name))
        const parts = items.map((item) => this.partOf(owner, field, item, item.statement && oldOf(item.statement)))
        if (parts.some(({ old }) => !old)) context.revision.refuseIfIncomplete(draft.old && reading)
        const olds = change.statements.flatMap((statement) => oldOf(statement) ?? [])
        content.replace(olds as Element[], parts as Child[], ranks.get(field.name) ?? 0, rankOf)
      }
    }
    for (const statement of statements) {
      const child =
        isElement(statement) && !changed.has(statement.field?.name as string) && this.childStatedBy(statement)
      if (child && (draft.isRelaid || context.revision.subjectOf(child).isDirty))
        content.revise(context.trees.elementOf(statement, reading!), this.childOf(child, undefined).write)
    }
    return draft
  }

  /** In the order of the schema. */
  private changesOf(subject: Subject, { object, shape, draft }: Owner): Change[] {
    const changes = this.context.revision.changesOf(subject, !draft.old && !!subject.twin)
    const byField = new Map(changes.map((change) => [change.field, change]))
    const { fields } = layoutOf(object.$$class)
    const lost = [...byField.keys()].filter(({ name }) => !fields.has(name))
    return [...shape.attributes, ...(shape.content ? [shape.content] : []), ...shape.elements, ...lost].flatMap(
      (field) => {
        const change = byField.get(field)
        if (!isAlwaysStated(field) || (change ? change.items.length : draft.old)) return change ?? []
        const statements = change?.statements ?? []
        const item: Item = { value: getValue(object, field.feature), statement: statements[0], isKept: false }
        return { field, statements, items: [item], isSetEmpty: false }
      },
    )
  }

  private childStatedBy({ says, field, href, value }: Statement): EObject | undefined {
    const twin =
      says !== 'value' || href !== undefined
        ? undefined
        : field!.feature.containment
          ? (value as EObject)
          : childOf(value)
    return twin && this.context.revision.counterpartOf(twin)
  }

  private writeContent(owner: Owner, { field, items: [item] }: Change): void {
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

  private partOf(owner: Owner, stored: Field, item: Item, old: Part | undefined): NewPart {
    const { context } = this
    const { speller, document } = context
    const { object, draft } = owner
    const entry = stored.feature.mapped && !isUnread(item) ? speller.entryIn(object, stored, item.value) : undefined
    if (entry?.feature[0] === '#') return this.passageOf(owner, stored, entry, item, old)
    const [field, value] = entry ? [speller.fieldOf(entry), entry.value] : [stored, item.value]
    const form = formOfChild(field, value)
    if (form && !speller.saver.isElsewhere(value as EObject))
      return this.childOf(value as EObject, item.isKept && old ? undefined : speller.elementFor(object, field, form))
    const element = old && !('spelling' in old) && !childOf(item.statement!.value) ? old : undefined
    if (element && item.isKept) return { old: element, write: () => [document.carry(draft.old!, textOf(element))] }
    const fresh = entry ? { value, statement: undefined, isKept: false } : item
    return { old: element, write: (place) => draftOfValue(context, owner, field, fresh, element, place).pieces() }
  }

  private passageOf(
    { object, draft }: Owner,
    map: Field,
    entry: MapEntry,
    { isKept }: Item,
    part: Part | undefined,
  ): NewPart {
    const { speller, document } = this.context
    const old = part && 'spelling' in part ? part : undefined
    const spelling = old && document.carry(draft.old!, old.spelling)
    if (isKept) return { old, markup: spelling! }
    const escape = (text: string) => withNewline(document.escapeText(text), document.newline)
    const markup = withNewline(speller.markupOf(object, map, entry, escape), document.newline)
    const isText = entry.feature === '#text' && spelling && spelling[0] !== '<'
    return { old, markup: isText ? respell(spelling, entry.value as string, 'text', escape) : markup }
  }
}

function isElement({ name }: Statement): boolean {
  return name === undefined
}

/** A feature keeps the form that its file gave it, if that is not the schema's and yet can hold its values. */
function isElements({ shape }: Owner, { field, statements, items }: Change): boolean {
  const isUsual = shape.elements.includes(field)
  if (!statements.length || field.feature.mapped) return isUsual
  return (
    statements.some(isElement) ||
    (isUsual && items.some(({ value }) => value == null || (/^$|\s/.test(`${value as string}`) && field.feature.many)))
  )
}

/** Whether blanks between its children would be read as content. */
function hasText({ object, shape }: Owner, statements: readonly Statement[]): boolean {
  if (!shape.mixed || !shape.isUndeclared) return !!shape.mixed
  return (
    statements.some(isAboutText) ||
    valuesOf(object, shape.mixed.feature).some((entry) => isEntry(entry) && entry.feature[0] === '#')
  )
}
