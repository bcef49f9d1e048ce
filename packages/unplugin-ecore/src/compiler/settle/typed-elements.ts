import * as structure from '../diagnostics/catalogue/structure.js'
import type { Report } from '../diagnostics/diagnostic.js'
import { attributeOf, erasureOf, isMany, labelOf, partsOf } from '../model/queries.js'
import type { Feature, ModelFile, Typed } from '../model/types.js'
import { isFeatureMap } from '../model/value-kinds.js'

/** Gives each feature, operation and parameter valid bounds, and each feature the kind that its type calls for. */
export function settleTypedElements(file: ModelFile, report: Report): void {
  for (const part of partsOf(file)) {
    if (!('upper' in part)) continue
    const label = part.kind === 'parameter' ? part.name : labelOf(part)
    settleBounds(part, label, report)
    if (part.kind === 'parameter') {
      if (!part.type) report(part.at, structure.missingType(label, 'any value'))
    } else if (part.kind !== 'operation') settleKind(part, report)
    else if (!part.type && part.upper !== 1) report(attributeOf(part, 'upperBound'), structure.repeatedVoid(label))
  }
}

function settleBounds(typed: Typed, label: string, report: Report): void {
  if (typed.lower < 0) {
    report(attributeOf(typed, 'lowerBound'), structure.invalidBound(label, 'lower', typed.lower, 0))
    typed.lower = 0
  }
  // EMF reads every such bound as single-valued.
  if (typed.upper === 0 || typed.upper < -2) {
    report(attributeOf(typed, 'upperBound'), structure.invalidBound(label, 'upper', typed.upper, 1))
    typed.upper = 1
  }
  if (typed.upper > 0 && typed.lower > typed.upper) {
    report(attributeOf(typed, 'lowerBound'), structure.crossedBounds(label, typed.lower, typed.upper))
    typed.lower = typed.upper
  }
}

function settleKind(feature: Feature, report: Report): void {
  const isReference = feature.kind === 'reference'
  if (!feature.type)
    return report(feature.at, structure.missingType(labelOf(feature), isReference ? 'any object' : 'text'))
  // EMF makes a list of a feature map whatever its bounds.
  if (isFeatureMap(feature) && !isMany(feature)) feature.upper = -1
  const type = erasureOf(feature.type)
  if (!type || isReference === (type.kind === 'class')) return
  report(
    feature.type.at,
    (isReference ? structure.referenceToDataType : structure.attributeOfClass)(labelOf(feature), type.name),
  )
  feature.kind = isReference ? 'attribute' : 'reference'
  feature.containment = false
  feature.opposite = undefined
}
