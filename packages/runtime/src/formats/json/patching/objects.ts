// Writes an object: as it was where nothing has changed, and else with the changes applied to its members.

import { getValue, valuesOf } from '../../../core/access.js'
import type { EObject } from '../../../core/eobject.js'
import { rulesOf } from '../../../core/map-rules.js'
import { layoutOf, type ClassLayout, type Field } from '../../../documents/class-layout.js'
import { idOf } from '../../../documents/ids.js'
import {
  entriesFor,
  isUnread,
  type AlignedValue,
  type FeatureChange,
  type ObjectState,
} from '../../../documents/saving/object-state.js'
import type { Revision } from '../../../documents/saving/revision.js'
import type { Saver } from '../../../documents/saving/saver.js'
import type { SourceEntry } from '../../../documents/source-index.js'
import type { DocumentSourceMap } from '../../../documents/source-map.js'
import { CLASS_KEY, classUriOf, ID_KEY, nameFor, REFERENCE_KEY } from '../conventions.js'
import { checkedKeyOf, plainMapOf, printValue, type PlainMap } from '../rules.js'
import { BlockDraft, type BlockMember, type JsonStyle, type WriteValue } from './block-draft.js'
import { isMapMember, jsonTreeOf, valueTextOf, type JsonTreeNode } from './tree.js'

export interface JsonPatchContext {
  readonly saver: Saver
  readonly revision: Revision
  readonly style: JsonStyle
}

export class JsonObjectPatcher {
  private readonly context: JsonPatchContext
  private readonly classUris = new Map<ClassLayout, string>()

  constructor(context: JsonPatchContext) {
    this.context = context
  }

  /** One value of a feature of `owner`, or a root. */
  memberOf(item: AlignedValue, field: Field, owner: ObjectState | undefined, statesClass: boolean): BlockMember {
    const { saver, revision } = this.context
    const { value, entry, isKept } = item
    const old = entry && this.nodeOf(entry, owner ? owner.sourceMap! : revision.base!)
    if (field.type === 'featureMap' && value !== undefined) return this.memberOfFeatureMap(item, field, owner!, old)
    const isChild = !field.codec && value != null && item.href === undefined && !(isKept && entry!.href !== undefined)
    if (isChild) {
      const state = revision.stateOf(value as EObject)
      const needsClass = statesClass || layoutOf(state.object.$$class).key !== field.target
      return { old, write: (indent) => this.write(state, needsClass, indent) }
    }
    if (isKept) return { old, write: this.keep(old!, revision.revisedTextOf(entry!)) }
    if (value == null || field.codec) return { old, write: () => [printValue(saver, owner!.object, field, value)] }
    return { old, write: (indent) => this.reference(item, old).pieces(indent) }
  }

  /** What the old text has of a feature, as a change that changes nothing. */
  unchanged(field: Field, entries: readonly SourceEntry[]): FeatureChange {
    const itemOf = (entry: SourceEntry): AlignedValue => {
      const isChild = entry.kind === 'value' && !field.codec && entry.href === undefined
      return {
        value: isChild ? this.context.revision.saved(entry.value) : undefined,
        entry,
        isKept: true,
      }
    }
    const items = entries.filter(({ kind }) => kind !== 'nothing' || !field.feature.many).map(itemOf)
    return { field, entries, items, isSetEmpty: entries.length > 0 && !items.length }
  }

