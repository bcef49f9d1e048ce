// The text of one value of a changed feature: as a word of an attribute, or as an element.

import type { EObject } from '../../../core/eobject.js'
import { layoutOf, type Field } from '../../../documents/class-layout.js'
import type { Statement } from '../../../documents/reading.js'
import { isUnread, type Item } from '../../../documents/saving/revision/change.js'
import { isPlaceholder } from '../../../objects/placeholder.js'
import type { Piece } from '../../text/pieces.js'
import { ElementDraft } from '../../xml/patching/element-draft.js'
import type { Place } from '../../xml/patching/place.js'
import { attributesOf, prefixDeclaredBy, type Element } from '../../xml/patching/tree.js'
import { needsClass } from '../rules.js'
import { elementNameOf, type Context, type Owner } from './context.js'
import { kindOf, statesClass, type Kind } from './habits.js'
import { roleOf } from './roles.js'

export class ValueWriter {
  private readonly context: Context
  private readonly owner: Owner
  private readonly field: Field
  /** A reference of the feature's old text within the file, which shows how such are spelled. */
  private readonly near: Statement | undefined

  constructor(context: Context, owner: Owner, field: Field, statements: readonly Statement[]) {
    this.context = context
    this.owner = owner
    this.field = field
    this.near = statements.find((each) => each.href !== undefined && kindOf(each) === 'near')
  }

  /** Of an attribute's value. */
  textOf({ value, statement, isKept }: Item): string {
    const { saver, habits } = this.context
    if (isKept && statement!.text !== undefined) return statement!.text
    return habits.spellingOf(this.field, value) ?? saver.print(this.owner.object, this.field, value)
  }

  /** Of a reference: an ID, a path or a URI. */
  hrefOf({ href, statement, isKept, takesPlace }: Item): string {
    if (isKept)
      return this.context.revision.revisedTextOf(statement!)?.split(' ').at(-1) ?? statement!.href ?? statement!.text!
    const old = takesPlace ? undefined : statement
    const namesOwnFile =
      old?.href && kindOf(old) === 'far' && !isPlaceholder(old.value as EObject) && !href!.includes('#')
    const staysThere =
      this.owner.reading === this.context.revision.base &&
      this.owner.reading?.original.source.uri === this.context.saver.base
    return namesOwnFile && staysThere ? old.href!.slice(0, old.href!.indexOf('#') + 1) + href! : href!
  }

  wordOf(item: Item): string {
    const { revision, habits, names } = this.context
    const { statement, isKept, takesPlace } = item
    if (isKept && statement!.name !== undefined) return revision.revisedTextOf(statement!) ?? statement!.text!
    if (this.field.codec) return this.textOf(item)
    const href = this.hrefOf(item)
    const example = statement?.href !== undefined && kindOf(statement) === 'near' ? statement : this.near
    const hasHash = example?.name === undefined ? habits.hasHashes : example.href!.startsWith('#')
    const word = href.includes('#') || !hasHash ? href : `#${href}`
    const oldClass = statement?.form && statement.name !== undefined && statement.text!.split(' ')[0]
    if (oldClass && !takesPlace && word.includes('#')) return `${oldClass} ${word}`
    const target = item.value as EObject
    const form = layoutOf(target.$$class)
    const isTyped = word.indexOf('#') > 0 && (oldClass || needsClass(this.field, form, target))
    return isTyped ? `${names.ofClass(form, this.owner.draft.bindings, true)} ${word}` : word
  }

  /** `old` had this value or the one before it, and keeps what of it still holds. */
  elementOf(item: Item, old: Element | undefined, place: Place): readonly Piece[] {
    const { document, names } = this.context
    const isNil = item.value == null && !isUnread(item)
    const isReference = !isNil && !this.field.codec
    // What a reference holds, or has beside its href, tells of the target that it had.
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

  private point(draft: ElementDraft, item: Item): void {
    const { names } = this.context
    const href = this.hrefOf(item)
    const kind = kindOf({ field: this.field, href })
    const element = draft.old ?? this.exampleElement(kind)
    const isIdref =
      kind === 'near' &&
      !!element &&
      attributesOf(element).some(({ name }) => roleOf(name, element.bindings) === 'xmi:idref')
    const target = item.value as EObject | undefined
    const form = target && layoutOf(target.$$class)
    const isUsual = !!element && statesClass(element)
    const isSameTarget = !!draft.old && !item.takesPlace && isUsual
    if (form && !isSameTarget && (isUsual || (!isIdref && kind === 'far' && needsClass(this.field, form, target))))
      names.setClass(draft, form)
    if (isIdref) names.set(draft, 'xmi:idref', href.replace(/^#/, ''))
    else {
      names.remove(draft, 'xmi:idref')
      draft.tag.set('href', href.includes('#') ? href : `#${href}`)
    }
  }

  private exampleElement(kind: Kind): Element | undefined {
    const { near, owner, field } = this
    const { trees, habits } = this.context
    if (kind === 'near' && near && near.name === undefined) return trees.elementOf(near, owner.reading!)
    const { statement, element } = habits.exampleOf(field, kind) ?? {}
    return statement?.name === undefined ? element : undefined
  }
}
