import type { Reporter } from '../diagnostics/diagnostic.js'
import { dialectOf } from '../dialects/index.js'
import type { Hierarchy } from '../model/hierarchy.js'
import { classifiersOf, packagesOf } from '../model/queries.js'
import type { ModelFile } from '../model/types.js'
import type { Settings } from '../settings.js'
import { buildHierarchy, chooseBases, deriveClassFlags } from './classes.js'
import { parseDefaults } from './defaults.js'
import { normaliseMixedContent, normaliseTypedElements, pairOpposites } from './features.js'
import { bindTypeParameters, markNarrowedArguments, normaliseGenericTypes } from './generics.js'
import { groupOverloads, resolveNameClashes } from './members.js'
import { normaliseNames } from './names.js'
import { mergeProfileVersions } from './profile-versions.js'

/**
 * Fixes and reports the recoverable problems, and sets the model's derived fields. Each step relies on those before it.
 * Undefined if the model exceeds a limit.
 */
export function normalise(files: readonly ModelFile[], settings: Settings, report: Reporter): Hierarchy | undefined {
  mergeProfileVersions(files)
  for (const file of files) {
    applyDialects(file, settings)
    applyDataTypes(file, settings)
    normaliseNames(file, report)
    normaliseGenericTypes(file, report)
  }
  const hierarchy = buildHierarchy(files, report)
  if (!hierarchy) return undefined
  chooseBases(files, hierarchy)
  for (const one of hierarchy.classes) bindTypeParameters(one, report)
  for (const file of files) {
    normaliseMixedContent(file)
    markNarrowedArguments(file, hierarchy, report)
    normaliseTypedElements(file, report)
  }
  pairOpposites(files, hierarchy, report)
  for (const file of files) parseDefaults(file, report)
  resolveNameClashes(hierarchy, report)
  groupOverloads(hierarchy)
  deriveClassFlags(hierarchy, report)
  return hierarchy
}

/** Looks up each package's dialect, by its own URI and those found in `plugin.xml` or in earlier profile versions. */
function applyDialects(file: ModelFile, { dialects }: Settings): void {
  for (const one of packagesOf(file)) one.dialect = dialectOf(one.nsURI, dialects, one.dialect.uris)
}

function applyDataTypes(file: ModelFile, { dataTypes }: Settings): void {
  const options = new Map(Object.entries(dataTypes))
  for (const type of classifiersOf(file))
    if (type.kind === 'dataType')
      type.custom = options.get(`${type.package.nsURI}#//${type.name}`) ?? options.get(type.name)
}