  private write(state: ObjectState, needsClass: boolean, indent: string): ReturnType<WriteValue> {
    const { saver, revision, style } = this.context
    const { object, loadedField } = state
    const layout = layoutOf(object.$$class)
    const old = this.isEntry(state) ? undefined : this.ownNodeOf(state)
    // A child of another class than the declared one has named its class, or it would not have loaded.
    const hasClass = !loadedField?.entry && layout.key !== loadedField?.target
    if (old && !state.hasChanges && (!needsClass || hasClass)) return this.keep(old)(indent)
    const byName = new Map(old?.children.map((member) => [nameFor(layout, member.key), member] as const).reverse())
    const lacksClass = needsClass && !byName.has(CLASS_KEY)
    if (old && !state.hasChanges && !lacksClass) return this.keep(old)(indent)

    const draft = new BlockDraft(style, 'object', old)
    const order = [CLASS_KEY, ID_KEY, ...layout.fields.keys()]
    const rankOf = (member: JsonTreeNode) =>
      order.includes(nameFor(layout, member.key)) ? order.indexOf(nameFor(layout, member.key)) : undefined
    const set = (name: string, key: string, write: WriteValue | undefined) => {
      const member = byName.get(name)
      const olds = member ? old!.children.filter((each) => nameFor(layout, each.key) === name) : []
      if (!member && write) revision.refuseIfIncomplete(old && state.sourceMap)
      draft.replace(olds, write ? [{ old: member, key: member?.key ?? key, write }] : [], order.indexOf(name), rankOf)
    }
    if (lacksClass) set(CLASS_KEY, CLASS_KEY, () => [this.classOf(layout)])
    const id = idOf(object)
    if (id !== (old && state.loadedId)) set(ID_KEY, ID_KEY, id === undefined ? undefined : () => [JSON.stringify(id)])
    for (const change of this.changesOf(state, old)) {
      const { field } = change
      // What stood under the names of its views is now among the entries of the map.
      const isOfView = ({ key, offset, end }: JsonTreeNode) =>
        key !== field.name && change.entries.some((each) => each.offset >= offset && each.offset < end)
      if (field.feature.mapped) draft.replace(old?.children.filter(isOfView) ?? [], [])
      set(
        field.name,
        checkedKeyOf(saver, object, layout, field),
        this.feature(state, change, byName.get(field.name), false),
      )
    }
    for (const entry of old ? state.entries : []) {
      const revised = entry.field ? undefined : revision.revisedTextOf(entry)
      const member = revised === undefined ? undefined : this.nodeOf(entry, state.sourceMap!)
      if (member) draft.replace([member], [{ old: member, key: member.key, write: this.keep(member, revised) }])
    }
    return draft.pieces(indent)
  }

  /** Includes the unchanged features that hold a changed child. */
  private changesOf(state: ObjectState, old: JsonTreeNode | undefined): FeatureChange[] {
    const { revision } = this.context
    const changes = new Map(
      revision.changesOf(state, !old && !!state.sourceMap).map((change) => [change.field.name, change]),
    )
    const changed = Array.from(changes.values(), ({ field }) => field)
    return [...new Set([...layoutOf(state.object.$$class).fields.values(), ...changed])].flatMap((field) => {
      const change = changes.get(field.name)
      if (!change && old && field.feature.mapped) return this.dirtyEntriesOf(state, field)
      if (change || !old || !field.feature.containment) return change ?? []
      const same = this.unchanged(field, entriesFor(state.entries, field))
      return same.items.some(({ value }) => value && revision.stateOf(value as EObject).hasChanges) ? same : []
    })
  }

  private dirtyEntriesOf({ object, entries }: ObjectState, map: Field): FeatureChange | [] {
    const children = rulesOf(map.feature)!.childrenOf(object, map.feature)
    if (!children.some((child) => this.context.revision.stateOf(child).hasChanges)) return []
    const mapEntries = valuesOf(object, map.feature).slice().reverse()
    const { items, ...same } = this.unchanged(map, entriesFor(entries, map))
    return {
      ...same,
      items: items.map((item) => (item.entry!.kind === 'value' ? { ...item, value: mapEntries.pop() } : item)),
    }
  }

  /** Returns `undefined` if the feature is left out. */
  private feature(
    owner: ObjectState,
    change: FeatureChange,
    old: JsonTreeNode | undefined,
    statesClass: boolean,
  ): WriteValue | undefined {
    const { saver, style } = this.context
    const { field, isSetEmpty } = change
    if (!field.feature.many) return change.items[0] && this.memberOf(change.items[0], field, owner, statesClass).write
    // An unread value that stood in place of the whole list is replaced.
    const items = change.items.filter((item) => !isUnread(item) || this.nodeOf(item.entry!, owner.sourceMap!) !== old)
    if (!items.length && !isSetEmpty) return undefined
    const mayBeMap = field.feature.containment && !(old?.kind === 'array' && old.children.length)
    const map = mayBeMap
      ? plainMapOf(
          saver,
          field,
          items.map(({ value }) => value as EObject),
        )
      : undefined
    const isReused = old?.kind === (map ? 'object' : 'array')
    const draft = new BlockDraft(style, map ? 'object' : field.codec ? 'values' : 'objects', isReused ? old : undefined)
    const members = items.map((item, index) =>
      map ? this.memberOfMap(item, map, index) : this.memberOf(item, field, owner, statesClass),
    )
    draft.replace(isReused ? old.children : [], members)
    return (indent) => draft.pieces(indent)
  }

