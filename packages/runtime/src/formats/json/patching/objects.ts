// Writes an object: as it was where nothing has changed, and else with the changes applied to its members.

import type { EObject } from '../../../core/eobject.js'
import { layoutOf, type ClassLayout, type Field } from '../../../documents/class-layout.js'
import { idOf } from '../../../documents/ids.js'
import type { Reading } from '../../../documents/original.js'
import type { Statement } from '../../../documents/reading.js'
import type { Change, Item } from '../../../documents/saving/revision/change.js'
import type { Revision } from '../../../documents/saving/revision/revision.js'
import { statementsFor, type Subject } from '../../../documents/saving/revision/subject.js'
import type { Saver } from '../../../documents/saving/saver.js'
import { getValue, valuesOf } from '../../../core/access.js'
import { rulesOf } from '../../../core/map-rules.js'
import { offsetOf } from '../../../objects/origin.js'
import { CLASS_KEY, classUriOf, ID_KEY, nameFor, REFERENCE_KEY } from '../conventions.js'
import { checkedKeyOf, plainMapOf, printValue, type PlainMap } from '../rules.js'
import { BlockDraft, type Member, type Write } from './block-draft.js'
import type { Layout } from './layout.js'
import { valueTextOf, type Node, type Tree } from './tree.js'

export interface Context {
  readonly saver: Saver
  readonly revision: Revision
  readonly layout: Layout
  treeOf(reading: Reading): Tree
}

export class ObjectWriter {
  private readonly context: Context
  private readonly classUris = new Map<ClassLayout, string>()

  constructor(context: Context) {
    this.context = context
  }

  /** One value of a feature of `owner`, or a root. */
  memberOf(item: Item, field: Field, owner: Subject | undefined, statesClass: boolean): Member {
    const { saver, revision } = this.context
    const { value, statement, isKept } = item
    const old = statement && this.nodeOf(statement, owner ? owner.reading! : revision.base!)
    if (field.type === 'featureMap' && value !== undefined) return this.mapEntry(item, field, owner!, old)
    const isChild =
      !field.codec && value != null && item.href === undefined && !(isKept && statement!.href !== undefined)
    if (isChild) {
      const subject = revision.subjectOf(value as EObject)
      const needsClass = statesClass || layoutOf(subject.object.$$class).key !== field.target
      return { old, write: (indent) => this.write(subject, needsClass, indent) }
    }
    if (isKept) return { old, write: this.keep(old!, revision.revisedTextOf(statement!)) }
    if (value == null || field.codec) return { old, write: () => [printValue(saver, owner!.object, field, value)] }
    return { old, write: (indent) => this.reference(item, old).pieces(indent) }
  }

  /** What the old text has of a feature, as a change that changes nothing. */
  unchanged(field: Field, statements: readonly Statement[]): Change {
    const itemOf = (statement: Statement): Item => {
      const isChild = statement.says === 'value' && !field.codec && statement.href === undefined
      return {
        value: isChild ? this.context.revision.counterpartOf(statement.value as EObject) : undefined,
        statement,
        isKept: true,
      }
    }
    const items = statements.filter(({ says }) => says !== 'nothing' || !field.feature.many).map(itemOf)
    return { field, statements, items, isSetEmpty: statements.length > 0 && !items.length }
  }

