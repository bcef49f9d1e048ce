import type { EObject } from '../../../core/eobject.js'
import type { Field } from '../../class-layout.js'
import type { Reading } from '../../original.js'
import type { Statement } from '../../reading.js'

/** An object that is being saved, beside what it was when it was loaded. */
export interface Subject {
  readonly object: EObject
  readonly parent: Subject | undefined
  readonly depth: number
  /** Both are absent if no text of this format has the object. */
  readonly reading: Reading | undefined
  readonly twin: EObject | undefined
  readonly statements: readonly Statement[]
  /** The features to write anew, with what the saver has for each. */
  changed: Map<Field, unknown> | undefined
  /** The references that have values of which its own text says nothing, since their other ends do. */
  implied: Field[] | undefined
  /** Whether it or a container of it has left its place among the others. */
  isDisplaced: boolean
  /** Whether it and all its containers have the index that they had. */
  readonly keepsPosition: boolean
  /** Whether anything in its text or in that of its contents changes. */
  isDirty: boolean
}

export function markDirty(subject: Subject): void {
  for (let at: Subject | undefined = subject; at && !at.isDirty; at = at.parent) at.isDirty = true
}

/** By name, since a hot update may have given the object another class than its twin has. */
export function statementsFor(statements: readonly Statement[], { name }: Field): Statement[] {
  return statements.filter(({ field }) => field?.name === name)
}
