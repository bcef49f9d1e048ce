import * as names from '../diagnostics/catalogue/names.js'
import type { Report } from '../diagnostics/diagnostic.js'
import { allFeaturesOf } from '../model/ancestry.js'
import { FORMERLY, formerNamesOf, ownDetailsOf } from '../model/former-names.js'
import type { Hierarchy } from '../model/hierarchy.js'
import { classifiersOf, isComputed, labelOf, packagesOf, partsOf } from '../model/queries.js'
import type { ModelFile, Part } from '../model/types.js'

/** A name in a file means the part that has it now, and else the first that had it. */
export function checkFormerNames(file: ModelFile, hierarchy: Hierarchy, report: Report): void {
  for (const part of partsOf(file)) {
    const details = ownDetailsOf(part)
    for (const { at, key } of details) if (key !== FORMERLY) report(at, names.unknownDetail(key))
    const { at } = details.find(({ key }) => key === FORMERLY) ?? {}
    if (!at) continue
    for (const name of formerNamesOf(part))
      for (const rivals of namespacesOf(part, file, hierarchy)) {
        const meant =
          rivals.find((rival) => presentNamesOf(rival).includes(name)) ??
          rivals.find((rival) => formerNamesOf(rival).includes(name))
        if (!meant || meant === part) continue
        report(at, names.takenFormerName(name, 'key' in meant ? labelOf(meant) : meant.name))
        break
      }
  }
}

/** The groups of parts among which a file picks this one by its name. */
function namespacesOf(part: Part, file: ModelFile, hierarchy: Hierarchy): Part[][] {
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
      return hierarchy.heirsOf([part.owner], 1).map((heir) => allFeaturesOf(heir).filter((one) => !isComputed(one)))
    default:
      return []
  }
}

function presentNamesOf(part: Part): string[] {
  if (part.kind === 'package') return [part.nsURI]
  return part.kind === 'literal' ? [part.name, part.literal] : [part.name]
}
