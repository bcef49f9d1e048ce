import * as structure from '../diagnostics/catalogue/structure.js'
import type { Reporter } from '../diagnostics/diagnostic.js'
import type { Hierarchy } from '../model/hierarchy.js'
import {
  atAttribute,
  classesOf,
  erasureOf,
  featuresOf,
  fileOf,
  isMany,
  labelOf,
  modelElementsOf,
  selfAndSupertypesOf,
  superclassesOf,
} from '../model/queries.js'
import type { ModelClass, ModelFeature, ModelFile, Typed } from '../model/types.js'
import { isFeatureMap } from '../model/value-kinds.js'
import { hasXmlMapping, xmlDetailOf } from '../schema/annotations.js'
import { isMixed, mixedOf, textViewOf } from '../schema/views.js'

/** Gives each feature, operation and parameter valid bounds, and each feature the kind that its type calls for. */
export function normaliseTypedElements(file: ModelFile, report: Reporter): void {
  for (const part of modelElementsOf(file)) {
    if (!('upper' in part)) continue
    const label = part.kind === 'parameter' ? part.name : labelOf(part)
    fixBounds(part, label, report)
    if (part.kind === 'parameter') {
      if (!part.type) report(part.at, structure.missingType(label, 'any value'))
    } else if (part.kind !== 'operation') fixKind(part, report)
    else if (!part.type && part.upper !== 1) report(atAttribute(part, 'upperBound'), structure.repeatedVoid(label))
  }
}

function fixBounds(typed: Typed, label: string, report: Reporter): void {
  if (typed.lower < 0) {
    report(atAttribute(typed, 'lowerBound'), structure.invalidBound(label, 'lower', typed.lower, 0))
    typed.lower = 0
  }
  // EMF reads every such bound as single-valued.
  if (typed.upper === 0 || typed.upper < -2) {
    report(atAttribute(typed, 'upperBound'), structure.invalidBound(label, 'upper', typed.upper, 1))
    typed.upper = 1
  }
  if (typed.upper > 0 && typed.lower > typed.upper) {
    report(atAttribute(typed, 'lowerBound'), structure.crossedBounds(label, typed.lower, typed.upper))
    typed.lower = typed.upper
  }
}

function fixKind(feature: ModelFeature, report: Reporter): void {
  const isReference = feature.kind === 'reference'
  if (!feature.type)
    return report(feature.at, structure.missingType(labelOf(feature), isReference ? 'any object' : 'text'))
  // EMF makes a list of a feature map whatever its bounds.
  if (isFeatureMap(feature) && !isMany(feature)) feature.upper = -1
  const type = erasureOf(feature.type)
  if (!type || isReference === (type.kind === 'class')) return
  const problem = isReference ? structure.referenceToDataType : structure.attributeOfClass
  report(feature.type.at, problem(labelOf(feature), type.name))
  feature.kind = isReference ? 'attribute' : 'reference'
  feature.containment = false
  feature.opposite = undefined
}

export function pairOpposites(files: readonly ModelFile[], hierarchy: Hierarchy, report: Reporter): void {
  const references = files.flatMap(featuresOf).filter(({ kind }) => kind === 'reference')
  const declared = new Map(references.map((reference) => [reference, reference.opposite]))
  const leadsTo = (end: ModelFeature, other: ModelFeature) => {
    const type = erasureOf(end.type)
    return other.kind === 'reference' && type?.kind === 'class' && hierarchy.inherits(type, other.owner)
  }

  for (const reference of references) reference.opposite = undefined
  for (const [end, other] of declared) {
    if (!other || end.opposite || end.type?.broken || other.type?.broken) continue
    const [at, name, otherName] = [atAttribute(end, 'eOpposite'), labelOf(end), labelOf(other)]
    const othersOpposite = declared.get(other) ?? other.opposite
    if (!leadsTo(end, other)) report(at, structure.foreignOpposite(name, otherName))
    else if (othersOpposite && othersOpposite !== end)
      report(at, structure.mismatchedOpposite(name, otherName, labelOf(othersOpposite)))
    else if (end.containment && other.containment) report(at, structure.doubleContainment(name, otherName))
    else {
      // The code of another file must not depend on whether this one is imported too.
      const paired = leadsTo(other, end) && (othersOpposite !== undefined || fileOf(end) === fileOf(other))
      if (!othersOpposite) report(at, structure.oneSidedOpposite(name, otherName, paired))
      if (paired) [end.opposite, other.opposite] = [other, end]
    }
  }
  for (const reference of references) {
    fixEnd(reference, report)
    dropForeignKeys(reference, hierarchy, report)
  }
}

function dropForeignKeys(reference: ModelFeature, hierarchy: Hierarchy, report: Reporter): void {
  const type = erasureOf(reference.type)
  reference.keys = reference.keys.filter((key) => {
    const fits = type?.kind === 'class' && hierarchy.inherits(type, key.owner)
    if (!fits && !reference.type?.broken)
      report(atAttribute(reference, 'eKeys'), structure.foreignKey(labelOf(reference), labelOf(key)))
    return fits
  })
}

function fixEnd(end: ModelFeature, report: Reporter): void {
  const { opposite } = end
  const type = erasureOf(end.type)
  if (opposite && type && type !== opposite.owner)
    report(atAttribute(end, 'eOpposite'), structure.inheritedOpposite(labelOf(end), type.name, labelOf(opposite)))
  if (opposite === end) report(atAttribute(end, 'eOpposite'), structure.ownOpposite(labelOf(end)))
  if (opposite?.containment && end.upper !== 1) {
    report(atAttribute(end, 'upperBound'), structure.manyContainers(labelOf(end)))
    end.upper = 1
    end.lower = Math.min(end.lower, 1)
  }
  if (opposite && end.transient && !opposite.transient && opposite.resolveProxies && !opposite.containment)
    report(atAttribute(end, 'transient'), structure.transientOpposite(labelOf(end), labelOf(opposite)))
  if (!end.unique && (opposite || end.containment)) {
    if (isMany(end) || end.upper === -2) report(atAttribute(end, 'unique'), structure.notUnique(labelOf(end)))
    end.unique = true
  }
}

/** Makes sure that the text of mixed content is stored once, where a metamodel leaves that to hand-written Java. */
export function normaliseMixedContent(file: ModelFile): void {
  if (!hasXmlMapping(file)) return
  const classes = classesOf(file)
  for (const one of classes) {
    const view = textViewOf(one)
    // The feature map holds the text, so its view must not be saved as well.
    if (view) Object.assign(view, { transient: true })
  }
  for (const one of classes) if (xmlDetailOf(one, 'kind') === 'mixed' && !mixedOf(one)) pullUpMixedMap(one, classes)
}

/** A mixed class without a feature map would lose its text, so it takes over the map of its only subclass. */
function pullUpMixedMap(one: ModelClass, classes: readonly ModelClass[]): void {
  const [subclass, ...others] = classes.filter((other) => superclassesOf(other).includes(one))
  if (!subclass || others.length || one.features.length || !subclass.features.some(isMixed)) return
  if (selfAndSupertypesOf(subclass).length !== selfAndSupertypesOf(one).length + 1) return
  const view = textViewOf(subclass)
  const isMoved = (feature: ModelFeature) => isMixed(feature) || feature === view
  one.features = subclass.features.filter(isMoved).map((feature) => Object.assign(feature, { owner: one }))
  subclass.features = subclass.features.filter((feature) => feature.owner === subclass)
}
