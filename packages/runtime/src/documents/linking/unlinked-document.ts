import type { Problem } from '../../common/errors.js'
import { quote } from '../../common/errors.js'
import type { SourceText } from '../../common/text/source.js'
import type { EObject } from '../../core/eobject.js'
import { labelOf } from '../../core/labels.js'
import type { ClassLayout, Field } from '../class-layout.js'
import type { LinkState } from '../link-state.js'
import { linkStateOf } from '../link-state.js'
import type { DocumentIds } from '../paths/fragment-resolver.js'
import type { Resource } from '../resource.js'
import type { IndexedReference, SourceIndex } from '../source-index.js'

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

export function wrongClass(field: Field, layout: ClassLayout): string {
  const { target } = field.feature
  const { name, package: owner } = layout.descriptor
  return `${field.label} takes objects of class ${target}, not ${name}${name === target ? ` of the package ${owner.name}` : ''}`
}

export function conflict(field: Field, target: EObject, rival: EObject): string {
  const { containment, opposite } = field.feature
  const claim = containment ? 'which is already contained in' : `whose ${opposite} is another object,`
  return `${field.label} refers to ${labelOf(target)}, ${claim} ${labelOf(rival)}`
}

/** A target that is not found may still be in the file, within a part that could not be loaded. */
export function notFound(field: Field, href: string, document: Resource): string {
  const place = linkStateOf(document).isPartial ? 'among what could be loaded' : 'in the document'
  return `${field.label} refers to ${quote(href)}, which is not ${place}`
}

export function repeatedId(field: Field, href: string): string {
  return `${field.label} refers to ${quote(href)}, but several objects have that ID`
}
