// Writes small metamodels in a test: `ecore(eClass('A', attribute('name'), reference('next', 'A')))`.
// An argument is a child element if it is a string, and a set of XML attributes if it is an object.

export const ECORE = 'http://www.eclipse.org/emf/2002/Ecore'
export const NAMESPACES = {
  'xmi:version': '2.0',
  'xmlns:xmi': 'http://www.omg.org/XMI',
  'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
  'xmlns:ecore': ECORE,
}

const escape = (value) => String(value).replace(/[&<>"\n\r\t]/g, (char) => `&#${char.charCodeAt(0)};`)

/** Each element gets a line of its own. */
export function element(tag, ...content) {
  const values = Object.assign({}, ...content.filter((item) => typeof item === 'object'))
  const attributes = Object.entries(values).flatMap(([name, value]) =>
    value === undefined ? [] : ` ${name}="${escape(value)}"`,
  )
  const children = content.filter((item) => typeof item === 'string')
  return `<${tag}${attributes.join('')}${children.length ? `>\n${children.join('\n')}\n</${tag}>` : '/>'}`
}

/** `EString` is Ecore's, `A` is of this file, and what has a `#` stays as it is. */
export const typeUri = (type) =>
  type.includes('#') ? type : /^E[A-Z][a-zA-Z]/.test(type) ? `${ECORE}#//${type}` : `#//${type}`

/** Eclipse needs the kind of a type of another file. Of Ecore's and XML's, tests use data types unless named here. */
export function kindedUri(type) {
  const uri = typeUri(type)
  const isDataType =
    uri.startsWith('http://www.eclipse.org/emf/') &&
    !/\/\/E(Object|Class|Package|\w+Element|\w+MapEntry)$/.test(uri.replace('EFeatureMapEntry', ''))
  return /^#|\s/.test(uri) ? uri : `ecore:${isDataType ? 'EDataType' : 'EClass'} ${uri}`
}

export const ecore = (...content) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n${element('ecore:EPackage', NAMESPACES, { name: 'model', nsURI: 'urn:model', nsPrefix: 'model' }, ...content)}\n`
export const subpackage = (name, ...content) =>
  element('eSubpackages', { name, nsURI: `urn:${encodeURIComponent(name)}`, nsPrefix: 'sub' }, ...content)

export const eClass = (name, ...content) => element('eClassifiers', { 'xsi:type': 'ecore:EClass', name }, ...content)
export const extending = (...types) => ({ eSuperTypes: types.map(typeUri).join(' ') })
export const dataType = (name, instanceClassName, ...content) =>
  element('eClassifiers', { 'xsi:type': 'ecore:EDataType', name, instanceClassName }, ...content)

/** A literal is a name or a set of XML attributes. */
export const eEnum = (name, ...literals) =>
  element(
    'eClassifiers',
    { 'xsi:type': 'ecore:EEnum', name },
    ...literals.map((literal, value) =>
      element('eLiterals', { value }, typeof literal === 'string' ? { name: literal } : literal),
    ),
  )

/** A type of `null` leaves `eType` out. */
const typed = (tag, kind, name, type, content) =>
  element(tag, { 'xsi:type': kind, name, eType: type === null ? undefined : kindedUri(type) }, ...content)
export const attribute = (name, type = 'EString', ...content) =>
  typed('eStructuralFeatures', 'ecore:EAttribute', name, type, content)
export const reference = (name, type, ...content) =>
  typed('eStructuralFeatures', 'ecore:EReference', name, type, content)
export const operation = (name, type = null, ...content) => typed('eOperations', undefined, name, type, content)
export const parameter = (name, type = 'EString', ...content) => typed('eParameters', undefined, name, type, content)

export const many = { upperBound: -1 }
export const required = { lowerBound: 1 }
export const containment = { containment: true }
export const computed = { derived: true, transient: true, volatile: true }
export const opposite = (path) => ({ eOpposite: path.includes('#') ? path : `#//${path}` })

export const annotation = (source, details) =>
  element(
    'eAnnotations',
    { source },
    ...Object.entries(details).map(([key, value]) => element('details', { key, value })),
  )
export const documentation = (text) => annotation('http://www.eclipse.org/emf/2002/GenModel', { documentation: text })
