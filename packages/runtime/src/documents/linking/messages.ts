import type { EObject } from '../../core/eobject.js'
import { labelOf } from '../../core/labels.js'
import type { ClassLayout, Field } from '../class-layout.js'
import { quote } from '../../common/errors.js'
import { linkStateOf } from '../link-state.js'
import type { Resource } from '../resource.js'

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
