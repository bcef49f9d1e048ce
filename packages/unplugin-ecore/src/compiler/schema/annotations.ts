// Reads ExtendedMetaData as EMF does.

import { addIfNew, append, memoized } from '../collections.js'
import {
  classesOf,
  classOf,
  detailOf,
  EXTENDED_METADATA,
  featuresNearestFirst,
  featuresOf,
  fileOf,
  isComputed,
  isEObject,
  isMany,
  modelElementsOf,
  reachedFrom,
} from '../model/queries.js'
import type { Classifier, ModelClass, ModelFeature, ModelFile, ModelPackage, Named } from '../model/types.js'
import { isFeatureMap, kindOf } from '../model/value-kinds.js'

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

function qualifiedNameOf(feature: ModelFeature): string {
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

// Finds the features that are views of a feature map, and the members of substitution groups.

export function isMixed(feature: ModelFeature): boolean {
  return isFeatureMap(feature) && !isComputed(feature) && xmlDetailOf(feature, 'name') === ':mixed'
}

export function mixedOf(one: ModelClass): ModelFeature | undefined {
  return featuresNearestFirst(one).find(isMixed)
}

/** The feature that exposes the text of mixed content: the class's only derived string without an annotation. */
export function textViewOf(one: ModelClass): ModelFeature | undefined {
  const candidates = one.features.filter(
    (feature) =>
      feature.derived &&
      feature.volatile &&
      feature.changeable &&
      !isMany(feature) &&
      feature.type?.classifier?.kind === 'dataType' &&
      kindOf(feature.type.classifier) === 'string' &&
      feature.annotations.every(({ source }) => !/ExtendedMetaData|OCL/.test(source ?? '')),
  )
  return candidates.length === 1 && mixedOf(one) ? candidates[0] : undefined
}

export function isTextView(feature: ModelFeature): boolean {
  return feature.derived && textViewOf(feature.owner) === feature
}

/** The feature that the detail `group` names. In BPMN it names the head of a substitution group, and no feature map. */
function namedGroupOf(feature: ModelFeature): ModelFeature | undefined {
  const reference = xmlDetailOf(feature, 'group')
  if (reference === undefined) return undefined
  const [namespace, name] = splitReference(reference, feature.owner.package)
  const namesakes = featuresNearestFirst(feature.owner).filter((other) => xmlNameOf(other) === name)
  const candidates = [...namesakes.filter(isFeatureMap), ...namesakes]
  return candidates.find((other) => namespaceOf(other) === namespace) ?? candidates[0]
}

function parentOf(feature: ModelFeature): ModelFeature | undefined {
  if (!isComputed(feature) || !hasXmlMapping(fileOf(feature))) return undefined
  if (!xmlDetailOf(feature, 'kind') && !xmlDetailOf(feature, 'group') && !isTextView(feature)) return undefined
  const group = namedGroupOf(feature)
  return group && isFeatureMap(group) ? group : mixedOf(feature.owner)
}

/** The feature map that a view is a part of. Undefined unless the chain of groups ends in a stored map. */
export const groupOf = memoized((feature: ModelFeature): ModelFeature | undefined => {
  const passed = new Set<ModelFeature>()
  let at: ModelFeature | undefined = feature
  for (; at && isComputed(at) && !passed.has(at); at = parentOf(at)) passed.add(at)
  return at && passed.size && !isComputed(at) ? parentOf(feature) : undefined
})

/** Whether the feature's values are feature map entries: it is a stored feature map, or a view of one. */
export function isMapped(feature: ModelFeature): boolean {
  if (!hasXmlMapping(fileOf(feature))) return false
  return isComputed(feature) ? !!groupOf(feature) : isFeatureMap(feature)
}

/** Whether the file has an element wildcard, or an element of any type. */
export function holdsUndeclaredContent(file: ModelFile): boolean {
  const isOpen = (feature: ModelFeature) =>
    xmlDetailOf(feature, 'kind') === 'elementWildcard'
      ? !isMixed(feature)
      : xmlDetailOf(feature, 'kind') === 'element' && feature.containment && isEObject(classOf(feature.type))
  return !file.builtIn && featuresOf(file).some(isOpen)
}

const globalsInReach = memoized(
  (file: ModelFile) =>
    new Map([...reachedFrom(file)].flatMap(globalElementsOf).map((element) => [qualifiedNameOf(element), element])),
)

/** The qualified names of the heads of a global element's substitution groups, the nearest first. */
export const headsOf = memoized((element: ModelFeature): string[] => {
  const heads = new Set<string>()
  for (let at: ModelFeature | undefined = element; at;) {
    const affiliation = xmlDetailOf(at, 'affiliation')
    if (affiliation === undefined) break
    const [namespace, name] = splitReference(affiliation, at.owner.package)
    if (!addIfNew(heads, `{${namespace}}${name}`)) break
    at = globalsInReach(fileOf(element)).get(`{${namespace}}${name}`)
  }
  return [...heads]
})

/** Whether the feature is the head of a substitution group. */
export function isHead(feature: ModelFeature): boolean {
  if (xmlDetailOf(feature, 'kind') !== 'element' || isDocumentRoot(feature.owner)) return false
  const group = xmlDetailOf(feature, 'group')
  if (group === undefined) return false
  const named = namedGroupOf(feature)
  return !named || !isFeatureMap(named) || /:group(_?\d+)?$/.test(group)
}

/** EMF's schema importer marks an abstract element by making it unchangeable. */
export function isAbstractElement(feature: ModelFeature): boolean {
  return xmlDetailOf(feature, 'kind') === 'element' && isComputed(feature) && !feature.changeable
}

const substitutesByHead = memoized((file: ModelFile) => {
  const byHead = new Map<string, ModelFeature[]>()
  for (const element of globalElementsOf(file))
    if (!isAbstractElement(element)) for (const head of headsOf(element)) append(byHead, head, element)
  return byHead
})

/** The members of a view's substitution group that are declared in the same file. */
export function substitutesOf(view: ModelFeature): ModelFeature[] {
  if (!isHead(view) || !groupOf(view)) return []
  return substitutesByHead(fileOf(view)).get(qualifiedNameOf(view)) ?? []
}
