// Writes the element of an object: as it was where nothing has changed, and else with the changes applied to it.

import { splitName } from '../../../common/xml/namespaces.js'
import type { EObject } from '../../../core/eobject.js'
import { layoutOf, type ClassLayout, type Field } from '../../../documents/class-layout.js'
import { entryRulesOf } from '../../../documents/entries.js'
import { idOf } from '../../../documents/ids.js'
import type { ObjectState } from '../../../documents/saving/object-state.js'
import { ROOTS, type SourceEntry } from '../../../documents/source-index.js'
import type { DocumentSourceMap } from '../../../documents/source-map.js'
import { ElementDraft, fitsPlace, type ChildDraft } from '../../xml/patching/element-draft.js'
import {
  elementOfEntry,
  prefixDeclaredBy,
  textOf,
  type ElementPlace,
  type XmlElement,
} from '../../xml/patching/tree.js'
import { isOfDocument, roleOf } from '../rules.js'
import { elementNameOf, type XmiOwner, type XmiPatchContext } from './names.js'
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

  /** Rewrites what changes outside the changed features: revised unread text, and changed or reindented children. */
  reviseRest(
    draft: ElementDraft,
    entries: readonly SourceEntry[],
    sourceMap: DocumentSourceMap,
    isChanged: (field: Field) => boolean,
  ): void {
    const { revision, document } = this.context
    for (const entry of entries) {
      const { field, name, kind, href, value } = entry
      if (field && isChanged(field)) continue
      const revised = revision.revisedTextOf(entry)
      if (name !== undefined) {
        if (revised !== undefined) draft.tag.setSpelling(name, revised)
        continue
      }
      const element = elementOfEntry(entry, sourceMap)
      if (revised !== undefined) draft.revise(element, () => [document.carry(element, revised)])
      if (kind !== 'value' || href !== undefined) continue
      const [within, held] = entryRulesOf(field!.feature)?.open(value) ?? [field!, value]
      const child = within.feature.containment && revision.saved(held)
      if (child && (draft.isReindented || revision.stateOf(child).hasChanges))
        draft.revise(element, this.childOf(child, within).write)
    }
  }

  private write(
    state: ObjectState,
    old: XmlElement | undefined,
    field: Field,
    place: ElementPlace,
  ): ReturnType<ChildDraft['write']> {
    const { document } = this.context
    if (old && !state.hasChanges && fitsPlace(document, old, place) && hadField(state, field)) return [textOf(old)]
    return this.fill(state, field, new ElementDraft(document, old, place)).pieces()
  }

  /** The text of a clean object is not parsed, unless it must be indented anew. */
  private fill(state: ObjectState, field: Field, draft: ElementDraft): ElementDraft {
    const { context } = this
    const { object, sourceMap, loadedId } = state
    const layout = layoutOf(object.$$class)
    const owner: XmiOwner = { object, layout, draft, sourceMap }
    draft.tag.rankOf = (name) => rankOfAttribute(name, owner)
    if (draft.isMoved) draft.tag.remove((name) => isOfDocument(name, draft.old!.bindings))
    if (!draft.old || !hadField(state, field)) this.name(owner, field, state.loadedField)
    const id = idOf(object)
    if (id === undefined && draft.old && loadedId !== undefined) context.names.remove(draft, 'xmi:id')
    else if (id !== undefined && (!draft.old || id !== loadedId))
      refusingCharacters(context, object, 'its ID', () => context.names.set(draft, 'xmi:id', id))

    if (draft.old && !state.isCompared && !draft.isReindented) {
      for (const child of state.changedChildren ?? []) {
        const { old, write } = this.childOf(child.object, child.loadedField!)
        draft.revise(old!, write)
      }
      return draft
    }

    const entries = draft.old ? state.entries : []
    const changes = context.revision.changesOf(state, !draft.old && !!sourceMap)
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
  private name({ layout, draft }: XmiOwner, field: Field, loaded: Field | undefined): void {
    const { names, style } = this.context
    if (field.entry?.isLabelled) names.set(draft, 'xmi:label', field.entry.name)
    else if (loaded?.entry) names.remove(draft, 'xmi:label')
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
function hadField({ loadedField }: ObjectState, field: Field): boolean {
  if (loadedField === ROOTS) return field === ROOTS
  const { entry, name, feature } = loadedField!
  return !field.entry && !entry && name === field.name && feature.target === field.feature.target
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
