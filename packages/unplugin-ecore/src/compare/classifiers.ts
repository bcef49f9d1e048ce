// Compares packages, classes, data types and enums.

import { groupBy } from '../compiler/collections.js'
import { quote } from '../compiler/diagnostics/diagnostic.js'
import { exportsOf } from '../compiler/emit/names.js'
import { formerNamesOf } from '../compiler/model/annotations.js'
import { ancestryOf } from '../compiler/model/hierarchy.js'
import { atAttribute, erasureOf, superclassesOf } from '../compiler/model/queries.js'
import type { Classifier, Enum, ModelClass, ModelPackage, TypeParameter } from '../compiler/model/types.js'
import * as changes from './catalogue.js'
import { compareXmlForm, type Comparison } from './comparison.js'
import type { FileEffect } from './effects.js'
import * as effects from './effects.js'
import {
  addressesOf,
  isAbstract,
  isWritten,
  literalAt,
  named,
  otherUrisOf,
  uriOf,
  type ClassAddress,
} from './version.js'

/** `isStillThere` says whether a package still exists, though the new version does not refer to it. */
export function comparePackages(comparison: Comparison, isStillThere: (old: ModelPackage) => boolean): void {
  const { packages, classifiers, report } = comparison
  for (const [old, now] of packages) if (!old.file.builtIn) comparePackage(comparison, old, now)
  for (const now of packages.added) if (!now.file.builtIn) report(now.at, changes.packageAdded(now.name))
  for (const old of packages.removed) {
    if (old.file.builtIn) continue
    const isInFiles = concreteClassesOf(old).some((one) => classifiers.removed.has(one))
    report(
      old.at,
      isStillThere(old) ? changes.packageUnreferenced(old.name) : changes.packageRemoved(old.name, isInFiles),
    )
  }
}

function comparePackage(comparison: Comparison, old: ModelPackage, now: ModelPackage): void {
  const { after, packages, report } = comparison
  const isMisread = ([uri, ...path]: ClassAddress, one: ModelClass) =>
    !after.classesAt([uri, ...path]).includes(comparison.classOf(one)!)
  /** The package's classes, and with `deep` its subpackages', that XMI (0) or JSON (1) files no longer resolve. */
  const lostIn = (format: 0 | 1, deep: boolean) =>
    concreteClassesOf(old, deep).filter((one) => comparison.classOf(one) && isMisread(addressesOf(one)[format], one))

  if (old.nsURI !== now.nsURI) {
    const [meant] = after.packagesAt(old.nsURI)
    const isInFiles = meant !== now && lostIn(0, false).length + (old.parent ? 0 : lostIn(1, true).length) > 0
    const effect = meant ? effects.takenName(old.nsURI, meant.name) : effects.unknownUri(old.nsURI)
    report(atAttribute(now, 'nsURI'), changes.uriChanged(now.name, old.nsURI, now.nsURI, isInFiles && effect))
  }
  if (packages.get(old.parent) !== now.parent || !old.parent !== !now.parent) {
    const uris = lostIn(1, true).map((one) => uriOf(addressesOf(one)[1]))
    report(now.at, changes.packageMoved(now.name, uris.length > 0 && effects.unknownPath(uris[0]!)))
  }
  if (old.name !== now.name) {
    const isInFiles =
      !!now.parent && !named(now.parent.subpackages, old.name).includes(now) && lostIn(1, true).length > 0
    const effect = isInFiles && effects.unknownName([old.name], 'JSON files')
    report(atAttribute(now, 'name'), changes.packageRenamed(old.name, now.name, packages.isGuess(old), effect))
  }
  if (old.nsPrefix !== now.nsPrefix) report(atAttribute(now, 'nsPrefix'), changes.prefixChanged(now.name, now.nsPrefix))
  for (const uri of otherUrisOf(old))
    if (!after.packagesAt(uri).includes(now) && !(now.parent && uri === now.name))
      report(now.at, changes.formerNameRemoved(now.name, uri))
  compareXmlForm(report, [old, now], now.name, true)
}

