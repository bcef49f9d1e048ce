import type { IndexedReference, SourceIndex } from '../source-index.js'
import type { EObject } from '../../core/eobject.js'
import type { ClassLayout, Field } from '../class-layout.js'
import type { Problem } from '../../common/errors.js'
import type { LinkState } from '../link-state.js'
import type { DocumentIds } from '../paths/fragment-resolver.js'
import type { Resource } from '../resource.js'
import type { SourceText } from '../../common/text/source.js'

/** A reference as a file has it, to be resolved when all objects exist. */
export interface ForwardReference extends IndexedReference {
  readonly owner: EObject
  /** Set by a reader for a reference that others contradict. It is not resolved. */
  isDropped?: boolean
  /** The entry of a feature map that is to have the target. */
  readonly entry: { value: unknown } | undefined
  /** The class that the file states for the target. */
  readonly layout: ClassLayout | undefined
  /** Keeps the place of a child that is referred to among the children that are written in place. */
  readonly gap: EObject | undefined
}

/** What loading hands to linking: all objects of a document, and its references still as text. */
export interface UnlinkedDocument {
  readonly source: SourceText
  readonly resource: Resource
  readonly links: LinkState
  readonly index: SourceIndex
  readonly roots: readonly EObject[]
  readonly forwardReferences: readonly ForwardReference[]
  readonly ids: DocumentIds
  /** Stand-ins for objects that could not be read. They keep the positions of their siblings right for paths. */
  readonly gaps: ReadonlySet<EObject>
  report(code: Problem['code'], message: string, offset: number, name?: string): undefined
  /** Lists a problem that does not fail the load. */
  warn(code: Problem['code'], message: string, offset: number, name?: string): void
  /** The class that a reference is declared with. */
  declaredClass(field: Field, offset: number): ClassLayout | undefined
  /** Whether the class can be that of a value of the reference. Reports it if not. */
  accepts(field: Field, layout: ClassLayout, offset: number, name?: string): boolean
}
