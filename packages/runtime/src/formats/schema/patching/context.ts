import type { EObject } from '../../../core/eobject.js'
import type { Reading } from '../../../documents/original.js'
import type { Revision } from '../../../documents/saving/revision/revision.js'
import type { DocumentDraft, Trees } from '../../xml/patching/document-draft.js'
import type { ElementDraft } from '../../xml/patching/element-draft.js'
import type { Shape } from '../shape.js'
import type { Speller } from '../writing/speller.js'

/** What all parts of one save share. */
export interface Context {
  readonly speller: Speller
  readonly revision: Revision
  readonly trees: Trees
  readonly document: DocumentDraft
}

/** An object whose element is being written. */
export interface Owner {
  readonly object: EObject
  readonly shape: Shape
  readonly draft: ElementDraft
  /** That of its old text. */
  readonly reading: Reading | undefined
}
