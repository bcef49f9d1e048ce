// Pairs the packages, classifiers and literals of two versions: first as a loader would, then by likeness.

import { ancestryOf } from '../compiler/model/ancestry.js'
import { formerNamesOf } from '../compiler/model/annotations.js'
import { groupBy } from '../compiler/collections.js'
import { superclassesOf } from '../compiler/model/queries.js'
import type { Classifier, Enum, Literal, Named, Package } from '../compiler/model/types.js'
import { likenessOfNames, overlapOf, Pairs } from './pairs.js'
import { addressesOf, literalAt, named, type Version } from './version.js'

const ALIKE = 0.5

export function pairPackages(before: Version, after: Version): Pairs<Package> {
  const pairs = new Pairs(before.packages, after.packages)
  const entries = [before, after].map(({ entry }) => entry?.packages ?? [])
  const isCounterpart = (old: Package, now: Package) =>
    old.parent ? pairs.get(old.parent) === now.parent : entries[0]![0] === old && entries[1]![0] === now
  return pairs
    .match(({ nsURI, name }) => named(after.packagesAt(nsURI), name))
    .match(({ nsURI }) => after.packagesAt(nsURI))
    .match((old) => named(pairs.get(old.parent)?.subpackages ?? (old.parent ? [] : after.packages), old.name))
    .guess((old, now) => {
      const overlap = overlapOf(old.classifiers, now.classifiers)
      if (old.file.builtIn || now.file.builtIn) return 0
      return overlap >= ALIKE || (isCounterpart(old, now) && (overlap > 0 || !old.parent)) ? 1 + overlap : 0
    })
}

export function pairClassifiers(before: Version, after: Version, packages: Pairs<Package>): Pairs<Classifier> {
  const [olds, nows] = [before, after].map((version) => version.packages.flatMap(({ classifiers }) => classifiers))
  const byName = groupBy(nows!, ({ kind, name }) => `${kind} ${name}`)
  const namesakesOf = ({ kind, name }: Classifier) => byName.get(`${kind} ${name}`) ?? []
  const isAtHome = (old: Classifier, now: Classifier) => now.package === packages.get(old.package)
  const renamed = nows!.filter((now) => formerNamesOf(now).length)
  return new Pairs(olds!, nows!)
    .match((old) => namesakesOf(old).filter((now) => isAtHome(old, now)))
    .match((old) => (old.kind === 'class' ? addressesOf(old).flatMap((address) => after.classesAt(address)) : []))
    .match((old) => renamed.filter((now) => now.kind === old.kind && formerNamesOf(now).includes(old.name)))
    .match((old) => namesakesOf(old).filter((now) => !old.package.file.builtIn && !now.package.file.builtIn))
    .guess((old, now) => (old.kind === now.kind && isAtHome(old, now) ? likenessOf(old, now) : 0))
}

function likenessOf(old: Classifier, now: Classifier): number {
  const [before, after] = [membersOf(old), membersOf(now)]
  const ofNames = likenessOfNames(old.name, now.name)
  if (before.length || after.length) {
    const overlap = overlapOf(before, after)
    return overlap >= ALIKE || (overlap > 0 && ofNames >= ALIKE) ? overlap + ofNames : 0
  }
  // With no members to go by, it must stand in the same place or have nearly the same name.
  const [index, otherIndex] = [old, now].map((one) => one.package.classifiers.indexOf(one))
  const isSameSort =
    old.kind === 'class' && now.kind === 'class'
      ? ancestryOf(old).size + ancestryOf(now).size === 2 || overlapOf(superclassesOf(old), superclassesOf(now)) === 1
      : old.instanceClass === now.instanceClass
  return isSameSort && (index === otherIndex || ofNames >= ALIKE) ? ALIKE + ofNames : 0
}

function membersOf(one: Classifier): readonly Named[] {
  return one.kind === 'class' ? [...one.features, ...one.operations] : one.kind === 'enum' ? one.literals : []
}

export function pairLiterals(old: Enum, now: Enum): Pairs<Literal> {
  return new Pairs(old.literals, now.literals)
    .match(({ name }) => now.literals.filter((one) => one.name === name))
    .match(({ name, literal }) => [literalAt(now, literal), ...named(now.literals, name)])
    .guess((before, after) => {
      const ofNames = likenessOfNames(before.name, after.name)
      const isInPlace = before.value === after.value && old.literals.indexOf(before) === now.literals.indexOf(after)
      return isInPlace || ofNames >= ALIKE ? Number(isInPlace) + ofNames : 0
    })
}