  private write(subject: Subject, needsClass: boolean, indent: string): ReturnType<Write> {
    const { saver, revision, layout } = this.context
    const { object, twin } = subject
    const form = layoutOf(object.$$class)
    const old = this.isEntry(subject) ? undefined : this.ownNodeOf(subject)
    const byName = new Map(old?.children.map((member) => [nameFor(form, member.key), member] as const).reverse())
    const lacksClass = needsClass && !byName.has(CLASS_KEY)
    if (old && !subject.isDirty && !lacksClass) return this.keep(old)(indent)

    const draft = new BlockDraft(layout, 'object', old)
    const order = [CLASS_KEY, ID_KEY, ...form.fields.keys()]
    const rankOf = (member: Node) =>
      order.includes(nameFor(form, member.key)) ? order.indexOf(nameFor(form, member.key)) : undefined
    const set = (name: string, key: string, write: Write | undefined) => {
      const member = byName.get(name)
      const olds = member ? old!.children.filter((each) => nameFor(form, each.key) === name) : []
      if (!member && write) revision.refuseIfIncomplete(old && subject.reading)
      draft.replace(olds, write ? [{ old: member, key: member?.key ?? key, write }] : [], order.indexOf(name), rankOf)
    }
    if (lacksClass) set(CLASS_KEY, CLASS_KEY, () => [this.classOf(form)])
    const id = idOf(object)
    if (id !== (old && idOf(twin!))) set(ID_KEY, ID_KEY, id === undefined ? undefined : () => [JSON.stringify(id)])
    for (const change of this.changesOf(subject, old)) {
      const { field } = change
      // What stood under the names of its views is now among the entries of the map.
      const isOfView = ({ key, offset, end }: Node) =>
        key !== field.name && change.statements.some((each) => each.offset >= offset && each.offset < end)
      if (field.feature.mapped) draft.replace(old?.children.filter(isOfView) ?? [], [])
      set(
        field.name,
        checkedKeyOf(saver, object, form, field),
        this.feature(subject, change, byName.get(field.name), false),
      )
    }
    for (const statement of old ? subject.statements : []) {
      const revised = statement.field ? undefined : revision.revisedTextOf(statement)
      const member = revised === undefined ? undefined : this.nodeOf(statement, subject.reading!)
      if (member) draft.replace([member], [{ old: member, key: member.key, write: this.keep(member, revised) }])
    }
    return draft.pieces(indent)
  }

  /** Also of the features whose children have changed. */
  private changesOf(subject: Subject, old: Node | undefined): Change[] {
    const { revision } = this.context
    const changes = new Map(
      revision.changesOf(subject, !old && !!subject.twin).map((change) => [change.field.name, change]),
    )
    const changed = Array.from(changes.values(), ({ field }) => field)
    return [...new Set([...layoutOf(subject.object.$$class).fields.values(), ...changed])].flatMap((field) => {
      const change = changes.get(field.name)
      if (!change && old && field.feature.mapped) return this.dirtyEntriesOf(subject, field)
      if (change || !old || !field.feature.containment) return change ?? []
      const same = this.unchanged(field, statementsFor(subject.statements, field))
      return same.items.some(({ value }) => value && revision.subjectOf(value as EObject).isDirty) ? same : []
    })
  }

  private dirtyEntriesOf({ object, statements }: Subject, map: Field): Change | [] {
    const children = rulesOf(map.feature)!.childrenOf(object, map.feature)
    if (!children.some((child) => this.context.revision.subjectOf(child).isDirty)) return []
    const entries = valuesOf(object, map.feature).slice().reverse()
    const { items, ...same } = this.unchanged(map, statementsFor(statements, map))
    return {
      ...same,
      items: items.map((item) => (item.statement!.says === 'value' ? { ...item, value: entries.pop() } : item)),
    }
  }

  /** Nothing, if the feature is left out. */
  private feature(owner: Subject, change: Change, old: Node | undefined, statesClass: boolean): Write | undefined {
    const { saver, layout } = this.context
    const { field, isSetEmpty } = change
    if (!field.feature.many) return change.items[0] && this.memberOf(change.items[0], field, owner, statesClass).write
    // What stood in place of the whole list, and could not be read, gives way to it.
    const items = change.items.filter(
      ({ statement, isKept }) => !isKept || this.nodeOf(statement!, owner.reading!) !== old,
    )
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
    const draft = new BlockDraft(
      layout,
      map ? 'object' : field.codec ? 'values' : 'objects',
      isReused ? old : undefined,
    )
    const members = items.map((item, index) =>
      map ? this.entry(item, map, index) : this.memberOf(item, field, owner, statesClass),
    )
    draft.replace(isReused ? old.children : [], members)
    return (indent) => draft.pieces(indent)
  }

