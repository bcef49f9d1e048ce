import type { Field } from '../../class-layout.js'
import type { Statement } from '../../reading.js'

/** One value of a changed feature, or something unread that stays among them. */
export interface Item {
  /** `undefined` is nil. */
  readonly value: unknown
  /** The piece of the old text that has this value, or whose place it takes. */
  statement: Statement | undefined
  /** Whether that piece stays as it is. A child in it may have changes of its own. */
  isKept: boolean
  /** Whether that piece had another value. */
  takesPlace?: boolean
  /** Of a reference that is not kept: what to write. Only one to another document has a `#`. */
  href?: string
}

/** What a format must write of a feature, in place of the statements that the old text has of it. */
export interface Change {
  readonly field: Field
  readonly statements: readonly Statement[]
  readonly items: readonly Item[]
  /** Whether a list without items must still be written, since that sets it. */
  readonly isSetEmpty: boolean
}

/** Whether an item is no value, but text that could not be read and stays. */
export function isUnread({ statement, isKept }: Item): boolean {
  return isKept && statement!.says === 'unread'
}
