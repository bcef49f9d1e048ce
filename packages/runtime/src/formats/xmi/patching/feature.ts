// Writes a changed feature into its owner's element, in the form that it had there if that can hold its values.

import { messageOf } from '../../../common/errors.js'
import type { EObject } from '../../../core/eobject.js'
import type { Field } from '../../../documents/class-layout.js'
import { isUnread, type AlignedValue, type FeatureChange } from '../../../documents/saving/object-state.js'
import type { SourceEntry } from '../../../documents/source-index.js'
import type { ChildDraft } from '../../xml/patching/element-draft.js'
import { unescape } from '../../xml/patching/spelling.js'
import { elementOfEntry, textOf, type XmlElement } from '../../xml/patching/tree.js'
import { checkFeatureName } from '../rules.js'
import type { XmiOwner, XmiPatchContext } from './names.js'
import { kindOf, type EntryValueKind } from './style.js'
import { ValueWriter } from './values.js'

export interface Placing {
  childOf(object: EObject, field: Field): ChildDraft
  /** The index of a feature among those of the owner, by the element that gives it. */
  rankOf(element: XmlElement): number | undefined
  readonly rank: number
}

export class FeatureWriter {
  private readonly context: XmiPatchContext
  private readonly owner: XmiOwner
  private readonly change: FeatureChange
  private readonly values: ValueWriter
  /** The words of its old attribute. */
  private readonly words: readonly SourceEntry[]

  constructor(context: XmiPatchContext, owner: XmiOwner, change: FeatureChange) {
    this.context = context
    this.owner = owner
    this.change = change
    this.values = new ValueWriter(context, owner, change.field, change.entries)
    this.words = change.entries.filter(({ name }) => name !== undefined)
  }

  write(placing: Placing): void {
    const { field, items, entries, isSetEmpty } = this.change
    const { draft, object, sourceMap } = this.owner
    checkFeatureName(this.context.saver, object, field)
    const isAttribute = isSetEmpty
      ? canBeNamed(field)
      : items.length > 0 && !field.feature.mapped && this.wantsAttribute() && this.fitsAttribute()
    const name = this.words[0]?.name ?? field.feature.xmiName ?? field.name
    if (isAttribute) this.refusing(() => this.setAttribute(name))
    else draft.tag.remove((other) => other === name || this.words.some((word) => word.name === other))
    const olds = entries.flatMap((entry) => this.elementOf(entry) ?? [])
    const children = isAttribute ? [] : items.map((item) => this.childOf(item, placing))
    if (children.length && !children.every(({ old }) => old))
      this.context.revision.refuseIfIncomplete(draft.old && sourceMap)
    draft.replace(olds, children, placing.rank, placing.rankOf)
  }

  private wantsAttribute(): boolean {
    const { field, items, entries } = this.change
    const { style } = this.context
    const kinds = new Set(items.filter((item) => !isUnread(item)).map((item) => this.kindOf(item)))
    return [...kinds].every((kind) => {
      const isExample = (entry: SourceEntry) => entry.kind === 'value' && entry.value != null && kindOf(entry) === kind
      const own = entries.filter(isExample)
      if (own.length) return own.every(({ name }) => name !== undefined)
      const example = style.exampleOf(field, kind)
      if (example) return example.entry.name !== undefined && field.name !== 'xmlns'
      if (kind === 'data') return !field.feature.many && canBeNamed(field)
      return (
        kind !== 'child' &&
        !field.feature.containment &&
        canBeNamed(field) &&
        (kind === 'local' || style.hasExternalAttributes)
      )
    })
  }

  private fitsAttribute(): boolean {
    const { field, items } = this.change
    return items.every((item) => {
      if (isUnread(item)) return item.entry!.name !== undefined
      if (item.value == null || this.kindOf(item) === 'child') return false
      // A kept element may hold more than its value.
      if (item.isKept && item.entry!.name === undefined) return false
      if (field.codec && !field.feature.many) return true
      return /^[^ \t\r\n]+$/.test(field.codec ? this.values.textOf(item) : this.values.hrefOf(item))
    })
  }

  private kindOf(item: AlignedValue): EntryValueKind {
    const { field } = this.change
    return kindOf({ field, href: item.isKept ? item.entry!.href : item.href })
  }

  /** The blanks between words stay, and so does the spelling of each word that does. */
  private setAttribute(name: string): void {
    const { field, items } = this.change
    const { tag } = this.owner.draft
    const words = items.map((item) => this.values.wordOf(item))
    if (!field.feature.many || !words.length) return tag.set(name, words.join(' '))
    const old = tag.spellingOf(name) ?? ''
    const spellings = new Map(old.split(/[ \t\r\n]+/).map((word) => [unescape(word, 'attribute'), word]))
    const blanks = old.trim().match(/[ \t\r\n]+/g) ?? []
    const spelled = words
      .flatMap((word) => word.split(' '))
      .map((word, index) => {
        const blank = index ? (blanks[index - 1] ?? blanks.at(-1) ?? ' ') : ''
        return blank + (spellings.get(word) ?? this.context.document.tagStyle.escape(word))
      })
    const [before, after] = old.trim() ? [/^\s*/.exec(old)![0], old.slice(old.trimEnd().length)] : ['', '']
    tag.setSpelling(name, before + spelled.join('') + after)
  }

  private childOf(item: AlignedValue, placing: Placing): ChildDraft {
    const { document, revision } = this.context
    const old = item.entry && this.elementOf(item.entry)
    if (this.change.field.feature.mapped && !isUnread(item)) return this.entryOf(item, old, placing)
    if (item.value != null && this.kindOf(item) === 'child')
      return placing.childOf(item.value as EObject, this.change.field)
    if (old && item.isKept)
      return { old, write: () => [document.carry(old, revision.revisedTextOf(item.entry!) ?? textOf(old))] }
    return { old, write: (place) => this.refusing(() => this.values.elementOf(item, old, place)) }
  }

  private entryOf(item: AlignedValue, old: XmlElement | undefined, placing: Placing): ChildDraft {
    const { context, owner } = this
    const [field, value] = context.saver.open(owner.object, this.change.field, item.value)
    if (value != null && field.feature.containment) return placing.childOf(value as EObject, field)
    if (old && item.isKept) return { old, write: () => [context.document.carry(old, textOf(old))] }
    const href = value == null || field.codec ? undefined : context.saver.hrefOf(owner.object, field, value as EObject)
    const values = new ValueWriter(context, owner, field, [])
    const fresh = { value, href, entry: undefined, isKept: false }
    return { old: undefined, write: (place) => this.refusing(() => values.elementOf(fresh, undefined, place)) }
  }

  private elementOf(entry: SourceEntry): XmlElement | undefined {
    return entry.name === undefined ? elementOfEntry(entry, this.owner.sourceMap!) : undefined
  }

  private refusing<T>(write: () => T): T {
    return refusingCharacters(this.context, this.owner.object, this.change.field.label, write)
  }
}

/** Turns the error for a character that XML cannot hold into a `SaveError` that names its place. */
export function refusingCharacters<T>({ saver }: XmiPatchContext, object: EObject, what: string, write: () => T): T {
  try {
    return write()
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    return saver.refuse(object, `${messageOf(error)}, which is in ${what}`)
  }
}

/** XML reads an attribute `xmlns` as a declaration, and EMF reads `href` as a reference. */
function canBeNamed({ name }: Field): boolean {
  return name !== 'xmlns' && name !== 'href'
}
