import type { EObject } from '../../../core/eobject.js'
import type { ClassLayout, Field } from '../../../documents/class-layout.js'
import type { Reading } from '../../../documents/original.js'
import type { Revision } from '../../../documents/saving/revision/revision.js'
import type { Saver } from '../../../documents/saving/saver.js'
import type { DocumentDraft, Trees } from '../../xml/patching/document-draft.js'
import type { ElementDraft } from '../../xml/patching/element-draft.js'
import type { Habits } from './habits.js'
import type { Names } from './names.js'

/** What all parts of one save share. */
export interface Context {
  readonly saver: Saver
  readonly revision: Revision
  readonly trees: Trees
  readonly document: DocumentDraft
  readonly habits: Habits
  readonly names: Names
}

/** An object whose element is being written. */
export interface Owner {
  readonly object: EObject
  readonly form: ClassLayout
  readonly draft: ElementDraft
  /** That of its old text. */
  readonly reading: Reading | undefined
}

/** The name of a new element for a feature: that of the document's others, which may be a stand-in's. */
export function elementNameOf({ habits }: Context, field: Field): string {
  const { statement, element } = habits.exampleOf(field, field.codec ? 'data' : 'child') ?? {}
  const isExample = element && statement!.name === undefined && !element.name.includes(':')
  return isExample ? element.name : (field.feature.xmiName ?? field.name)
}
