import { duplicatesOf } from '../collections.js'
import * as names from '../diagnostics/catalogue/names.js'
import type { Reporter } from '../diagnostics/diagnostic.js'
import { claimName } from '../model/identifiers.js'
import { atAttribute, classifiersOf, packagesOf, XML_NAMESPACE_URI } from '../model/queries.js'
import type { Enum, ModelFile, ModelPackage } from '../model/types.js'

/** Makes the prefixes of packages valid in XML, and the names of literals distinct. */
export function normaliseNames(file: ModelFile, report: Reporter): void {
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
