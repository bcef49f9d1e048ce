import { duplicatesOf } from '../collections.js'
import * as names from '../diagnostics/catalogue/names.js'
import * as structure from '../diagnostics/catalogue/structure.js'
import type { Reporter } from '../diagnostics/diagnostic.js'
import type { Hierarchy } from '../model/hierarchy.js'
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
} from '../model/queries.js'
import type { ModelClass, ModelFeature, ModelFile, Typed } from '../model/types.js'
import { isFeatureMap } from '../model/value-kinds.js'
import { hasXmlMapping, xmlDetailOf } from '../schema/annotations.js'
import { patternsOf } from '../schema/patterns.js'
import { groupOf, isMapped } from '../schema/views.js'

export function checkClasses(file: ModelFile, report: Reporter): void {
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

export function checkFeatures(files: readonly ModelFile[], hierarchy: Hierarchy, report: Reporter): void {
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

export function checkXmlMapping(file: ModelFile, report: Reporter): void {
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
