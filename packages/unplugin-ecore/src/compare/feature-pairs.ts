// Files know no inheritance, so features are paired in each class that has them, wherever they are declared.

import { allFeaturesOf } from '../compiler/model/ancestry.js'
import { isComputed, isMany } from '../compiler/model/queries.js'
import type { Class, Feature } from '../compiler/model/types.js'
import type { Comparison } from './comparison.js'
import { nameSimilarity, Pairs } from './pairing.js'
import { featureTableOf, isLoaded, isWritten, named } from './version.js'

/** An old feature and what it has become, in the old classes for which that is so. */
export interface FeaturePair {
  readonly old: Feature
  readonly now: Feature
  readonly classes: Class[]
  readonly isGuess: boolean
}

export class FeaturePairs {
  /** The old features, each with the old classes that no longer have it. */
  readonly removed = new Map<Feature, Class[]>()
  /** The new features, each with the old classes that did not have it. */
  readonly added = new Map<Feature, Class[]>()
  /** The new features that some class had before. */
  readonly kept = new Set<Feature>()
  private readonly pairs = new Map<Feature, FeaturePair[]>()
  private readonly loaded = new Set<Feature>()
  private readonly keys: ReadonlySet<Feature>

  constructor(comparison: Comparison) {
    this.keys = new Set(comparison.before.classes.flatMap(({ features }) => features.flatMap(({ keys }) => keys)))
    for (const [old, now] of comparison.classes) this.pairIn(comparison, old, now)
  }

  *[Symbol.iterator](): Iterator<FeaturePair> {
    for (const pairs of this.pairs.values()) yield* pairs
  }

  successorsOf(old: Feature | undefined): Feature[] {
    return this.pairs.get(old!)?.map(({ now }) => now) ?? []
  }

  /** Whether old files give values to a new feature. */
  hadValues(now: Feature): boolean {
    return this.loaded.has(now)
  }

  /** Whether references in old files may name an object by its value. */
  identifies(old: Feature): boolean {
    return isWritten(old) && (old.id || this.keys.has(old))
  }

  private pairIn(comparison: Comparison, oldClass: Class, newClass: Class): void {
    const table = featureTableOf(newClass)
    const [before, after] = [featuresIn(oldClass), featuresIn(newClass)]
    const pairs = new Pairs(before, after)
      .match((old) => (isComputed(old) ? [] : [table.get(old.name)]))
      .match((old) => named(after, old.name))
      .match((old) => this.successorsOf(old))
      .guess((old, now) => {
        const isPairedInSupertype = old.owner !== oldClass && comparison.classOf(old.owner)
        return !isPairedInSupertype && haveSameShape(comparison, old, now) ? 1 + nameSimilarity(old.name, now.name) : 0
      })
    for (const [old, now] of pairs) {
      const known = this.pairs.get(old) ?? []
      const pair = known.find((other) => other.now === now)
      if (pair) pair.classes.push(oldClass)
      else this.pairs.set(old, [...known, { old, now, classes: [oldClass], isGuess: pairs.isGuess(old) }])
      this.kept.add(now)
      if (isLoaded(old)) this.loaded.add(now)
    }
    for (const [features, byFeature] of [
      [pairs.removed, this.removed],
      [pairs.added, this.added],
    ] as const)
      for (const feature of features) if (!byFeature.get(feature)?.push(oldClass)) byFeature.set(feature, [oldClass])
  }
}

/** An object has a feature once, even if two supertypes declare it. */
export function featuresIn(one: Class): Feature[] {
  return [...new Map(allFeaturesOf(one).map((feature) => [feature.key, feature])).values()]
}

function haveSameShape(comparison: Comparison, old: Feature, now: Feature): boolean {
  return (
    comparison.isSameType(old.type, now.type) &&
    [({ kind }: Feature) => kind, ({ containment }: Feature) => containment, isMany, isWritten].every(
      (aspect) => aspect(old) === aspect(now),
    )
  )
}
