import type { Report } from '../diagnostics/diagnostic.js'
import type { Hierarchy } from '../model/hierarchy.js'
import type { ModelFile } from '../model/types.js'
import { settleMixedText } from '../schema/settle.js'
import type { Settings } from '../settings.js'
import { settleClasses } from './classes.js'
import { applyDialects } from './dialects.js'
import { settleGenericTypes } from './generic-types.js'
import { settleMembers } from './members.js'
import { settleMethods } from './methods.js'
import { settleOpposites } from './opposites.js'
import { settleProfileVersions } from './profile-versions.js'
import { settleSpellings } from './spellings.js'
import { chooseBases, settleSupertypes } from './supertypes.js'
import { bindTypeParameters, settleTypeArguments } from './type-arguments.js'
import { settleTypedElements } from './typed-elements.js'
import { applyDataTypes, settleDefaults } from './values.js'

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
