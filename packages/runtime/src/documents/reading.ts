// To save a loaded document, its text is read again. That gives a twin of each object as it was loaded, and this time
// the reader also notes what each piece of the text says. Loading thus keeps little more than the text.

import type { EObject } from '../core/eobject.js'
import type { ClassForm, Field } from './class-form.js'

/** The roots of a document, as if they were a list of children. */
export const ROOTS = { name: '', label: 'the roots', feature: { many: true, containment: true } } as Field

/** One piece of text that gives a value: an attribute or a word of one, an element, or a JSON value. */
export interface Statement {
  /** None, if the piece is for no stored feature. */
  field: Field | undefined
  /** Where the reader was. The format finds the piece by this and by `name`. */
  readonly offset: number
  /** Of an XML attribute or a JSON member. */
  readonly name: string | undefined
  /** The value as it is spelled, without escapes. */
  text: string | undefined
  /** `nothing` is nil or an empty list. What is `unread` is not in the objects, and stays in the file as it is. */
  says: 'value' | 'nothing' | 'unread'
  /** An attribute's value, a twin, or a placeholder. */
  value: unknown
  /** Of a reference, with the class that it states. */
  href: string | undefined
  form: ClassForm | undefined
  /** Of an unread one: it lists the values of a computed reference. */
  isReferenceList?: boolean
}

export class StatementLog {
  /** By the offset that their objects are stamped with. */
  readonly twins = new Map<number, EObject>()
  /** By twin, in the order of the text. Those of the document itself are under `undefined`. */
  readonly statements = new Map<EObject | undefined, Statement[]>()
  /** The one that the reader is at. */
  last!: Statement
  /** The text that is being read again. */
  readonly original: object

  constructor(original: object) {
    this.original = original
  }

  /** A reader calls this before it tries to read a piece. */
  begin(owner: EObject | undefined, field: Field | undefined, offset: number, name?: string, text?: string): void {
    this.last = { field, offset, name, text, says: 'unread', value: undefined, href: undefined, form: undefined }
    if (!this.statements.get(owner)?.push(this.last)) this.statements.set(owner, [this.last])
  }

  /** The piece has given this value. */
  settle(value: unknown, statement = this.last): void {
    statement.says = 'value'
    statement.value = value
  }
}
