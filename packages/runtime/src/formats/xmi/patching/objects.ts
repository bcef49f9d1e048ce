// Writes the element of an object: as it was where nothing has changed, and else with the changes applied to it.

import type { EObject } from '../../../core/eobject.js'
import { layoutOf, type ClassLayout, type Field } from '../../../documents/class-layout.js'
import { entryRulesOf } from '../../../documents/entries.js'
import { idOf } from '../../../documents/ids.js'
import type { Reading } from '../../../documents/original.js'
import { ROOTS, type Statement } from '../../../documents/reading.js'
import type { Subject } from '../../../documents/saving/revision/subject.js'
import { splitName } from '../../../common/xml/namespaces.js'
import { ElementDraft, type Child } from '../../xml/patching/element-draft.js'
import type { Place } from '../../xml/patching/place.js'
import { prefixDeclaredBy, textOf, type Element } from '../../xml/patching/tree.js'
import { elementNameOf, type Context, type Owner } from './context.js'
import { FeatureWriter, refusingCharacters } from './feature.js'
import { isOfDocument, roleOf } from './roles.js'

export class ObjectWriter {
  private readonly context: Context

  constructor(context: Context) {
    this.context = context
  }

  childOf(object: EObject, field: Field): Child {
    const subject = this.context.revision.subjectOf(object)
    const old = this.context.document.elementOf(subject)
    return { old, write: (place) => this.write(subject, old, field, place) }
  }

  draftOf(object: EObject, field: Field, place: Place): ElementDraft {
    const subject = this.context.revision.subjectOf(object)
    return this.fill(
      subject,
      field,
      new ElementDraft(this.context.document, this.context.document.elementOf(subject), place),
    )
  }

  /** Has those parts of an element written anew that are not of a changed feature, and yet do not stay as they are. */
  reviseRest(
    draft: ElementDraft,
    statements: readonly Statement[],
    reading: Reading,
    isChanged: (field: Field) => boolean,
  ): void {
    const { revision, trees, document } = this.context
    for (const statement of statements) {
      const { field, name, says, href, value } = statement
      if (field && isChanged(field)) continue
      const revised = revision.revisedTextOf(statement)
      if (name !== undefined) {
        if (revised !== undefined) draft.tag.setSpelling(name, revised)
        continue
      }
      const element = trees.elementOf(statement, reading)
      if (revised !== undefined) draft.revise(element, () => [document.carry(element, revised)])
      if (says !== 'value' || href !== undefined) continue
      const [within, twin] = entryRulesOf(field!.feature)?.open(value) ?? [field!, value]
      const child = within.feature.containment && revision.counterpartOf(twin as EObject)
      if (child && (draft.isRelaid || revision.subjectOf(child).isDirty))
        draft.revise(element, this.childOf(child, within).write)
    }
  }

  private write(subject: Subject, old: Element | undefined, field: Field, place: Place): ReturnType<Child['write']> {
    const draft = new ElementDraft(this.context.document, old, place)
    const staysAsItIs = old && !subject.isDirty && !draft.isMoved && !draft.isRelaid && hadField(subject, field)
    return staysAsItIs ? [textOf(old)] : this.fill(subject, field, draft).pieces()
  }

  private fill(subject: Subject, field: Field, draft: ElementDraft): ElementDraft {
    const { context } = this
    const { object, twin, reading } = subject
    const form = layoutOf(object.$$class)
    const owner: Owner = { object, form, draft, reading }
    const statements = draft.old ? subject.statements : []
    draft.tag.rankOf = (name) => rankOfAttribute(name, owner)
    if (draft.isMoved) draft.tag.remove((name) => isOfDocument(name, draft.old!.bindings))
    if (!draft.old || !hadField(subject, field)) this.name(owner, field, twin)
    const id = idOf(object)
    if (id === undefined && draft.old && idOf(twin!) !== undefined) context.names.remove(draft, 'xmi:id')
    else if (id !== undefined && (!draft.old || id !== idOf(twin!)))
      refusingCharacters(context, object, 'its ID', () => context.names.set(draft, 'xmi:id', id))

    const changes = context.revision.changesOf(subject, !draft.old && !!twin)
    const fieldsByOffset = new Map(
      changes.length
        ? statements.filter(({ name }) => name === undefined).map((each) => [each.offset, each.field])
        : [],
    )
    const rankOf = ({ tagEnd }: Element) => rankOfField(form, fieldsByOffset.get(tagEnd)?.name)
    const childOf = (child: EObject, within: Field) => this.childOf(child, within)
    for (const change of changes)
      new FeatureWriter(context, owner, change).write({ childOf, rankOf, rank: rankOfField(form, change.field.name)! })
    const changed = new Set(changes.map((change) => change.field.name))
    this.reviseRest(draft, statements, reading!, ({ name }) => changed.has(name))
    return draft
  }

  /** A root is named after its class, and a child after its feature. */
  private name({ form, draft }: Owner, field: Field, twin: EObject | undefined): void {
    const { names, habits } = this.context
    if (field.entry?.isLabelled) names.set(draft, 'xmi:label', field.entry.name)
    else if (twin?.$$feature?.mapped) names.remove(draft, 'xmi:label')
    if (field === ROOTS) {
      draft.tag.name = names.ofClass(form, draft.bindings)
      return names.remove(draft, 'xsi:type', 'xmi:type')
    }
    draft.tag.name = elementNameOf(this.context, field)
    if (!names.statesClass(draft) && (form.key !== field.target || habits.namesDeclaredClass(field)))
      names.setClass(draft, form)
  }
}

/** Whether the old element of an object has the name that it needs. Within `xmi:XMI`, a child is named as a root. */
function hadField({ twin, reading }: Subject, field: Field): boolean {
  const wasRoot = !twin!.$$container || rootsOf(reading!).has(twin!)
  return wasRoot
    ? field === ROOTS
    : !field.entry && twin!.$$feature!.name === field.name && twin!.$$feature!.target === field.feature.target
}

const roots = /* @__PURE__ */ new WeakMap<Reading, Set<unknown>>()

function rootsOf(reading: Reading): Set<unknown> {
  if (!roots.has(reading)) roots.set(reading, new Set(reading.log.ofDocument.map(({ value }) => value)))
  return roots.get(reading)!
}

const ranks = /* @__PURE__ */ new WeakMap<ClassLayout, Map<string | undefined, number>>()

function rankOfField(form: ClassLayout, name: string | undefined): number | undefined {
  if (!ranks.has(form)) ranks.set(form, new Map(Array.from(form.fields.keys(), (each, index) => [each, index])))
  return ranks.get(form)!.get(name)
}

/** EMF's order: what is said of the document, the class, the ID, and then the features. */
function rankOfAttribute(name: string, { form, draft }: Owner): number | undefined {
  if (prefixDeclaredBy(name) !== undefined || isOfDocument(name, draft.bindings)) return -3
  const role = roleOf(name, draft.bindings)
  if (role) return role.endsWith(':type') ? -2 : -1
  const [, local] = splitName(name)
  return rankOfField(form, form.standIns?.get(local)?.name ?? local)
}
