import * as names from '../diagnostics/catalogue/names.js'
import { quote, type Report } from '../diagnostics/diagnostic.js'
import { identifierFor, isIdentifier } from '../model/identifiers.js'
import { attributeOf, packagesOf, partsOf, repeatsOf } from '../model/queries.js'
import type { ModelFile, Named, Package, Part } from '../model/types.js'

const isMalformedUri = (uri: string) => /^$|[\s"<>\\^`{|}]|#.*#|%(?![\da-f]{2})/i.test(uri)

export function checkNames(file: ModelFile, report: Report): void {
  for (const part of partsOf(file)) {
    checkSpelling(part, report)
    checkAnnotations(part, report)
    if ('typeParameters' in part) checkDistinct('type parameter', part.typeParameters, part, report)
    if (part.kind === 'operation') checkDistinct('parameter', part.parameters, part, report)
    if (part.kind === 'package') checkPackage(part, report)
  }
  // Packages of data types alone never stand in a saved file.
  const withClasses = packagesOf(file).filter(
    ({ classifiers, name, nsURI }) => nsURI !== name || classifiers.some(({ kind }) => kind === 'class'),
  )
  for (const [repeat, first] of repeatsOf(withClasses, ({ nsURI }) => nsURI))
    report(attributeOf(repeat, 'nsURI'), names.duplicateUri(repeat.nsURI, first.name))
}

/** Features, operations and literals keep any name, in quotes, so only declarations are worth a word. */
function checkSpelling(part: Part, report: Report): void {
  if ('package' in part && !isIdentifier(part.name))
    report(attributeOf(part, 'name'), names.malformedName(part.name, quote(identifierFor(part.name))))
}

function checkAnnotations({ annotations }: Named, report: Report): void {
  for (const annotation of annotations) {
    if (annotation.source !== undefined && isMalformedUri(annotation.source))
      report(attributeOf(annotation, 'source'), names.malformedUri(annotation.source))
    for (const [{ at, key }] of repeatsOf(annotation.details, (detail) => detail.key))
      report(at, names.duplicateDetail(key))
  }
}

function checkPackage(one: Package, report: Report): void {
  if (one.nsURI !== one.name && isMalformedUri(one.nsURI))
    report(attributeOf(one, 'nsURI'), names.malformedUri(one.nsURI))
  checkDistinct('subpackage', one.subpackages, one, report)
  const classes = one.classifiers.filter(({ kind }) => kind === 'class')
  for (const [repeat] of repeatsOf(classes, ({ name }) => name))
    report(attributeOf(repeat, 'name'), names.duplicateClass(repeat.name, one.name))
  const oneClassEach = [...new Map(classes.map((first) => [first.name, first])).values()]
  checkDistinct('classifier', [...oneClassEach, ...one.classifiers.filter(({ kind }) => kind !== 'class')], one, report)
}

function checkDistinct(kind: string, parts: readonly Named[], owner: Named, report: Report): void {
  for (const [repeat] of repeatsOf(parts, ({ name }) => name))
    report(attributeOf(repeat, 'name'), names.duplicateName(kind, repeat.name, owner.name))
}
