import type { EObject } from '../../../core/eobject.js'
import type { ClassLayout, Field } from '../../../documents/class-layout.js'
import type { Revision } from '../../../documents/saving/revision.js'
import type { Saver } from '../../../documents/saving/saver.js'
import type { DocumentSourceMap } from '../../../documents/source-map.js'
import type { DocumentDraft } from '../../xml/patching/document-draft.js'
import type { ElementDraft } from '../../xml/patching/element-draft.js'
import type { XmiNames } from './names.js'
import type { InferredStyle } from './style.js'

/** The state that the patchers of one save share. */
export interface XmiPatchContext {
  readonly saver: Saver
  readonly revision: Revision
  readonly document: DocumentDraft
  readonly style: InferredStyle
  readonly names: XmiNames
}

/** An object whose element is being written. */
export interface XmiOwner {
  readonly object: EObject
  readonly layout: ClassLayout
  readonly draft: ElementDraft
  /** The loaded text that the object comes from. */
  readonly sourceMap: DocumentSourceMap | undefined
}

/** The name of a new element for a feature: that of the document's other such elements, which may be an alias. */
export function elementNameOf({ style }: XmiPatchContext, field: Field): string {
  const { entry, element } = style.exampleOf(field, field.codec ? 'data' : 'child') ?? {}
  const isExample = element && entry!.name === undefined && !element.name.includes(':')
  return isExample ? element.name : (field.feature.xmiName ?? field.name)
}
