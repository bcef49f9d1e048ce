// Writes the element of an object: as it was where nothing has changed, and else with the changes applied to it.

import { splitName } from '../../../common/xml/namespaces.js'
import type { EObject } from '../../../core/eobject.js'
import { layoutOf, type ClassLayout, type Field } from '../../../documents/class-layout.js'
import { entryRulesOf } from '../../../documents/entries.js'
import { idOf } from '../../../documents/ids.js'
import type { DocumentSourceMap } from '../../../documents/original.js'
import type { ObjectState } from '../../../documents/saving/object-state.js'
import { ROOTS, type SourceEntry } from '../../../documents/source-entries.js'
import { ElementDraft, type ChildDraft } from '../../xml/patching/element-draft.js'
import { prefixDeclaredBy, textOf, type ElementPlace, type XmlElement } from '../../xml/patching/tree.js'
import { isOfDocument, roleOf } from '../rules.js'
import { elementNameOf, type XmiOwner, type XmiPatchContext } from './context.js'
import { FeatureWriter, refusingCharacters } from './feature.js'

export class XmiObjectPatcher {
  private readonly context: XmiPatchContext

  constructor(context: XmiPatchContext) {
    this.context = context
  }

  childOf(object: EObject, field: Field): ChildDraft {
    const state = this.context.revision.stateOf(object)
    const old = this.context.document.elementOf(state)
    return { old, write: (place) => this.write(state, old, field, place) }
  }

  draftOf(object: EObject, field: Field, place: ElementPlace): ElementDraft {
    const state = this.context.revision.stateOf(object)
    return this.fill(
      state,
      field,
      new ElementDraft(this.context.document, this.context.document.elementOf(state), place),
    )
  }

  /** Has those parts of an element written anew that are not of a changed feature, and yet do not stay as they are. */
  reviseRest(
    draft: ElementDraft,
    entries: readonly SourceEntry[],
    sourceMap: DocumentSourceMap,
    isChanged: (field: Field) => boolean,
  ): void {
    const { revision, trees, document } = this.context
    for (const entry of entries) {
      const { field, name, kind, href, value } = entry
      if (field && isChanged(field)) continue
      const revised = revision.revisedTextOf(entry)
      if (name !== undefined) {
        if (revised !== undefined) draft.tag.setSpelling(name, revised)
        continue
      }
      const element = trees.elementOf(entry, sourceMap)
      if (revised !== undefined) draft.revise(element, () => [document.carry(element, revised)])
      if (kind !== 'value' || href !== undefined) continue
      const [within, baseline] = entryRulesOf(field!.feature)?.open(value) ?? [field!, value]
      const child = within.feature.containment && revision.counterpartOf(baseline as EObject)
      if (child && (draft.isReindented || revision.stateOf(child).isDirty))
        draft.revise(element, this.childOf(child, within).write)
    }
  }

  private write(
    state: ObjectState,
    old: XmlElement | undefined,
    field: Field,
    place: ElementPlace,
  ): ReturnType<ChildDraft['write']> {
    const draft = new ElementDraft(this.context.document, old, place)
    const staysAsItIs = old && !state.isDirty && !draft.isMoved && !draft.isReindented && hadField(state, field)
    return staysAsItIs ? [textOf(old)] : this.fill(state, field, draft).pieces()
  }

  private fill(state: ObjectState, field: Field, draft: ElementDraft): ElementDraft {
    const { context } = this
    const { object, baseline, sourceMap } = state
    const layout = layoutOf(object.$$class)
    const owner: XmiOwner = { object, layout, draft, sourceMap }
    const entries = draft.old ? state.entries : []
    draft.tag.rankOf = (name) => rankOfAttribute(name, owner)
    if (draft.isMoved) draft.tag.remove((name) => isOfDocument(name, draft.old!.bindings))
    if (!draft.old || !hadField(state, field)) this.name(owner, field, baseline)
    const id = idOf(object)
    if (id === undefined && draft.old && idOf(baseline!) !== undefined) context.names.remove(draft, 'xmi:id')
    else if (id !== undefined && (!draft.old || id !== idOf(baseline!)))
      refusingCharacters(context, object, 'its ID', () => context.names.set(draft, 'xmi:id', id))

    const changes = context.revision.changesOf(state, !draft.old && !!baseline)
    const fieldsByOffset = new Map(
      changes.length ? entries.filter(({ name }) => name === undefined).map((each) => [each.offset, each.field]) : [],
    )
    const rankOf = ({ tagEnd }: XmlElement) => rankOfField(layout, fieldsByOffset.get(tagEnd)?.name)
    const childOf = (child: EObject, within: Field) => this.childOf(child, within)
    for (const change of changes)
      new FeatureWriter(context, owner, change).write({
        childOf,
        rankOf,
        rank: rankOfField(layout, change.field.name)!,
      })
    const changed = new Set(changes.map((change) => change.field.name))
    this.reviseRest(draft, entries, sourceMap!, ({ name }) => changed.has(name))
    return draft
  }

  /** A root is named after its class, and a child after its feature. */
  private name({ layout, draft }: XmiOwner, field: Field, baseline: EObject | undefined): void {
    const { names, style } = this.context
    if (field.entry?.isLabelled) names.set(draft, 'xmi:label', field.entry.name)
    else if (baseline?.$$feature?.mapped) names.remove(draft, 'xmi:label')
    if (field === ROOTS) {
      draft.tag.name = names.ofClass(layout, draft.bindings)
      return names.remove(draft, 'xsi:type', 'xmi:type')
    }
    draft.tag.name = elementNameOf(this.context, field)
    if (!names.statesClass(draft) && (layout.key !== field.target || style.namesDeclaredClass(field)))
      names.setClass(draft, layout)
  }
}

/** Whether the old element of an object has the name that it needs. Within `xmi:XMI`, a child is named as a root. */
function hadField({ baseline, sourceMap }: ObjectState, field: Field): boolean {
  const wasRoot = !baseline!.$$container || rootsOf(sourceMap!).has(baseline!)
  return wasRoot
    ? field === ROOTS
    : !field.entry && baseline!.$$feature!.name === field.name && baseline!.$$feature!.target === field.feature.target
}

const roots = /* @__PURE__ */ new WeakMap<DocumentSourceMap, Set<unknown>>()

function rootsOf(sourceMap: DocumentSourceMap): Set<unknown> {
  if (!roots.has(sourceMap)) roots.set(sourceMap, new Set(sourceMap.log.ofDocument.map(({ value }) => value)))
  return roots.get(sourceMap)!
}

const ranks = /* @__PURE__ */ new WeakMap<ClassLayout, Map<string | undefined, number>>()

function rankOfField(layout: ClassLayout, name: string | undefined): number | undefined {
  if (!ranks.has(layout)) ranks.set(layout, new Map(Array.from(layout.fields.keys(), (each, index) => [each, index])))
  return ranks.get(layout)!.get(name)
}

/** EMF's order: what is said of the document, the class, the ID, and then the features. */
function rankOfAttribute(name: string, { layout, draft }: XmiOwner): number | undefined {
  if (prefixDeclaredBy(name) !== undefined || isOfDocument(name, draft.bindings)) return -3
  const role = roleOf(name, draft.bindings)
  if (role) return role.endsWith(':type') ? -2 : -1
  const [, local] = splitName(name)
  return rankOfField(layout, layout.aliases?.get(local)?.name ?? local)
}
