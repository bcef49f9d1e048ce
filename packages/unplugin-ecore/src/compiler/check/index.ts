import { duplicatesOf } from '../collections.js'
import * as names from '../diagnostics/catalogue/names.js'
import * as structure from '../diagnostics/catalogue/structure.js'
import { quote, type Reporter } from '../diagnostics/diagnostic.js'
import { FORMERLY, formerNamesOf, ownDetailsOf } from '../model/annotations.js'
import { allFeaturesOf, type Hierarchy } from '../model/hierarchy.js'
import { identifierFor, isIdentifier } from '../model/identifiers.js'
import {
  atAttribute,
  classesOf,
  classifiersOf,
  detailOf,
  erasureOf,
  featuresOf,
  GEN_MODEL,
  isComputed,
  isContainer,
  isMany,
  labelOf,
  modelElementsOf,
  packagesOf,
} from '../model/queries.js'
import type { ModelClass, ModelElement, ModelFeature, ModelFile, ModelPackage, Named, Typed } from '../model/types.js'
import { isFeatureMap } from '../model/value-kinds.js'
import { groupOf, hasXmlMapping, isMapped, xmlDetailOf } from '../schema/annotations.js'
import { patternsOf } from '../schema/patterns.js'

/** Reports the problems that need no change to the model. */
export function check(files: readonly ModelFile[], hierarchy: Hierarchy, report: Reporter): void {
  for (const file of files.filter(({ builtIn }) => !builtIn)) {
    checkNames(file, report)
    checkFormerNames(file, hierarchy, report)
    checkClasses(file, report)
    checkXmlMapping(file, report)
  }
  checkFeatures(files, hierarchy, report)
}

// Names and URIs.

