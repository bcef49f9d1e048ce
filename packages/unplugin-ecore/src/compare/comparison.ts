import { agree, append, getOrInsert } from '../compiler/collections.js'
import { detailOf, EXTENDED_METADATA, isComputed, isEObject, isMany } from '../compiler/model/queries.js'
import { allFeaturesOf } from '../compiler/model/hierarchy.js'
import type {
  Classifier,
  Enum,
  GenericType,
  Literal,
  ModelClass,
  ModelFeature,
  ModelPackage,
} from '../compiler/model/types.js'
import type { ReportChange } from './catalogue.js'
import * as changes from './catalogue.js'
import { nameSimilarity, pairClassifiers, pairLiterals, pairPackages, Pairs } from './pairing.js'
import { featureTableOf, isLoaded, isWritten, named, type Version } from './version.js'

/** Two versions of a metamodel, with their packages, classifiers and features paired up. */
export class Comparison {
  readonly before: Version
  readonly after: Version
  readonly report: ReportChange
  readonly packages: Pairs<ModelPackage>
  readonly classifiers: Pairs<Classifier>
  /** The classes that both versions have, each after its old supertypes. None is built in. */
  readonly classes: readonly (readonly [old: ModelClass, now: ModelClass])[]
  readonly features: FeaturePairs
  private readonly literals = new Map<Enum, Pairs<Literal>>()

  constructor(before: Version, after: Version, report: ReportChange) {
    this.before = before
    this.after = after
    this.report = report
    this.packages = pairPackages(before, after)
    this.classifiers = pairClassifiers(before, after, this.packages)
    this.classes = before.classes.flatMap((old) => {
      const now = this.classOf(old)
      return now && !old.package.file.builtIn ? [[old, now] as const] : []
    })
    this.features = new FeaturePairs(this)
  }

  classOf(old: ModelClass | undefined): ModelClass | undefined {
    return this.classifiers.get(old) as ModelClass | undefined
  }

  /** The paired literals of an enum that both versions have. */
  literalsOf(old: Enum): Pairs<Literal> {
    return getOrInsert(this.literals, old, () => pairLiterals(old, this.classifiers.get(old) as Enum))
  }

  isSameClassifier(old: Classifier | undefined, now: Classifier | undefined): boolean {
    return old && now ? this.classifiers.get(old) === now || (isEObject(old) && isEObject(now)) : old === now
  }

  isSameType(old: GenericType | undefined, now: GenericType | undefined): boolean {
    if (!old || !now) return old === now
    const indexOf = ({ parameter }: GenericType) => parameter?.owner.typeParameters.indexOf(parameter)
    return (
      this.isSameClassifier(old.classifier, now.classifier) &&
      indexOf(old) === indexOf(now) &&
      this.isSameType(old.upper, now.upper) &&
      this.areSameTypes(old.arguments, now.arguments)
    )
  }

  areSameTypes(old: readonly GenericType[], now: readonly GenericType[]): boolean {
    return old.length === now.length && old.every((type, index) => this.isSameType(type, now[index]))
  }
}

const KEYS = ['name', 'kind', 'namespace', 'wildcards', 'qualified']

/** Compares `ExtendedMetaData` annotations. Names with a colon, such as those of wildcards, never appear in files. */
export function compareXmlForm<T extends ModelPackage | ModelClass | ModelFeature>(
  report: ReportChange,
  [old, now]: readonly [T, T],
  label: string,
  isInFiles: boolean,
): void {
  const key = KEYS.find((key) => {
    const [before, after] = [old, now].map((part) => detailOf(part, EXTENDED_METADATA, key))
    if (key !== 'name') return before !== after
    return (before ?? after) !== undefined && (before ?? old.name) !== (after ?? now.name) && !before?.includes(':')
  })
  const hadForm = old.kind === 'package' || old.annotations.some(({ source }) => source === EXTENDED_METADATA)
  if (key) report(now.at, changes.formChanged(label, `XML ${key}`, isInFiles && hadForm))
}

// Files do not show inheritance, so features are paired in each class that has them, wherever they are declared.

/** An old feature and its successor, with the old classes in which they are paired. */
export interface FeaturePair {
  readonly old: ModelFeature
  readonly now: ModelFeature
  readonly classes: ModelClass[]
  readonly isGuess: boolean
}

export class FeaturePairs {
  /** The old features, each with the old classes that no longer have it. */
  readonly removed = new Map<ModelFeature, ModelClass[]>()
  /** The new features, each with the old classes that did not have it. */
  readonly added = new Map<ModelFeature, ModelClass[]>()
  /** The new features that some class had before. */
  readonly kept = new Set<ModelFeature>()
  private readonly pairs = new Map<ModelFeature, FeaturePair[]>()
  private readonly loaded = new Set<ModelFeature>()
  private readonly keys: ReadonlySet<ModelFeature>

  constructor(comparison: Comparison) {
    this.keys = new Set(comparison.before.classes.flatMap(({ features }) => features.flatMap(({ keys }) => keys)))
    for (const [old, now] of comparison.classes) this.pairIn(comparison, old, now)
  }

  *[Symbol.iterator](): Iterator<FeaturePair> {
    for (const pairs of this.pairs.values()) yield* pairs
  }

  successorsOf(old: ModelFeature | undefined): ModelFeature[] {
    return this.pairs.get(old!)?.map(({ now }) => now) ?? []
  }

  /** Whether old files give values to a new feature. */
  hadValues(now: ModelFeature): boolean {
    return this.loaded.has(now)
  }

  /** Whether references in old files may identify an object by this feature's value, as an ID or a key. */
  identifies(old: ModelFeature): boolean {
    return isWritten(old) && (old.id || this.keys.has(old))
  }

  private pairIn(comparison: Comparison, oldClass: ModelClass, newClass: ModelClass): void {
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
      const pair = this.pairs.get(old)?.find((other) => other.now === now)
      if (pair) pair.classes.push(oldClass)
      else append(this.pairs, old, { old, now, classes: [oldClass], isGuess: pairs.isGuess(old) })
      this.kept.add(now)
      if (isLoaded(old)) this.loaded.add(now)
    }
    for (const feature of pairs.removed) append(this.removed, feature, oldClass)
    for (const feature of pairs.added) append(this.added, feature, oldClass)
  }
}

/** An object has a feature once, even if two supertypes declare it. */
export function featuresIn(one: ModelClass): ModelFeature[] {
  return [...new Map(allFeaturesOf(one).map((feature) => [feature.key, feature])).values()]
}

function haveSameShape(comparison: Comparison, old: ModelFeature, now: ModelFeature): boolean {
  return (
    comparison.isSameType(old.type, now.type) &&
    agree(old, now, [({ kind }) => kind, ({ containment }) => containment, isMany, isWritten])
  )
}
