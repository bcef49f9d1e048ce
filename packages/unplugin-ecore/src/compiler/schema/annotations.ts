// Reads ExtendedMetaData as EMF does.

import { memoized } from '../collections.js'
import { classesOf, detailOf, EXTENDED_METADATA, modelElementsOf } from '../model/queries.js'
import type { Classifier, ModelClass, ModelFeature, ModelFile, ModelPackage, Named } from '../model/types.js'

export function xmlDetailOf(part: Named, key: string): string | undefined {
  return detailOf(part, EXTENDED_METADATA, key)
}

function isAnnotated({ annotations }: Named): boolean {
  return annotations.some(({ source }) => source === EXTENDED_METADATA)
}

/** Whether the file maps its documents to XML. Annotations on data types alone, as Ecore has them, do not count. */
export const hasXmlMapping = memoized(
  (file: ModelFile) =>
    file.builtIn !== 'ecore' &&
    modelElementsOf(file).some((part) => part.kind !== 'dataType' && part.kind !== 'enum' && isAnnotated(part)),
)

/** The package's XML namespace, or '' if it has none. */
export function namespaceOfPackage(one: ModelPackage): string {
  return xmlDetailOf(one, 'qualified') === 'false' ? '' : (one.dialect.xml?.namespace ?? one.nsURI)
}

export function namespaceOf(feature: ModelFeature): string {
  const stated = xmlDetailOf(feature, 'namespace') ?? ''
  return stated === '##targetNamespace' ? namespaceOfPackage(feature.owner.package) : stated
}

export function xmlNameOf(part: ModelFeature | Classifier): string {
  return xmlDetailOf(part, 'name') ?? part.name
}

export function qualifiedNameOf(feature: ModelFeature): string {
  return `{${namespaceOf(feature)}}${xmlNameOf(feature)}`
}

/** Splits `uri#name`. A bare name is in the namespace of `owner`. */
export function splitReference(reference: string, owner: ModelPackage): [namespace: string, name: string] {
  const hash = reference.lastIndexOf('#')
  return hash < 0 ? [namespaceOfPackage(owner), reference] : [reference.slice(0, hash), reference.slice(hash + 1)]
}

export function isDocumentRoot(one: ModelClass): boolean {
  return xmlDetailOf(one, 'name') === ''
}

export function isGlobal(feature: ModelFeature): boolean {
  return isDocumentRoot(feature.owner) && ['element', 'attribute'].includes(xmlDetailOf(feature, 'kind') ?? '')
}

export const globalElementsOf = memoized((file: ModelFile) =>
  classesOf(file)
    .filter(isDocumentRoot)
    .flatMap(({ features }) => features.filter((feature) => xmlDetailOf(feature, 'kind') === 'element')),
)

/** The namespaces that a wildcard allows, with `!` before an excluded one. Undefined if it allows all. */
export function wildcardsOf(feature: ModelFeature): string[] | undefined {
  const own = namespaceOfPackage(feature.owner.package)
  const words: string[] = xmlDetailOf(feature, 'wildcards')?.match(/\S+/g) ?? []
  if (!words.length || words.includes('##any')) return undefined
  const meanings: Record<string, string> = { '##other': `!${own}`, '##local': '', '##targetNamespace': own }
  return words.map((word) => (Object.hasOwn(meanings, word) ? meanings[word]! : word.replace(/^!##/, '!')))
}
