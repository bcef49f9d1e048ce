import { attributeOf } from '../compiler/model/queries.js'
import type { Class, Package } from '../compiler/model/types.js'
import * as changes from './catalogue.js'
import { compareXmlForm, type Comparison } from './comparison.js'
import * as harms from './effects.js'
import { addressesOf, isAbstract, named, otherUrisOf, uriOf, type Address } from './version.js'

/** `isStillThere` tells whether a package that the new version does not lead to has kept its file. */
export function comparePackages(comparison: Comparison, isStillThere: (old: Package) => boolean): void {
  const { packages, classifiers, tell } = comparison
  for (const [old, now] of packages) if (!old.file.builtIn) comparePackage(comparison, old, now)
  for (const now of packages.added) if (!now.file.builtIn) tell(now.at, changes.packageAdded(now.name))
  for (const old of packages.removed) {
    if (old.file.builtIn) continue
    const isInFiles = concreteClassesOf(old).some((one) => classifiers.removed.has(one))
    tell(
      old.at,
      isStillThere(old) ? changes.packageUnreferenced(old.name) : changes.packageRemoved(old.name, isInFiles),
    )
  }
}

function comparePackage(comparison: Comparison, old: Package, now: Package): void {
  const { after, packages, tell } = comparison
  const isMisread = ([uri, ...path]: Address, one: Class) =>
    !after.classesAt([uri, ...path]).includes(comparison.classOf(one)!)
  /** The classes in it and below it that files of this format no longer find. */
  const lostIn = (format: 0 | 1, deep: boolean) =>
    concreteClassesOf(old, deep).filter((one) => comparison.classOf(one) && isMisread(addressesOf(one)[format], one))

  if (old.nsURI !== now.nsURI) {
    const [meant] = after.packagesAt(old.nsURI)
    const isInFiles = meant !== now && lostIn(0, false).length + (old.parent ? 0 : lostIn(1, true).length) > 0
    const harm = meant ? harms.takenName(old.nsURI, meant.name) : harms.unknownUri(old.nsURI)
    tell(attributeOf(now, 'nsURI'), changes.uriChanged(now.name, old.nsURI, now.nsURI, isInFiles && harm))
  }
  if (packages.get(old.parent) !== now.parent || !old.parent !== !now.parent) {
    const uris = lostIn(1, true).map((one) => uriOf(addressesOf(one)[1]))
    tell(now.at, changes.packageMoved(now.name, uris.length > 0 && harms.unknownPath(uris[0]!)))
  }
  if (old.name !== now.name) {
    const isInFiles =
      !!now.parent && !named(now.parent.subpackages, old.name).includes(now) && lostIn(1, true).length > 0
    const harm = isInFiles && harms.unknownName([old.name], 'JSON files')
    tell(attributeOf(now, 'name'), changes.packageRenamed(old.name, now.name, packages.isGuess(old), harm))
  }
  if (old.nsPrefix !== now.nsPrefix) tell(attributeOf(now, 'nsPrefix'), changes.prefixChanged(now.name, now.nsPrefix))
  for (const uri of otherUrisOf(old))
    if (!after.packagesAt(uri).includes(now) && !(now.parent && uri === now.name))
      tell(now.at, changes.formerNameRemoved(now.name, uri))
  compareXmlForm(tell, [old, now], now.name, true)
}

function concreteClassesOf({ classifiers, subpackages }: Package, deep = false): Class[] {
  const own = classifiers.filter((one): one is Class => one.kind === 'class' && !isAbstract(one))
  return deep ? [...own, ...subpackages.flatMap((one) => concreteClassesOf(one, true))] : own
}
