import { duplicatesOf } from '../collections.js'
import * as names from '../diagnostics/catalogue/names.js'
import type { Reporter } from '../diagnostics/diagnostic.js'
import { dialectOf } from '../dialects/index.js'
import type { Hierarchy } from '../model/hierarchy.js'
import { claimName } from '../model/identifiers.js'
import { atAttribute, classifiersOf, packagesOf, XML_NAMESPACE_URI } from '../model/queries.js'
import type { Enum, ModelFile, ModelPackage } from '../model/types.js'
import type { Settings } from '../settings.js'
import { buildHierarchy, chooseBases, deriveClassFlags } from './classes.js'
import { normaliseMixedContent, normaliseTypedElements, pairOpposites, parseDefaults } from './features.js'
import { bindTypeParameters, markNarrowedArguments, normaliseGenericTypes } from './generics.js'
import { groupOverloads, resolveNameClashes } from './members.js'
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

/** Makes the prefixes of packages valid in XML, and the names of literals distinct. */
function normaliseNames(file: ModelFile, report: Reporter): void {
  for (const one of packagesOf(file)) fixPrefix(one, report)
  for (const classifier of classifiersOf(file))
    if (classifier.kind === 'enum') renameDuplicateLiterals(classifier, report)
}

function fixPrefix(one: ModelPackage, report: Reporter): void {
  const plain = one.nsPrefix.replace(/[^\p{L}\p{M}\p{Nd}_.-]|[ªµº]/gu, '_')
  const isReserved = /^(xml|xmlns|xmi|xsi)$/i.test(plain) && one.nsURI !== XML_NAMESPACE_URI
  const prefix = isReserved || !/^[\p{L}_]/u.test(plain) ? `_${plain}` : plain
  // A prefix that is only the package's name is nobody's mistake.
  if (prefix !== one.nsPrefix && one.nsPrefix !== one.name)
    report(atAttribute(one, 'nsPrefix'), names.malformedPrefix(one.nsPrefix, prefix))
  one.nsPrefix = prefix
}

function renameDuplicateLiterals({ name, literals }: Enum, report: Reporter): void {
  for (const [repeat, first] of duplicatesOf(literals, ({ literal }) => literal))
    if (repeat.name !== first.name) report(repeat.at, names.duplicateLiteral(repeat.literal, first.name))
  const taken = new Set(literals.map((literal) => literal.name))
  for (const [repeat] of duplicatesOf(literals, (literal) => literal.name)) {
    report(atAttribute(repeat, 'name'), names.duplicateName('literal', repeat.name, name))
    repeat.name = claimName(taken, repeat.name)
  }
}