function concreteClassesOf({ classifiers, subpackages }: ModelPackage, deep = false): ModelClass[] {
  const own = classifiers.filter((one): one is ModelClass => one.kind === 'class' && !isAbstract(one))
  return deep ? [...own, ...subpackages.flatMap((one) => concreteClassesOf(one, true))] : own
}

export function compareClassifiers(comparison: Comparison): void {
  const { classifiers, packages, report } = comparison
  for (const [old, now] of classifiers) {
    if (old.package.file.builtIn) continue
    compareNames(comparison, old, now)
    if (old.kind === 'class') compareClass(comparison, old, now as ModelClass)
    if (!hasSameGenerics(comparison, old, now)) report(now.at, changes.genericsChanged(now.name))
  }
  // A classifier that was added or removed with its whole package is not reported separately.
  for (const { kind, name, at, package: owner } of classifiers.added)
    if (!packages.added.has(owner)) report(at, kind === 'class' ? changes.classAdded(name) : changes.typeAdded(name))
  for (const old of classifiers.removed)
    if (!packages.removed.has(old.package))
      report(
        old.at,
        old.kind === 'class' ? changes.classRemoved(old.name, !isAbstract(old)) : changes.typeRemoved(old.name),
      )
}

function compareNames(comparison: Comparison, old: Classifier, now: Classifier): void {
  const { classifiers, packages, report } = comparison
  const hasMoved = packages.get(old.package) !== now.package
  const isRenamed = old.name !== now.name
  const effect =
    old.kind === 'class' && (hasMoved || isRenamed) && effectOfRename(comparison, old, now as ModelClass, hasMoved)
  if (isRenamed) {
    const describe = old.kind === 'class' ? changes.classRenamed : changes.typeRenamed
    report(atAttribute(now, 'name'), describe(old.name, now.name, classifiers.isGuess(old), !hasMoved && effect))
  }
  if (hasMoved && old.kind === 'class') report(now.at, changes.classMoved(now.name, now.package.name, effect))
  if (isRenamed || (hasMoved && old.kind === 'class')) return
  const [before, after] = [old, now].map((one) => {
    const name = exportsOf(one.package.file).names.get(one)!
    return hasMoved ? `${one.package.name}.${name}` : name
  })
  if (before !== after) report(now.at, changes.exportChanged(now.name, before!, after!))
}

/** How renaming or moving a class breaks files. An abstract class is never named in a file. */
function effectOfRename(
  { after }: Comparison,
  old: ModelClass,
  now: ModelClass,
  hasMoved: boolean,
): FileEffect | false {
  const lost = addressesOf(old).filter((address) => !after.classesAt(address).includes(now))
  if (isAbstract(old) || !lost.length) return false
  const [meant] = after.classesAt(lost[0]!)
  if (meant) return effects.takenName(old.name, meant.name)
  if (hasMoved) return effects.unknownName([...new Set(lost.map(uriOf))])
  // If the class has the former name, the cause is the package's URI, which is reported separately.
  return !formerNamesOf(now).includes(old.name) && effects.unknownName([old.name])
}

function compareClass(comparison: Comparison, old: ModelClass, now: ModelClass): void {
  const { before, after, report } = comparison
  if (isAbstract(old) !== isAbstract(now)) report(now.at, changes.abstractChanged(now.name, isAbstract(now)))
  if (old.mapEntry !== now.mapEntry) report(now.at, changes.mapEntryChanged(now.name, now.mapEntry))
  const at = atAttribute(now, 'eSuperTypes')
  const inherited = new Set([...ancestryOf(old)].map((supertype) => comparison.classOf(supertype)))
  for (const supertype of superclassesOf(now))
    if (!inherited.has(supertype)) report(at, changes.supertypeAdded(now.name, supertype.name))
  for (const supertype of superclassesOf(old))
    if (!ancestryOf(now).has(comparison.classOf(supertype)!))
      report(at, changes.supertypeRemoved(now.name, supertype.name))
  for (const name of isAbstract(old) ? [] : formerNamesOf(old)) {
    const wasRead = name.includes('#') || before.classesAt(addressesOf(old, name)[0]).includes(old)
    const isRead = name.includes('#')
      ? formerNamesOf(now).includes(name) || addressesOf(now).map(uriOf).includes(name)
      : after.classesAt(addressesOf(old, name)[0]).includes(now) || formerNamesOf(now).includes(name)
    if (wasRead && !isRead) report(now.at, changes.formerNameRemoved(now.name, name))
  }
  compareXmlForm(report, [old, now], now.name, !isAbstract(old))
}

