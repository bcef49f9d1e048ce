// The text of one value of a changed feature: as a word of an attribute, or as an element.

import type { EObject } from '../../../core/eobject.js'
import { layoutOf, type Field } from '../../../documents/class-layout.js'
import { isUnread, type AlignedValue } from '../../../documents/saving/object-state.js'
import type { SourceEntry } from '../../../documents/source-index.js'
import { isPlaceholder } from '../../../objects/placeholder.js'
import type { Piece } from '../../text/output.js'
import { ElementDraft } from '../../xml/patching/element-draft.js'
import {
  attributesOf,
  elementOfEntry,
  prefixDeclaredBy,
  type ElementPlace,
  type XmlElement,
} from '../../xml/patching/tree.js'
import { needsClass, roleOf } from '../rules.js'
import { elementNameOf, type XmiOwner, type XmiPatchContext } from './names.js'
import { kindOf, statesClass, type EntryValueKind } from './style.js'

export class ValueWriter {
  private readonly context: XmiPatchContext
  private readonly owner: XmiOwner
  private readonly field: Field
  /** A reference of the feature's old text within the file, which shows how such are spelled. */
  private readonly local: SourceEntry | undefined

  constructor(context: XmiPatchContext, owner: XmiOwner, field: Field, entries: readonly SourceEntry[]) {
    this.context = context
    this.owner = owner
    this.field = field
    this.local = entries.find((each) => each.href !== undefined && kindOf(each) === 'local')
  }

  /** The text of an attribute's value. */
  textOf({ value, entry, isKept }: AlignedValue): string {
    const { saver, style } = this.context
    if (isKept && entry!.text !== undefined) return entry!.text
    return style.spellingOf(this.field, value) ?? saver.print(this.owner.object, this.field, value)
  }

  /** The text of a reference: an ID, a path or a URI. */
  hrefOf({ href, entry, isKept, takesPlace }: AlignedValue): string {
    if (isKept) return this.context.revision.revisedTextOf(entry!)?.split(' ').at(-1) ?? entry!.href ?? entry!.text!
    const old = takesPlace ? undefined : entry
    const namesOwnFile =
      old?.href && kindOf(old) === 'external' && !isPlaceholder(old.value as EObject) && !href!.includes('#')
    const staysThere =
      this.owner.sourceMap === this.context.revision.base &&
      this.owner.sourceMap?.original.source.uri === this.context.saver.base
    return namesOwnFile && staysThere ? old.href!.slice(0, old.href!.indexOf('#') + 1) + href! : href!
  }

  wordOf(item: AlignedValue): string {
    const { revision, style, names } = this.context
    const { entry, isKept, takesPlace } = item
    if (isKept && entry!.name !== undefined) return revision.revisedTextOf(entry!) ?? entry!.text!
    if (this.field.codec) return this.textOf(item)
    const href = this.hrefOf(item)
    const example = entry?.href !== undefined && kindOf(entry) === 'local' ? entry : this.local
    const hasHash = example?.name === undefined ? style.hasHashes : example.href!.startsWith('#')
    const word = href.includes('#') || !hasHash ? href : `#${href}`
    const oldClass = entry?.layout && entry.name !== undefined && entry.text!.split(' ')[0]
    if (oldClass && !takesPlace && word.includes('#')) return `${oldClass} ${word}`
    const target = item.value as EObject
    const layout = layoutOf(target.$$class)
    const isTyped = word.indexOf('#') > 0 && (oldClass || needsClass(this.field, layout, target))
    return isTyped ? `${names.ofClass(layout, this.owner.draft.bindings, true)} ${word}` : word
  }

  /** `old` had this value or the one before it, and keeps what of it still holds. */
  elementOf(item: AlignedValue, old: XmlElement | undefined, place: ElementPlace): readonly Piece[] {
    const { document, names } = this.context
    const isNil = item.value == null && !isUnread(item)
    const isReference = !isNil && !this.field.codec
    // The content of a reference's element describes its old target, so it is not kept.
    const isStale = !!item.takesPlace && (isNil || isReference) && !!old && old.contentEnd > old.tagEnd
    const draft = new ElementDraft(document, isStale ? undefined : old, place)
    const { tag, bindings } = draft
    tag.name = old?.name ?? elementNameOf(this.context, this.field)
    tag.rankOf = (name) => (name.endsWith(':type') ? 0 : 1)
    if (isNil) tag.remove((name) => prefixDeclaredBy(name) === undefined)
    else names.remove(draft, 'xsi:nil')
    if (this.field.entry?.isLabelled) names.set(draft, 'xmi:label', this.field.entry.name)
    if (isNil) names.set(draft, 'xsi:nil', 'true')
    else if (!isReference) draft.setText(this.textOf(item))
    else {
      if (item.takesPlace)
        tag.remove((name) => name !== 'href' && !roleOf(name, bindings) && prefixDeclaredBy(name) === undefined)
      this.point(draft, item)
    }
    return draft.pieces()
  }

  private point(draft: ElementDraft, item: AlignedValue): void {
    const { names } = this.context
    const href = this.hrefOf(item)
    const kind = kindOf({ field: this.field, href })
    const element = draft.old ?? this.exampleElement(kind)
    const isIdref =
      kind === 'local' &&
      !!element &&
      attributesOf(element).some(({ name }) => roleOf(name, element.bindings) === 'xmi:idref')
    const target = item.value as EObject | undefined
    const layout = target && layoutOf(target.$$class)
    const isUsual = !!element && statesClass(element)
    const isSameTarget = !!draft.old && !item.takesPlace && isUsual
    if (
      layout &&
      !isSameTarget &&
      (isUsual || (!isIdref && kind === 'external' && needsClass(this.field, layout, target)))
    )
      names.setClass(draft, layout)
    if (isIdref) names.set(draft, 'xmi:idref', href.replace(/^#/, ''))
    else {
      names.remove(draft, 'xmi:idref')
      draft.tag.set('href', href.includes('#') ? href : `#${href}`)
    }
  }

  private exampleElement(kind: EntryValueKind): XmlElement | undefined {
    const { local, owner, field } = this
    const { style } = this.context
    if (kind === 'local' && local && local.name === undefined) return elementOfEntry(local, owner.sourceMap!)
    const { entry, element } = style.exampleOf(field, kind) ?? {}
    return entry?.name === undefined ? element : undefined
  }
}
