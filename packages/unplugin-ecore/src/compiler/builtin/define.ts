// A short notation for the built-in metamodels. It makes the elements that an .ecore file would give.

import { ECORE_URI, EXTENDED_METADATA } from '../model/queries.js'
import type { ParsedElement } from '../read/xml.js'

type XmlAttributes = Record<string, string | number | boolean | undefined>

export const MANY = { upperBound: -1 }
export const REQUIRED = { lowerBound: 1 }
export const DERIVED = { derived: true, transient: true }
export const COMPUTED = { ...DERIVED, changeable: false }

export function element(
  name: string,
  kind: string,
  values: XmlAttributes,
  children: ParsedElement[] = [],
): ParsedElement {
  const attributes = new Map(
    Object.entries(values).flatMap(([key, value]) => (value === undefined ? [] : [[key, `${value}`] as const])),
  )
  const type = { name: kind, namespace: ECORE_URI }
  return { name, namespace: '', attributes, type, id: undefined, nil: false, children, text: '', offset: 0 }
}

const uriOf = (type: string) => (type.includes('#') ? type : `#//${type}`)

/** Adds the details of ExtendedMetaData. */
export function inXml(part: ParsedElement, details: Record<string, string>): ParsedElement {
  const entries = Object.entries(details).map(([key, value]) =>
    element('details', 'EStringToStringMapEntry', { key, value }),
  )
  const annotation = element('eAnnotations', 'EAnnotation', { source: EXTENDED_METADATA }, entries)
  return { ...part, children: [annotation, ...part.children] }
}

export function ePackage(name: string, nsURI: string, nsPrefix: string, classifiers: ParsedElement[]): ParsedElement {
  return element('EPackage', 'EPackage', { name, nsURI, nsPrefix }, classifiers)
}

export function eClass(
  name: string,
  supertype: string | undefined,
  members: ParsedElement[],
  values: XmlAttributes = {},
): ParsedElement {
  return element('eClassifiers', 'EClass', { name, eSuperTypes: supertype && uriOf(supertype), ...values }, members)
}

/** Defines data types, given lists of names by instance class. A name may have type parameters, as in `EMap<K,V>`. */
export function dataTypes(names: Record<string, string>, values: XmlAttributes = {}): ParsedElement[] {
  return Object.entries(names).flatMap(([instanceClassName, list]) =>
    list.split(/\s+/).map((declaration) => {
      const [name, ...parameters] = declaration.match(/\w+/g)!
      const children = parameters.map((parameter) => element('eTypeParameters', 'ETypeParameter', { name: parameter }))
      return element('eClassifiers', 'EDataType', { name, instanceClassName, ...values }, children)
    }),
  )
}

export function attribute(name: string, type: string, values: XmlAttributes = {}): ParsedElement {
  return element('eStructuralFeatures', 'EAttribute', { name, eType: uriOf(type), ...values })
}

export function reference(name: string, type: string, { opposite, ...values }: XmlAttributes = {}): ParsedElement {
  const eOpposite = opposite && `#//${type}/${opposite}`
  return element('eStructuralFeatures', 'EReference', { name, eType: uriOf(type), eOpposite, ...values })
}

export function contents(name: string, type: string, values: XmlAttributes = {}): ParsedElement {
  return reference(name, type, { containment: true, ...MANY, ...values })
}

export function container(name: string, type: string, opposite: string): ParsedElement {
  return reference(name, type, { opposite, transient: true, changeable: false })
}

/** Parameters are required, and so is the result unless its type ends in `?`. */
export function operation(name: string, result: string, parameters: Record<string, string> = {}): ParsedElement {
  const children = Object.entries(parameters).map(([name, type]) =>
    element('eParameters', 'EParameter', { name, eType: uriOf(type), ...REQUIRED }),
  )
  const values = { name, eType: uriOf(result.replace('?', '')), lowerBound: Number(!result.endsWith('?')) }
  return element('eOperations', 'EOperation', values, children)
}
