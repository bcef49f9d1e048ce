import { duplicatesOf } from '../collections.js'
import * as names from '../diagnostics/catalogue/names.js'
import { quote, type Reporter } from '../diagnostics/diagnostic.js'
import { allFeaturesOf } from '../model/ancestry.js'
import { FORMERLY, formerNamesOf, ownDetailsOf } from '../model/annotations.js'
import type { Hierarchy } from '../model/hierarchy.js'
import { identifierFor, isIdentifier } from '../model/identifiers.js'
import { atAttribute, classifiersOf, isComputed, labelOf, modelElementsOf, packagesOf } from '../model/queries.js'
import type { ModelElement, ModelFile, ModelPackage, Named } from '../model/types.js'

const isMalformedUri = (uri: string) => /^$|[\s"<>\\^`{|}]|#.*#|%(?![\da-f]{2})/i.test(uri)

export function checkNames(file: ModelFile, report: Reporter): void {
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
export function checkFormerNames(file: ModelFile, hierarchy: Hierarchy, report: Reporter): void {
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