const isMalformedUri = (uri: string) => /^$|[\s"<>\\^`{|}]|#.*#|%(?![\da-f]{2})/i.test(uri)

function checkNames(file: ModelFile, report: Reporter): void {
  for (const part of modelElementsOf(file)) {
    checkIdentifier(part, report)
    checkAnnotations(part, report)
    if ('typeParameters' in part) checkDistinct('type parameter', part.typeParameters, part, report)
    if (part.kind === 'operation') checkDistinct('parameter', part.parameters, part, report)
    if (part.kind === 'package') checkPackage(part, report)
  }
  // A package with only data types is never named in a saved file, so its default URI may repeat.
  const withClasses = packagesOf(file).filter(
    ({ classifiers, name, nsURI }) => nsURI !== name || classifiers.some(({ kind }) => kind === 'class'),
  )
  for (const [repeat, first] of duplicatesOf(withClasses, ({ nsURI }) => nsURI))
    report(atAttribute(repeat, 'nsURI'), names.duplicateUri(repeat.nsURI, first.name))
}

/** Only classifiers must be identifiers. Features, operations and literals can be quoted. */
function checkIdentifier(part: ModelElement, report: Reporter): void {
  if ('package' in part && !isIdentifier(part.name))
    report(atAttribute(part, 'name'), names.malformedName(part.name, quote(identifierFor(part.name))))
}

function checkAnnotations({ annotations }: Named, report: Reporter): void {
  for (const annotation of annotations) {
    if (annotation.source !== undefined && isMalformedUri(annotation.source))
      report(atAttribute(annotation, 'source'), names.malformedUri(annotation.source))
    for (const [{ at, key }] of duplicatesOf(annotation.details, (detail) => detail.key))
      report(at, names.duplicateDetail(key))
  }
}

function checkPackage(one: ModelPackage, report: Reporter): void {
  if (one.nsURI !== one.name && isMalformedUri(one.nsURI))
    report(atAttribute(one, 'nsURI'), names.malformedUri(one.nsURI))
  checkDistinct('subpackage', one.subpackages, one, report)
  const classes = one.classifiers.filter(({ kind }) => kind === 'class')
  for (const [repeat] of duplicatesOf(classes, ({ name }) => name))
    report(atAttribute(repeat, 'name'), names.duplicateClass(repeat.name, one.name))
  const oneClassEach = [...new Map(classes.map((first) => [first.name, first])).values()]
  checkDistinct('classifier', [...oneClassEach, ...one.classifiers.filter(({ kind }) => kind !== 'class')], one, report)
}

function checkDistinct(kind: string, parts: readonly Named[], owner: Named, report: Reporter): void {
  for (const [repeat] of duplicatesOf(parts, ({ name }) => name))
    report(atAttribute(repeat, 'name'), names.duplicateName(kind, repeat.name, owner.name))
}

/** Reports former names without effect: loading prefers a current name, and then the first element that had it. */
function checkFormerNames(file: ModelFile, hierarchy: Hierarchy, report: Reporter): void {
  for (const part of modelElementsOf(file)) {
    const details = ownDetailsOf(part)
    for (const { at, key } of details) if (key !== FORMERLY) report(at, names.unknownDetail(key))
    const { at } = details.find(({ key }) => key === FORMERLY) ?? {}
    if (!at) continue
    for (const name of formerNamesOf(part))
      for (const siblings of namespacesOf(part, file, hierarchy)) {
        const meant =
          siblings.find((sibling) => currentNamesOf(sibling).includes(name)) ??
          siblings.find((sibling) => formerNamesOf(sibling).includes(name))
        if (!meant || meant === part) continue
        report(at, names.takenFormerName(name, 'key' in meant ? labelOf(meant) : meant.name))
        break
      }
  }
}

/** The groups of elements in which a loader looks this one up by name. */
function namespacesOf(part: ModelElement, file: ModelFile, hierarchy: Hierarchy): ModelElement[][] {
  switch (part.kind) {
    case 'package':
      return [packagesOf(file)]
    case 'class':
      return [part.package.classifiers.filter(({ kind }) => kind === 'class')]
    case 'literal':
      return classifiersOf(file).flatMap((one) =>
        one.kind === 'enum' && one.literals.includes(part) ? [one.literals] : [],
      )
    case 'attribute':
    case 'reference':
      // A computed feature may keep the former name alive for programs.
      return hierarchy
        .subclassesOf([part.owner], 1)
        .map((subclass) => allFeaturesOf(subclass).filter((one) => !isComputed(one)))
    default:
      return []
  }
}

function currentNamesOf(part: ModelElement): string[] {
  if (part.kind === 'package') return [part.nsURI]
  return part.kind === 'literal' ? [part.name, part.literal] : [part.name]
}

// Classes, operations and features.

function checkClasses(file: ModelFile, report: Reporter): void {
  for (const one of classesOf(file)) {
    if (one.interface && !one.abstract) report(atAttribute(one, 'interface'), structure.concreteInterface(one.name))
    if (one.operations.length) checkOperations(one, report)
  }
}

function checkOperations({ name, operations, features }: ModelClass, report: Reporter): void {
  const signatures = new Map(
    operations.map((operation) => [operation, signatureOf(operation.name, operation.parameters)]),
  )
  for (const [repeat] of duplicatesOf(operations, (operation) => signatures.get(operation)))
    report(repeat.at, names.duplicateOperation(repeat.name, name))

  const accessors = new Map(
    features.flatMap((feature) => javaAccessorsOf(feature).map((signature) => [signature, feature])),
  )
  for (const [operation, signature] of signatures) {
    const feature = accessors.get(signature)
    if (feature && detailOf(operation, GEN_MODEL, 'suppressedVisibility') !== 'true')
      report(operation.at, names.accessorOperation(operation.name, feature.name))
  }
}

/** The signature in Java, with generics erased. */
function signatureOf(name: string, parameters: readonly Typed[]): string {
  const erase = (parameter: Typed) => {
    const type = erasureOf(parameter.type)
    return [type?.instanceClass ?? (type && `${type.package.nsURI}#${type.name}`), isMany(parameter)]
  }
  return JSON.stringify([name, parameters.map(erase)])
}

function javaAccessorsOf(feature: ModelFeature): string[] {
  const name = feature.name.charAt(0).toUpperCase() + feature.name.slice(1)
  const isFlag = erasureOf(feature.type)?.instanceClass === 'boolean' && !isMany(feature)
  const accessors = {
    Get: signatureOf(`${isFlag ? 'is' : 'get'}${name}`, []),
    Set: feature.changeable && !isMany(feature) && signatureOf(`set${name}`, [feature]),
    IsSet: feature.unsettable && signatureOf(`isSet${name}`, []),
    Unset: feature.unsettable && feature.changeable && signatureOf(`unset${name}`, []),
  }
  return Object.entries(accessors).flatMap(([kind, signature]) =>
    signature && detailOf(feature, GEN_MODEL, `suppressed${kind}Visibility`) !== 'true' ? signature : [],
  )
}

function checkFeatures(files: readonly ModelFile[], hierarchy: Hierarchy, report: Reporter): void {
  const all = hierarchy.classes.flatMap(({ features }) => features)
  for (const [subclass, [first, second]] of hierarchy.joinPointsOf(all.filter(({ id }) => id)))
    report(
      second!.owner === subclass ? atAttribute(second!, 'iD') : subclass.at,
      structure.severalIds(subclass.name, labelOf(first!), labelOf(second!)),
    )

  const requiredContainers = new Map<ModelClass, ModelFeature>()
  for (const feature of all)
    if (isContainer(feature) && feature.lower > 0)
      for (const subclass of hierarchy.subclassesOf([feature.owner], 1)) requiredContainers.set(subclass, feature)

  for (const features of files.map(featuresOf)) {
    for (const feature of features) checkSerializable(feature, report)
    checkFeatureMaps(features, report)
    checkContainments(features, requiredContainers, report)
  }
}

function checkSerializable(feature: ModelFeature, report: Reporter): void {
  const type = erasureOf(feature.type)
  if (type?.kind === 'dataType' && !type.serializable && !type.custom && !feature.transient && !isFeatureMap(feature))
    report(feature.at, structure.unsavedType(labelOf(feature), type.name))
}

/** Without ExtendedMetaData, the members of a feature map are unknown. A file gets one warning. */
function checkFeatureMaps(features: ModelFeature[], report: Reporter): void {
  const [first, ...others] = features.filter(
    (feature) => isFeatureMap(feature) && !isComputed(feature) && !isMapped(feature),
  )
  if (first) report(first.at, structure.featureMap(labelOf(first), others.length))
}

/** Published models have dozens of these conflicts and still work, so a file gets one warning. */
function checkContainments(
  features: ModelFeature[],
  requiredContainers: Map<ModelClass, ModelFeature>,
  report: Reporter,
): void {
  const [first, ...others] = features.flatMap((feature) => {
    const required =
      feature.containment && !feature.derived && requiredContainers.get(erasureOf(feature.type) as ModelClass)
    return required && required !== feature.opposite ? [{ feature, required }] : []
  })
  if (!first) return
  report(first.feature.at, structure.containedElsewhere(labelOf(first.feature), labelOf(first.required), others.length))
}

function checkXmlMapping(file: ModelFile, report: Reporter): void {
  if (!hasXmlMapping(file)) return
  for (const feature of featuresOf(file)) {
    const group = xmlDetailOf(feature, 'group')
    if (group !== undefined && isComputed(feature) && !groupOf(feature))
      report(feature.at, structure.unknownGroup(labelOf(feature), group))
  }
  for (const type of classifiersOf(file))
    for (const { written, expression } of patternsOf(type))
      if (expression === undefined) report(type.at, structure.unreadPattern(type.name, written))
}