function hasSameGenerics(comparison: Comparison, old: Classifier, now: Classifier): boolean {
  if (!hasSameParameters(comparison, old.typeParameters, now.typeParameters)) return false
  if (old.kind !== 'class' || now.kind !== 'class') return true
  return old.supertypes.every((supertype) => {
    const kept = now.supertypes.find(({ classifier }) => comparison.isSameClassifier(supertype.classifier, classifier))
    return !kept || comparison.isSameType(supertype, kept)
  })
}

export function hasSameParameters(
  comparison: Comparison,
  old: readonly TypeParameter[],
  now: readonly TypeParameter[],
): boolean {
  return (
    old.length === now.length && old.every(({ bounds }, index) => comparison.areSameTypes(bounds, now[index]!.bounds))
  )
}

export function compareEnums(comparison: Comparison): void {
  const { features } = comparison
  const all = comparison.before.classes.flatMap((one) => one.features)
  const users = groupBy(all, ({ type }) => erasureOf(type))
  const typeArguments = new Set(
    comparison.before.classes.flatMap(({ bindings }) => [...bindings.values()].map((type) => erasureOf(type))),
  )
  for (const [old, now] of comparison.classifiers) {
    if (old.kind !== 'enum' || old.package.file.builtIn) continue
    // An enum that no feature here uses is assumed to be used by other models.
    const isInFiles = typeArguments.has(old) || (users.get(old)?.some(isWritten) ?? true)
    const identifies = users.get(old)?.some((feature) => features.identifies(feature)) ?? false
    compareLiterals(comparison, [old, now as Enum], isInFiles, identifies)
  }
}

function compareLiterals(
  comparison: Comparison,
  [oldEnum, newEnum]: readonly [Enum, Enum],
  isInFiles: boolean,
  identifies: boolean,
): void {
  const { report } = comparison
  const literals = comparison.literalsOf(oldEnum)
  for (const { at, name } of literals.added) report(at, changes.literalAdded(`${newEnum.name}.${name}`))
  for (const { at, name } of literals.removed) report(at, changes.literalRemoved(`${oldEnum.name}.${name}`, isInFiles))
  for (const [old, now] of literals) {
    const label = `${newEnum.name}.${now.name}`
    const meant = literalAt(newEnum, old.literal)
    let effect: FileEffect | undefined
    if (isInFiles && meant !== now && meant !== literals.get(literalAt(oldEnum, old.literal)))
      effect = meant ? effects.takenName(old.literal, meant.name) : effects.unknownName([old.literal])
    else if (isInFiles && !meant) effect = effects.unknownName([old.literal])
    else if (identifies && old.literal !== now.literal) effect = effects.lostReferences

    if (old.name !== now.name)
      report(
        atAttribute(now, 'name'),
        changes.literalRenamed(`${oldEnum.name}.${old.name}`, now.name, literals.isGuess(old), effect),
      )
    else if (old.literal !== now.literal)
      report(atAttribute(now, 'literal'), changes.literalChanged(label, `is spelled ${quote(now.literal)} now`, effect))
    else if (effect) report(now.at, changes.literalChanged(label, 'shares its spelling with another now', effect))
    if (old.value !== now.value)
      report(atAttribute(now, 'value'), changes.literalChanged(label, `has the number ${now.value} now`, false))
    for (const name of isInFiles ? formerNamesOf(old) : [])
      if (literalAt(oldEnum, name) === old && literalAt(newEnum, name) !== now)
        report(now.at, changes.formerNameRemoved(label, name))
  }
}
