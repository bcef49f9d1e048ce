// Pairs the packages, classifiers and literals of two versions: first as a loader would, then by similarity.

import { distance } from 'fastest-levenshtein'
import { groupBy } from '../compiler/collections.js'
import { formerNamesOf } from '../compiler/model/annotations.js'
import { ancestryOf } from '../compiler/model/hierarchy.js'
import { superclassesOf } from '../compiler/model/queries.js'
import type { Classifier, Enum, Literal, ModelPackage, Named } from '../compiler/model/types.js'
import { addressesOf, literalAt, named, type Version } from './version.js'

const MIN_SIMILARITY = 0.5

export function pairPackages(before: Version, after: Version): Pairs<ModelPackage> {
  const pairs = new Pairs(before.packages, after.packages)
  const entries = [before, after].map(({ entry }) => entry?.packages ?? [])
  const isCounterpart = (old: ModelPackage, now: ModelPackage) =>
    old.parent ? pairs.get(old.parent) === now.parent : entries[0]![0] === old && entries[1]![0] === now
  return pairs
    .match(({ nsURI, name }) => named(after.packagesAt(nsURI), name))
    .match(({ nsURI }) => after.packagesAt(nsURI))
    .match((old) => named(pairs.get(old.parent)?.subpackages ?? (old.parent ? [] : after.packages), old.name))
    .guess((old, now) => {
      const overlap = overlapOf(old.classifiers, now.classifiers)
      if (old.file.builtIn || now.file.builtIn) return 0
      return overlap >= MIN_SIMILARITY || (isCounterpart(old, now) && (overlap > 0 || !old.parent)) ? 1 + overlap : 0
    })
}

export function pairClassifiers(before: Version, after: Version, packages: Pairs<ModelPackage>): Pairs<Classifier> {
  const [olds, nows] = [before, after].map((version) => version.packages.flatMap(({ classifiers }) => classifiers))
  const byName = groupBy(nows!, ({ kind, name }) => `${kind} ${name}`)
  const withSameName = ({ kind, name }: Classifier) => byName.get(`${kind} ${name}`) ?? []
  const isInSamePackage = (old: Classifier, now: Classifier) => now.package === packages.get(old.package)
  const renamed = nows!.filter((now) => formerNamesOf(now).length)
  return new Pairs(olds!, nows!)
    .match((old) => withSameName(old).filter((now) => isInSamePackage(old, now)))
    .match((old) => (old.kind === 'class' ? addressesOf(old).flatMap((address) => after.classesAt(address)) : []))
    .match((old) => renamed.filter((now) => now.kind === old.kind && formerNamesOf(now).includes(old.name)))
    .match((old) => withSameName(old).filter((now) => !old.package.file.builtIn && !now.package.file.builtIn))
    .guess((old, now) => (old.kind === now.kind && isInSamePackage(old, now) ? similarityOf(old, now) : 0))
}

function similarityOf(old: Classifier, now: Classifier): number {
  const [before, after] = [membersOf(old), membersOf(now)]
  const ofNames = nameSimilarity(old.name, now.name)
  if (before.length || after.length) {
    const overlap = overlapOf(before, after)
    return overlap >= MIN_SIMILARITY || (overlap > 0 && ofNames >= MIN_SIMILARITY) ? overlap + ofNames : 0
  }
  // Without members to compare, a classifier must have the same index or a similar name.
  const [index, otherIndex] = [old, now].map((one) => one.package.classifiers.indexOf(one))
  const isSameSort =
    old.kind === 'class' && now.kind === 'class'
      ? ancestryOf(old).size + ancestryOf(now).size === 2 || overlapOf(superclassesOf(old), superclassesOf(now)) === 1
      : old.instanceClass === now.instanceClass
  return isSameSort && (index === otherIndex || ofNames >= MIN_SIMILARITY) ? MIN_SIMILARITY + ofNames : 0
}

function membersOf(one: Classifier): readonly Named[] {
  return one.kind === 'class' ? [...one.features, ...one.operations] : one.kind === 'enum' ? one.literals : []
}

export function pairLiterals(old: Enum, now: Enum): Pairs<Literal> {
  return new Pairs(old.literals, now.literals)
    .match(({ name }) => now.literals.filter((one) => one.name === name))
    .match(({ name, literal }) => [literalAt(now, literal), ...named(now.literals, name)])
    .guess((before, after) => {
      const ofNames = nameSimilarity(before.name, after.name)
      const isInPlace = before.value === after.value && old.literals.indexOf(before) === now.literals.indexOf(after)
      return isInPlace || ofNames >= MIN_SIMILARITY ? Number(isInPlace) + ofNames : 0
    })
}

/** Pairs old elements with new ones. Each call of `match` or `guess` considers only those still unpaired. */
export class Pairs<T> {
  private readonly successors = new Map<T, T>()
  private readonly guessed = new Set<T>()
  /** The unpaired elements of the old version. `added` has those of the new one. */
  readonly removed: Set<T>
  readonly added: Set<T>

  constructor(before: Iterable<T>, after: Iterable<T>) {
    this.removed = new Set(before)
    this.added = new Set(after)
  }

  get(old: T | undefined): T | undefined {
    return this.successors.get(old!)
  }

  isGuess(old: T): boolean {
    return this.guessed.has(old)
  }

  [Symbol.iterator](): Iterator<[old: T, now: T]> {
    return this.successors.entries()
  }

  /** Pairs each old element with its first unpaired candidate. */
  match(candidatesFor: (old: T) => readonly (T | undefined)[]): this {
    for (const old of this.removed) {
      const now = candidatesFor(old).find((candidate) => this.added.has(candidate!))
      if (now) this.pair(old, now)
    }
    return this
  }

  /** Pairs the most similar elements first. A similarity of 0 excludes a pair. */
  guess(similarity: (old: T, now: T) => number): this {
    const candidates = [...this.removed].flatMap((old) =>
      [...this.added].flatMap((now) => {
        const score = similarity(old, now)
        return score > 0 ? { old, now, score } : []
      }),
    )
    for (const { old, now } of candidates.sort((a, b) => b.score - a.score))
      if (this.removed.has(old) && this.added.has(now)) {
        this.pair(old, now)
        this.guessed.add(old)
      }
    return this
  }

  private pair(old: T, now: T): void {
    this.successors.set(old, now)
    this.removed.delete(old)
    this.added.delete(now)
  }
}

/** The similarity of two names by edit distance, from 0 to 1. */
export function nameSimilarity(a: string, b: string): number {
  return 1 - distance(a.toLowerCase(), b.toLowerCase()) / Math.max(a.length, b.length, 1)
}

/** The Jaccard similarity of two sets of names, from 0 to 1. */
function overlapOf(a: readonly { name: string }[], b: readonly { name: string }[]): number {
  const [first, second] = [new Set(a.map(({ name }) => name)), new Set(b.map(({ name }) => name))]
  const shared = [...first].filter((name) => second.has(name)).length
  return shared && shared / (first.size + second.size - shared)
}
