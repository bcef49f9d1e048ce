import { reachable } from '../collections.js'
import type { SourceLocation } from '../diagnostics/diagnostic.js'
import type {
  AnnotationDetail,
  Classifier,
  GenericType,
  ModelClass,
  ModelElement,
  ModelFeature,
  ModelFile,
  ModelOperation,
  ModelPackage,
  Named,
  Typed,
} from './types.js'

export const XML_TYPE_URI = 'http://www.eclipse.org/emf/2003/XMLType'
export const XML_NAMESPACE_URI = 'http://www.w3.org/XML/1998/namespace'

export const ECORE_URI = 'http://www.eclipse.org/emf/2002/Ecore'
export const EXTENDED_METADATA = 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData'
export const GEN_MODEL = 'http://www.eclipse.org/emf/2002/GenModel'

export function packagesOf(file: ModelFile): ModelPackage[] {
  const withSubpackages = (one: ModelPackage): ModelPackage[] => [one, ...one.subpackages.flatMap(withSubpackages)]
  return file.packages.flatMap(withSubpackages)
}

export function classifiersOf(file: ModelFile): Classifier[] {
  return packagesOf(file).flatMap(({ classifiers }) => classifiers)
}

export function classesOf(file: ModelFile): ModelClass[] {
  return classifiersOf(file).filter((classifier) => classifier.kind === 'class')
}

export function featuresOf(file: ModelFile): ModelFeature[] {
  return classesOf(file).flatMap(({ features }) => features)
}

export function modelElementsOf(file: ModelFile): ModelElement[] {
  const ofOperation = (operation: ModelOperation) => [operation, ...operation.typeParameters, ...operation.parameters]
  const ofClassifier = (classifier: Classifier): ModelElement[] => [
    classifier,
    ...classifier.typeParameters,
    ...(classifier.kind === 'enum' ? classifier.literals : []),
    ...(classifier.kind === 'class' ? [...classifier.features, ...classifier.operations.flatMap(ofOperation)] : []),
  ]
  return [...packagesOf(file), ...classifiersOf(file).flatMap(ofClassifier)]
}

/** The file and all files that it refers to, directly or not. */
export function reachedFrom(file: ModelFile): Set<ModelFile> {
  return reachable([file], ({ references }) => references)
}

export function fileOf(part: Classifier | ModelFeature | ModelOperation): ModelFile {
  return ('owner' in part ? part.owner : part).package.file
}

export function classOf(type: GenericType | undefined): ModelClass | undefined {
  return type?.classifier?.kind === 'class' ? type.classifier : undefined
}

export function superclassesOf({ supertypes }: ModelClass): ModelClass[] {
  return supertypes.flatMap((type) => classOf(type) ?? [])
}

/** The class and its supertypes, the nearest first. Unlike `ancestryOf` it keeps no cache, so `normalise` can use it. */
export function selfAndSupertypesOf(one: ModelClass): ModelClass[] {
  return [...reachable([one], superclassesOf)]
}

export function featuresNearestFirst(one: ModelClass): ModelFeature[] {
  return selfAndSupertypesOf(one).flatMap(({ features }) => features)
}

/** The classifier that remains of a type once generics are erased. Undefined means any type. */
export function erasureOf(type: GenericType | undefined): Classifier | undefined {
  while (type && !type.classifier) type = type.parameter ? type.parameter.bounds[0] : type.upper
  return type?.classifier
}

/** Ecore's `EObject`, which every class inherits from, whether it is the built-in one or that of a copy of Ecore. */
export function isEObject(classifier: Classifier | undefined): boolean {
  return classifier?.name === 'EObject' && classifier.package.nsURI === ECORE_URI
}

/** The `EObject` that the runtime defines, so that no class is generated for it. */
export function isBuiltInEObject(classifier: Classifier): boolean {
  return isEObject(classifier) && !!fileOf(classifier).builtIn
}

export function isMany({ upper }: Typed): boolean {
  return upper > 1 || upper === -1
}

export function isComputed(feature: ModelFeature): boolean {
  const { derived, transient, opposite = feature } = feature
  return derived && transient && opposite.derived && opposite.transient
}

export function isContainer(feature: ModelFeature): boolean {
  return feature.opposite?.containment ?? false
}

/** Whether the class's constructor requires a value for the feature. */
export function isRequired(feature: ModelFeature): boolean {
  return feature.lower > 0 && !isMany(feature) && !isComputed(feature) && !feature.default && !feature.opposite
}

export function labelOf({ owner, name }: ModelFeature | ModelOperation): string {
  return `${owner.name}.${name}`
}

export function findDetail({ annotations }: Named, source: string, key: string): AnnotationDetail | undefined {
  return annotations.find((annotation) => annotation.source === source)?.details.find((detail) => detail.key === key)
}

export function detailOf(part: Named, source: string, key: string): string | undefined {
  return findDetail(part, source, key)?.value
}

/** The location of one XML attribute of an element's start tag. */
export function atAttribute({ at }: { at: SourceLocation }, attribute: string): SourceLocation {
  return { ...at, attribute }
}