  /** An entry of a feature map. The old text may have had its value under the name of a view instead. */
  private mapEntry(item: Item, map: Field, owner: Subject, node: Node | undefined): Member {
    const { saver, layout } = this.context
    const [field, value] = saver.open(owner.object, map, item.value)
    const old = item.isKept && node?.parent?.key === map.name ? node : undefined
    const isChild = value != null && field.feature.containment
    if (old && !isChild) return { old, write: this.keep(old) }
    const href =
      value == null || field.codec || isChild ? undefined : saver.hrefOf(owner.object, field, value as EObject)
    const { write } = this.memberOf({ value, href, statement: undefined, isKept: false }, field, owner, false)
    const draft = new BlockDraft(layout, 'object', old)
    const oldValue = old?.children.find(({ key }) => key === 'value')
    if (!old) draft.replace([], [{ old: undefined, key: 'feature', write: () => [JSON.stringify(field.entry!.name)] }])
    draft.replace(oldValue ? [oldValue] : [], [{ old: oldValue, key: 'value', write }])
    return { old, write: (indent) => draft.pieces(indent) }
  }

  private entry(item: Item, { keys, valueField }: PlainMap, index: number): Member {
    const { saver, revision } = this.context
    const subject = revision.subjectOf(item.value as EObject)
    const { object } = subject
    const old = this.isEntry(subject) ? this.ownNodeOf(subject) : undefined
    if (old && !subject.isDirty) return { old, key: keys[index]!, write: this.keep(old) }
    const changed = revision
      .changesOf(subject, !old && !!subject.twin)
      .find(({ field }) => field.name === valueField.name)
    const change = changed ?? this.unchanged(valueField, old ? statementsFor(subject.statements, valueField) : [])
    const whenLeftOut = () => [
      valueField.feature.many ? '[]' : printValue(saver, object, valueField, getValue(object, valueField.feature)),
    ]
    return { old, key: keys[index]!, write: this.feature(subject, change, old, true) ?? whenLeftOut }
  }

  /** An old reference keeps its members, and its class if it has the same target. */
  private reference({ value, href, statement, takesPlace }: Item, node: Node | undefined): BlockDraft {
    const old = statement?.href === undefined ? undefined : node
    const draft = new BlockDraft(this.context.layout, 'reference', old)
    const set = (key: string, text: string) => {
      const member = old?.children.find((each) => each.key === key)
      draft.replace(
        member ? [member] : [],
        [{ old: member, key, write: () => [text] }],
        key === CLASS_KEY ? -1 : 1,
        () => 0,
      )
    }
    const staysUnnamed = old && !statement!.form && !href!.includes('#')
    if (!old || (takesPlace && !staysUnnamed)) set(CLASS_KEY, this.classOf(layoutOf((value as EObject).$$class)))
    set(REFERENCE_KEY, JSON.stringify(href))
    return draft
  }

  private keep(node: Node, text = valueTextOf(node)): Write {
    return (indent) => [this.context.layout.carry(node, text, indent)]
  }

  private nodeOf({ offset }: Statement, reading: Reading): Node {
    return this.context.treeOf(reading).nodes.get(offset)!
  }

  /** The text of a document that breaks off cannot stand in another. */
  private ownNodeOf({ object, twin, reading }: Subject): Node | undefined {
    const isUsable = twin && (reading === this.context.revision.base || !reading!.original.isIncomplete)
    return isUsable ? this.context.treeOf(reading!).nodes.get(offsetOf(object)) : undefined
  }

  /** Whether its old text is a member of a map, whose key is then a statement of its own. */
  private isEntry({ object, statements }: Subject): boolean {
    return statements[0]?.offset === offsetOf(object)
  }

  private classOf(form: ClassLayout): string {
    const original = this.context.revision.base?.original
    if (!this.classUris.has(form))
      this.classUris.set(
        form,
        JSON.stringify(classUriOf(form, (nsURI) => original?.namespacesOf(nsURI).at(-1) ?? nsURI)),
      )
    return this.classUris.get(form)!
  }
}