  /** An entry of a feature map. The old text may have had its value under the name of a view instead. */
  private memberOfFeatureMap(
    item: AlignedValue,
    map: Field,
    owner: ObjectState,
    node: JsonTreeNode | undefined,
  ): BlockMember {
    const { saver, style } = this.context
    const [field, value] = saver.open(owner.object, map, item.value)
    const old = item.isKept && node?.parent?.key === map.name ? node : undefined
    const isChild = value != null && field.feature.containment
    if (old && !isChild) return { old, write: this.keep(old) }
    const href =
      value == null || field.codec || isChild ? undefined : saver.hrefOf(owner.object, field, value as EObject)
    const { write } = this.memberOf({ value, href, entry: undefined, isKept: false }, field, owner, false)
    const draft = new BlockDraft(style, 'object', old)
    const oldValue = old?.children.find(({ key }) => key === 'value')
    if (!old) draft.replace([], [{ old: undefined, key: 'feature', write: () => [JSON.stringify(field.entry!.name)] }])
    draft.replace(oldValue ? [oldValue] : [], [{ old: oldValue, key: 'value', write }])
    return { old, write: (indent) => draft.pieces(indent) }
  }

  private memberOfMap(item: AlignedValue, { keys, valueField }: PlainMap, index: number): BlockMember {
    const { saver, revision } = this.context
    const state = revision.stateOf(item.value as EObject)
    const { object } = state
    const old = this.isEntry(state) ? this.ownNodeOf(state) : undefined
    if (old && !state.hasChanges) return { old, key: keys[index]!, write: this.keep(old) }
    const changed = revision
      .changesOf(state, !old && !!state.sourceMap)
      .find(({ field }) => field.name === valueField.name)
    const change = changed ?? this.unchanged(valueField, old ? entriesFor(state.entries, valueField) : [])
    const whenLeftOut = () => [
      valueField.feature.many ? '[]' : printValue(saver, object, valueField, getValue(object, valueField.feature)),
    ]
    return { old, key: keys[index]!, write: this.feature(state, change, old, true) ?? whenLeftOut }
  }

  /** An old reference keeps its members, and its class if it has the same target. */
  private reference({ value, href, entry, takesPlace }: AlignedValue, node: JsonTreeNode | undefined): BlockDraft {
    const old = entry?.href === undefined ? undefined : node
    const draft = new BlockDraft(this.context.style, 'reference', old)
    const set = (key: string, text: string) => {
      const member = old?.children.find((each) => each.key === key)
      draft.replace(
        member ? [member] : [],
        [{ old: member, key, write: () => [text] }],
        key === CLASS_KEY ? -1 : 1,
        () => 0,
      )
    }
    const staysUnnamed = old && !entry!.layout && !href!.includes('#')
    if (!old || (takesPlace && !staysUnnamed)) set(CLASS_KEY, this.classOf(layoutOf((value as EObject).$$class)))
    set(REFERENCE_KEY, JSON.stringify(href))
    return draft
  }

  private keep(node: JsonTreeNode, text = valueTextOf(node)): WriteValue {
    return (indent) => [this.context.style.carry(node, text, indent)]
  }

  private nodeOf({ offset }: SourceEntry, sourceMap: DocumentSourceMap): JsonTreeNode {
    return jsonTreeOf(sourceMap).nodeAt(offset)!
  }

  /** The text of a document that breaks off cannot stand in another. */
  private ownNodeOf({ offset, sourceMap }: ObjectState): JsonTreeNode | undefined {
    const isUsable = sourceMap && (sourceMap === this.context.revision.base || !sourceMap.original.isIncomplete)
    return isUsable ? jsonTreeOf(sourceMap).nodeAt(offset!) : undefined
  }

  private isEntry({ sourceMap, node }: ObjectState): boolean {
    return !!sourceMap && isMapMember(sourceMap, node)
  }

  private classOf(layout: ClassLayout): string {
    const original = this.context.revision.base?.original
    if (!this.classUris.has(layout))
      this.classUris.set(
        layout,
        JSON.stringify(classUriOf(layout, (nsURI) => original?.namespacesOf(nsURI).at(-1) ?? nsURI)),
      )
    return this.classUris.get(layout)!
  }
}
