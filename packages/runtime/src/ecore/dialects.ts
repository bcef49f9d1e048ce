// Where `.ecore` files differ from the XMI of other models.

import type { EObject } from '../core/eobject.js'
import { isOfEcore, type ClassDialect } from '../documents/dialect.js'
import { escapeName } from '../documents/paths/key-predicates.js'
import { escapeUri } from '../common/uri.js'
import { valuesOf } from '../core/access.js'
import { isPlaceholder } from '../objects/placeholder.js'
import { EAnnotation, EClass, EClassifier, ENamedElement, EOperation, ETypedElement } from './ecore.generated.js'
import { classesAmong, exceptions, ownType, superTypes } from './generics.js'

/** The `instanceClassName` that loading has made from a classifier's `instanceTypeName`. */
const erasedNames = /* @__PURE__ */ new WeakMap<EClassifier, string>()

export const modelElementDialect: ClassDialect = { segments: (container) => segmentsOf(container) }

export const packageDialect: ClassDialect = { isMetamodel: true }

export const classifierDialect: ClassDialect = {
  loaded: (element) => fillIn(element),
  saved: {
    instanceClassName: (type: EClassifier) => savedNamesOf(type)[0],
    instanceTypeName: (type: EClassifier) => savedNamesOf(type)[1],
  },
}

export const classDialect: ClassDialect = {
  saved: {
    eSuperTypes: (type: EClass) => superTypes.plain(type),
    eGenericSuperTypes: (type: EClass) => superTypes.generic(type),
  },
}

export const typedElementDialect: ClassDialect = {
  loaded: (element) => fillIn(element),
  saved: {
    eType: (element: ETypedElement) => ownType.plain(element)[0],
    eGenericType: (element: ETypedElement) => ownType.generic(element)[0],
  },
}

export const operationDialect: ClassDialect = {
  saved: {
    eExceptions: (operation: EOperation) => exceptions.plain(operation),
    eGenericExceptions: (operation: EOperation) => exceptions.generic(operation),
  },
}

/** Gives the plain features what a file states only in their generic counterparts. */
function fillIn(element: EObject): void {
  if (element instanceof ETypedElement) {
    const types = ownType.mirror(element)
    if (types) element.eType = types[0]
  }
  if (element instanceof EOperation) {
    const types = exceptions.mirror(element)
    if (types) element.eExceptions = types
  }
  if (element instanceof EClass) {
    const types = superTypes.mirror(element)
    if (types) element.eSuperTypes = classesAmong(types)
  }
  if (element instanceof EClassifier && element.instanceTypeName && element.instanceClassName === undefined)
    erasedNames.set(element, (element.instanceClassName = erase(element.instanceTypeName)))
}

function erase(typeName: string): string {
  return typeName.replace(/<.*>/s, '').trim()
}

function instanceTypeOf(type: EClassifier): string | undefined {
  const { instanceClassName: className, instanceTypeName: typeName } = type
  if (typeName === undefined) return className
  return !className || className === erase(typeName) || className === erasedNames.get(type) ? typeName : className
}

/** Ecore's classes save one of the two. In a model's own subclasses, dynamic EMF keeps them apart. */
function savedNamesOf(type: EClassifier): [className: string | undefined, typeName: string | undefined] {
  const { instanceClassName: className, instanceTypeName: typeName } = type
  if (!isOfEcore(type)) return [className === erasedNames.get(type) ? undefined : className, typeName]
  const name = instanceTypeOf(type)
  return name?.includes('<') ? [undefined, name] : [name, undefined]
}

export function instanceClassOf(type: EClassifier): string | undefined {
  const typeName = instanceTypeOf(type)
  return typeName && erase(typeName)
}

/** Paths name elements, and annotations by their source. Repeated names are numbered: `name`, `name.1`. */
function segmentsOf(container: EObject): Map<EObject, string> {
  const segments = new Map<EObject, string>()
  const counts = new Map<string, number>()
  for (const feature of container.$$class.features)
    for (const child of feature.containment ? valuesOf<EObject>(container, feature) : []) {
      const stem = isPlaceholder(child) ? undefined : stemOf(child)
      if (stem === undefined) continue
      const count = counts.get(stem) ?? 0
      counts.set(stem, count + 1)
      // EMF would take the end of such a name for a count, unless a count follows.
      segments.set(child, count || /\.[+-]?\d+$/.test(stem) ? `${stem}.${count}` : stem)
    }
  return segments
}

function stemOf(child: EObject): string | undefined {
  if (child instanceof EAnnotation)
    return `%${child.source === undefined ? '%' : escapeUri(child.source, /[^!$&-.\d:;=@-Z_a-z~\x80-\uffff]/g)}%`
  if (!(child instanceof ENamedElement) || child.name === '' || child.name?.startsWith('@')) return undefined
  return child.name === undefined ? '%' : escapeName(child.name)
}
