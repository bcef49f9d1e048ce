// Leaves only opposites that name each other and that the runtime can keep consistent.

import * as structure from '../diagnostics/catalogue/structure.js'
import type { Report } from '../diagnostics/diagnostic.js'
import type { Hierarchy } from '../model/hierarchy.js'
import { attributeOf, erasureOf, featuresOf, fileOf, isMany, labelOf } from '../model/queries.js'
import type { Feature, ModelFile } from '../model/types.js'

export function settleOpposites(files: readonly ModelFile[], hierarchy: Hierarchy, report: Report): void {
  const references = files.flatMap(featuresOf).filter(({ kind }) => kind === 'reference')
  const declared = new Map(references.map((reference) => [reference, reference.opposite]))
  const leadsTo = (end: Feature, other: Feature) => {
    const type = erasureOf(end.type)
    return other.kind === 'reference' && type?.kind === 'class' && hierarchy.inherits(type, other.owner)
  }

  for (const reference of references) reference.opposite = undefined
  for (const [end, other] of declared) {
    if (!other || end.opposite || end.type?.broken || other.type?.broken) continue
    const [at, name, otherName] = [attributeOf(end, 'eOpposite'), labelOf(end), labelOf(other)]
    const rival = declared.get(other) ?? other.opposite
    if (!leadsTo(end, other)) report(at, structure.foreignOpposite(name, otherName))
    else if (rival && rival !== end) report(at, structure.mismatchedOpposite(name, otherName, labelOf(rival)))
    else if (end.containment && other.containment) report(at, structure.doubleContainment(name, otherName))
    else {
      // The code of another file must not depend on whether this one is imported too.
      const paired = leadsTo(other, end) && (rival !== undefined || fileOf(end) === fileOf(other))
      if (!rival) report(at, structure.oneSidedOpposite(name, otherName, paired))
      if (paired) [end.opposite, other.opposite] = [other, end]
    }
  }
  for (const reference of references) {
    settleEnd(reference, report)
    settleKeys(reference, hierarchy, report)
  }
}

function settleKeys(reference: Feature, hierarchy: Hierarchy, report: Report): void {
  const type = erasureOf(reference.type)
  reference.keys = reference.keys.filter((key) => {
    const fits = type?.kind === 'class' && hierarchy.inherits(type, key.owner)
    if (!fits && !reference.type?.broken)
      report(attributeOf(reference, 'eKeys'), structure.foreignKey(labelOf(reference), labelOf(key)))
    return fits
  })
}

function settleEnd(end: Feature, report: Report): void {
  const { opposite } = end
  const type = erasureOf(end.type)
  if (opposite && type && type !== opposite.owner)
    report(attributeOf(end, 'eOpposite'), structure.inheritedOpposite(labelOf(end), type.name, labelOf(opposite)))
  if (opposite === end) report(attributeOf(end, 'eOpposite'), structure.ownOpposite(labelOf(end)))
  if (opposite?.containment && end.upper !== 1) {
    report(attributeOf(end, 'upperBound'), structure.manyContainers(labelOf(end)))
    end.upper = 1
    end.lower = Math.min(end.lower, 1)
  }
  if (opposite && end.transient && !opposite.transient && opposite.resolveProxies && !opposite.containment)
    report(attributeOf(end, 'transient'), structure.transientOpposite(labelOf(end), labelOf(opposite)))
  if (!end.unique && (opposite || end.containment)) {
    if (isMany(end) || end.upper === -2) report(attributeOf(end, 'unique'), structure.notUnique(labelOf(end)))
    end.unique = true
  }
}
