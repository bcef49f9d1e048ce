import type { Report } from '../diagnostics/diagnostic.js'
import { dialectOf } from '../dialects/index.js'
import type { Hierarchy } from '../model/hierarchy.js'
import { classifiersOf, packagesOf } from '../model/queries.js'
import type { ModelFile } from '../model/types.js'
import type { Settings } from '../settings.js'
import { chooseBases, settleClasses, settleSupertypes } from './classes.js'
import { settleDefaults } from './defaults.js'
import { settleMixedText, settleOpposites, settleTypedElements } from './features.js'
import { bindTypeParameters, settleGenericTypes, settleTypeArguments } from './generics.js'
import { settleMembers, settleMethods } from './members.js'
import { settleSpellings } from './names.js'
import { settleProfileVersions } from './profile-versions.js'

/**
 * Gives each fault that has one its sound reading, and says so. Each step relies on those before it.
 * Undefined if the model is past a limit.
 */
export function settle(files: readonly ModelFile[], settings: Settings, report: Report): Hierarchy | undefined {
  settleProfileVersions(files)
  for (const file of files) {
    applyDialects(file, settings)
    applyDataTypes(file, settings)
    settleSpellings(file, report)
    settleGenericTypes(file, report)
  }
  const hierarchy = settleSupertypes(files, report)
  if (!hierarchy) return undefined
  chooseBases(files, hierarchy)
  for (const one of hierarchy.classes) bindTypeParameters(one, report)
  for (const file of files) {
    settleMixedText(file)
    settleTypeArguments(file, hierarchy, report)
    settleTypedElements(file, report)
  }
  settleOpposites(files, hierarchy, report)
  for (const file of files) settleDefaults(file, report)
  settleMembers(hierarchy, report)
  settleMethods(hierarchy)
  settleClasses(hierarchy, report)
  return hierarchy
}

/** Joins the table's entries with the URIs that each package is known to have already. */
export function applyDialects(file: ModelFile, { dialects }: Settings): void {
  for (const one of packagesOf(file)) one.dialect = dialectOf(one.nsURI, dialects, one.dialect.uris)
}

export function applyDataTypes(file: ModelFile, { dataTypes }: Settings): void {
  const options = new Map(Object.entries(dataTypes))
  for (const type of classifiersOf(file))
    if (type.kind === 'dataType')
      type.custom = options.get(`${type.package.nsURI}#//${type.name}`) ?? options.get(type.name)
}
