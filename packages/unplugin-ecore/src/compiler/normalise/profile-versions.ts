// A UML model names the profile version that was applied to it, but programs import the latest version's stereotypes.
// An earlier version that the latest fully covers becomes an alias URI of the latest. In any other version, each
// stereotype extends its successor and adds the properties dropped since, unless a property has changed its meaning.

import { reachable } from '../collections.js'
import { allTypesOf } from '../model/generics.js'
import {
  featuresNearestFirst,
  isMany,
  packagesOf,
  reachedFrom,
  selfAndSupertypesOf,
  superclassesOf,
} from '../model/queries.js'
import type { Classifier, ModelClass, ModelFeature, ModelFile, ModelPackage } from '../model/types.js'
import { isPrimitive, kindOf } from '../model/value-kinds.js'

export function mergeProfileVersions(files: readonly ModelFile[]): void {
  const hasVersions = (file: ModelFile) => packagesOf(file).some(({ isEarlierVersion }) => isEarlierVersion)
  const profiles = files.filter(hasVersions)
  const successors = new Map<Classifier, Classifier>()
  // A profile comes after those that it builds on.
  for (const file of profiles.sort((a, b) => reachedFrom(a).size - reachedFrom(b).size))
    for (const latest of file.packages)
      for (const earlier of latest.subpackages.filter(({ isEarlierVersion }) => isEarlierVersion))
        mergeVersion(earlier, latest, successors, files)
}

/** `successors` holds the latest version of each earlier classifier, and is shared by all profiles. */
function mergeVersion(
  earlier: ModelPackage,
  latest: ModelPackage,
  successors: Map<Classifier, Classifier>,
  files: readonly ModelFile[],
): void {
  const pairs: [earlier: ModelPackage, latest: ModelPackage | undefined][] = []
  pair(earlier, latest)
  const classes = pairs.flatMap(([one]) => one.classifiers.filter((part) => part.kind === 'class'))
  /** The classes that cannot extend a successor. */
  const standalone = new Set<ModelClass>()

  for (let count = -1; count < standalone.size;) {
    count = standalone.size
    for (const one of classes) if (!canExtend(one)) for (const relative of relativesOf(one)) standalone.add(relative)
  }
  const isCovered = (one: ModelClass) => !standalone.has(one) && addsNothing(one)
  if (pairs.every(([, latest]) => latest) && classes.every(isCovered)) return mergeIntoLatest()

  const extending = classes.filter((one) => !standalone.has(one) && successorOf(one))
  for (const one of extending) {
    const successor = successorOf(one)!
    const inherited = featuresByName(successor)
    one.features = one.features.filter(({ name }) => !inherited.has(name))
    one.supertypes.unshift({ at: one.at, classifier: successor, arguments: [] })
  }
  for (const one of standalone) successors.delete(one)
  for (const one of classes) {
    one.operations = []
    for (const feature of one.features)
      if (feature.opposite && !feature.opposite.owner.features.includes(feature.opposite)) feature.opposite = undefined
  }

  function pair(earlier: ModelPackage, latest: ModelPackage | undefined): void {
    pairs.push([earlier, latest])
    for (const one of earlier.classifiers) {
      const successor = latest?.classifiers.find(({ name, kind }) => name === one.name && kind === one.kind)
      if (successor) successors.set(one, successor)
    }
    const laterOf = ({ name }: ModelPackage) =>
      latest?.subpackages.find((one) => one.name === name && !one.isEarlierVersion)
    for (const one of earlier.subpackages) pair(one, laterOf(one))
  }

  function successorOf(one: ModelClass): ModelClass | undefined {
    return successors.get(one) as ModelClass | undefined
  }

  /** Whether, after extending its successor, the class has one feature per name that reads this version's values. */
  function canExtend(one: ModelClass): boolean {
    const successor = successorOf(one)
    const inherited = new Map<string, ModelFeature>()
    for (const ancestor of selfAndSupertypesOf(one)) {
      const next = successorOf(ancestor)
      for (const [name, feature] of next ? featuresByName(next) : []) {
        if ((inherited.get(name) ?? feature) !== feature) return false
        inherited.set(name, feature)
      }
    }
    return [...featuresByName(one).values()].every((feature) => {
      const later = inherited.get(feature.name)
      if (!later || later === feature) return true
      const ownersSuccessor = successorOf(feature.owner) ?? (feature.owner === one ? successor : undefined)
      return !!ownersSuccessor && featuresByName(ownersSuccessor).has(feature.name) && readsAlike(feature, later)
    })
  }

  function readsAlike(earlier: ModelFeature, later: ModelFeature): boolean {
    const aspects = ({ kind, containment, transient, derived, defaultLiteral }: ModelFeature) =>
      JSON.stringify([kind, containment, transient && derived, defaultLiteral])
    const [before, now] = [earlier.type?.classifier, later.type?.classifier]
    if (aspects(earlier) !== aspects(later) || isMany(earlier) !== isMany(later)) return false
    if (before === now) return true
    if (before?.kind === 'dataType' && now?.kind === 'dataType')
      return kindOf(before) === kindOf(now) && isPrimitive(before) === isPrimitive(now)
    if (before?.kind === 'enum' && now?.kind === 'enum') {
      const spellings = new Set(now.literals.map(({ literal }) => literal))
      const hasDefault = isMany(earlier) || earlier.defaultLiteral !== undefined
      const keepsDefault = hasDefault || before.literals[0]?.literal === now.literals[0]?.literal
      return keepsDefault && before.literals.every(({ literal }) => spellings.has(literal))
    }
    if (before?.kind !== 'class' || now?.kind !== 'class' || standalone.has(before)) return false
    const successor = successorOf(before)
    // XMI omits the class of a child that has the declared type, so that type must cover the earlier one.
    return earlier.containment
      ? successor === now && addsNothing(before)
      : selfAndSupertypesOf(successor ?? before).includes(now)
  }

  function addsNothing(one: ModelClass): boolean {
    const successor = successorOf(one)
    if (!successor || (successor.abstract && !one.abstract)) return false
    const [features, ancestry] = [featuresByName(successor), selfAndSupertypesOf(successor)]
    return (
      [...featuresByName(one).keys()].every((name) => features.has(name)) &&
      superclassesOf(one).every((above) => ancestry.includes(successorOf(above) ?? above))
    )
  }

  /** The classes of this version that inheritance connects with `one`, in either direction. */
  function relativesOf(one: ModelClass): Set<ModelClass> {
    const areAdjacent = (a: ModelClass, b: ModelClass) => superclassesOf(a).includes(b) || superclassesOf(b).includes(a)
    return reachable([one], (member) => classes.filter((other) => areAdjacent(member, other)))
  }

  function mergeIntoLatest(): void {
    const packages = new Set(pairs.map(([one]) => one))
    for (const [{ nsURI }, later] of pairs) later!.dialect = { uris: [...(later!.dialect.uris ?? []), nsURI] }
    latest.subpackages = latest.subpackages.filter((one) => one !== earlier)
    const users = files.filter(({ references }) => references.has(latest.file))
    for (const type of users.flatMap(allTypesOf)) {
      if (!type.classifier || !packages.has(type.classifier.package)) continue
      type.classifier = successors.get(type.classifier)
      type.broken ||= !type.classifier
    }
  }
}

function featuresByName(one: ModelClass): Map<string, ModelFeature> {
  return new Map(featuresNearestFirst(one).map((feature) => [feature.name, feature]))
}
