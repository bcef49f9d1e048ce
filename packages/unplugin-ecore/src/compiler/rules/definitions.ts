// Determines how each feature's value is computed. That can differ from class to class: a subclass may add to a union,
// redefine the feature, or have its own formula for it.

import { getOrInsert, groupBy, reachable } from '../collections.js'
import type { Formula } from '../model/formulas.js'
import { ancestryOf, inherits, mostSpecific } from '../model/hierarchy.js'
import { erasureOf, isComputed, isContainer } from '../model/queries.js'
import type { ClassMember, ModelClass, ModelFeature } from '../model/types.js'
import { conformsTo, isUnion, type Relation, type RelationKind } from './relations.js'

export type FeatureDefinition =
  | { readonly kind: 'formula'; readonly formula: Formula }
  /** The values of its subsets. The `optional` subsets have a body only if the app implements them. */
  | { readonly kind: 'union'; readonly features: readonly ModelFeature[]; readonly optional: readonly ModelFeature[] }
  /** The value of the one feature that redefines it. */
  | { readonly kind: 'redefined'; readonly features: readonly [ModelFeature] }
  /** The values common to `features` that have this feature's type. With `same`, it redefines the only one of them. */
  | { readonly kind: 'narrowing'; readonly features: readonly ModelFeature[]; readonly same: boolean }

export function sameDefinition(a: FeatureDefinition | undefined, b: FeatureDefinition | undefined): boolean {
  if (!a || !b || a.kind !== b.kind) return a === b
  const partsOf = (one: FeatureDefinition) =>
    one.kind === 'formula' ? [one.formula] : [...one.features, ...(one.kind === 'union' ? one.optional : [])]
  const [first, second] = [partsOf(a), partsOf(b)]
  return first.length === second.length && first.every((part, index) => part === second[index])
}

/** The runtime maintains the opposite through this feature's slot, so the value cannot come from another feature. */
function needsOwnSlot(feature: ModelFeature): boolean {
  return !isComputed(feature) && !!feature.opposite && !feature.containment
}

export class FeatureDefinitions {
  readonly #formulas: (member: ClassMember) => readonly Formula[]
  readonly #defined: ReadonlySet<ClassMember>
  readonly #byFrom: Map<ModelFeature, Relation[]>
  readonly #byTo: Map<ModelFeature, Relation[]>
  readonly #known = new Map<ModelClass, Map<ModelFeature, FeatureDefinition | undefined>>()

  constructor(
    relations: readonly Relation[],
    formulas: (member: ClassMember) => readonly Formula[],
    defined: ReadonlySet<ClassMember>,
  ) {
    this.#formulas = formulas
    this.#defined = defined
    this.#byFrom = groupBy(relations, ({ from }) => from)
    this.#byTo = groupBy(relations, ({ to }) => to)
  }

  /** Undefined if the feature is stored, or if its body must come from the app. */
  of(owner: ModelClass, feature: ModelFeature): FeatureDefinition | undefined {
    if (!this.#byFrom.has(feature) && !this.#byTo.has(feature) && !this.#formulas(feature).length && !isUnion(feature))
      return undefined
    const known = getOrInsert(this.#known, owner, () => new Map())
    if (!known.has(feature)) known.set(feature, undefined).set(feature, this.#define(owner, feature))
    return known.get(feature)
  }

  /** The features that this one subsets or redefines directly, in a class. */
  targetsOf(owner: ModelClass, feature: ModelFeature, kind: RelationKind): ModelFeature[] {
    return this.#inEffect(this.#byFrom.get(feature), owner, kind).map(({ to }) => to)
  }

  /** Whether the member and all that it uses have a body, judging by the classes that declare them. */
  #isComplete(start: ClassMember): boolean {
    const reached = new Set([start])
    for (const member of reached) {
      const formula = this.#formulas(member).find(({ owner }) => owner === member.owner)
      const definition =
        member.kind === 'operation' ? formula && { formula } : this.#ownDefinition(member.owner, member)
      if (formula?.isFaulty) return false
      if (member.kind === 'operation' && !formula && member.owner.abstract && member !== start) continue
      if (!definition && (member.kind === 'operation' || isComputed(member))) return false
      for (const used of !definition ? [] : 'formula' in definition ? definition.formula.uses : definition.features)
        reached.add(used)
    }
    return true
  }

  #inEffect(relations: readonly Relation[] = [], owner: ModelClass, kind: RelationKind): Relation[] {
    return relations.filter((relation) => relation.kind === kind && inherits(owner, relation.owner))
  }

  #sourcesOf(owner: ModelClass, feature: ModelFeature, kind: RelationKind): ModelFeature[] {
    return this.#inEffect(this.#byTo.get(feature), owner, kind).map(({ from }) => from)
  }

  #formulaOf(owner: ModelClass, feature: ModelFeature): Formula | undefined {
    const formulas = this.#formulas(feature).filter((formula) => inherits(owner, formula.owner))
    return mostSpecific(formulas, (formula) => formula.owner)
  }

  #define(owner: ModelClass, feature: ModelFeature): FeatureDefinition | undefined {
    const formula = this.#formulaOf(owner, feature)
    const redefiner = needsOwnSlot(feature) ? undefined : this.#redefinerOf(owner, feature)
    if (redefiner && !(formula && formula.owner !== redefiner.owner && inherits(formula.owner, redefiner.owner)))
      return { kind: 'redefined', features: [redefiner] }
    return this.#ownDefinition(owner, feature)
  }

  #ownDefinition(owner: ModelClass, feature: ModelFeature): FeatureDefinition | undefined {
    const formula = this.#formulaOf(owner, feature)
    if (formula) return { kind: 'formula', formula }
    if (isComputed(feature) && isUnion(feature)) return this.#unionOf(owner, feature)
    return this.#narrowingOf(feature)
  }

  /** The nearest feature that redefines this one and has a value that does not come from it. */
  #redefinerOf(owner: ModelClass, feature: ModelFeature): ModelFeature | undefined {
    const found: ModelFeature[] = []
    const candidates = new Set(this.#sourcesOf(owner, feature, 'redefines'))
    for (const candidate of candidates)
      if (conformsTo(candidate, feature) && this.#isIndependent(candidate, feature)) found.push(candidate)
      else for (const further of this.#sourcesOf(owner, candidate, 'redefines')) candidates.add(further)
    return mostSpecific(found, (candidate) => candidate.owner)
  }

  #isIndependent(redefiner: ModelFeature, redefined: ModelFeature): boolean {
    const own = this.#ownDefinition(redefiner.owner, redefiner)
    if (!own) return !isComputed(redefiner)
    if (own.kind === 'narrowing' && own.same) return false
    if (own.kind === 'formula' ? own.formula.uses.has(redefined) : own.features.includes(redefined)) return false
    // A stored feature must not be redefined by one whose body may be missing.
    return isComputed(redefined) || this.#isComplete(redefiner)
  }

  #hasValue(feature: ModelFeature): boolean {
    const { owner } = feature
    return !isComputed(feature) || isUnion(feature) || !!this.#formulaOf(owner, feature) || !!this.#narrowingOf(feature)
  }

  #narrowingOf(feature: ModelFeature): FeatureDefinition | undefined {
    const { owner } = feature
    const redefined = this.targetsOf(owner, feature, 'redefines')
    const pinned = redefined.find(needsOwnSlot)
    if (!isComputed(feature))
      return pinned && !feature.opposite && !feature.containment
        ? { kind: 'narrowing', features: [pinned], same: true }
        : undefined

    // Supersets do not determine a subset's values, unless the dialect says that it has all of them that fit its type.
    const supersets =
      owner.package.dialect.subsetsByType && feature.kind === 'reference' && !this.#defined.has(feature)
        ? this.targetsOf(owner, feature, 'subsets')
        : []
    const isNarrower = (superset: ModelFeature) => erasureOf(superset.type) !== erasureOf(feature.type)
    const stored = supersets.filter(
      (one) => !isComputed(one) && (one.containment || isContainer(one) || isNarrower(one)),
    )
    const others = supersets.filter((one) => !isComputed(one) && !stored.includes(one))
    if (stored.length) return { kind: 'narrowing', features: [...stored, ...others], same: false }
    const same = redefined.find((one) => !isComputed(one)) ?? redefined.find((one) => this.#hasValue(one))
    if (same) return { kind: 'narrowing', features: [same], same: true }
    const usable = supersets.filter(
      (one) => this.#hasValue(one) && !isUnion(one) && !this.#formulaOf(owner, one)?.uses.has(feature),
    )
    // A subset without an opposite is usually selected by more than its type, so it gets no definition.
    return feature.opposite && (usable.some(isNarrower) || usable.length > 1)
      ? { kind: 'narrowing', features: usable, same: false }
      : undefined
  }

  #unionOf(owner: ModelClass, union: ModelFeature): FeatureDefinition {
    const [features, optional]: [ModelFeature[], ModelFeature[]] = [[], []]
    const candidates = new Set(this.#sourcesOf(owner, union, 'subsets'))
    for (const part of candidates) {
      if (!conformsTo(part, union) || this.#formulaOf(owner, part)?.uses.has(union)) continue
      if (this.#hasValue(part)) features.push(part)
      else {
        optional.push(part)
        for (const further of this.#sourcesOf(owner, part, 'subsets')) candidates.add(further)
      }
    }
    // A computed subset of a stored part adds nothing.
    const adds = (part: ModelFeature) =>
      !isComputed(part) ||
      !this.targetsOf(owner, part, 'subsets').some((other) => !isComputed(other) && features.includes(other))
    const order = [...ancestryOf(owner)]
    const position = (part: ModelFeature) => order.indexOf(part.owner) * 1e6 + part.owner.features.indexOf(part)
    const arranged = (parts: ModelFeature[]) => parts.filter(adds).sort((a, b) => position(a) - position(b))
    return { kind: 'union', features: arranged(features), optional: arranged(optional) }
  }

  /** All that the feature subsets or redefines, directly or `through` others. */
  supersetsOf(
    owner: ModelClass,
    feature: ModelFeature,
    kind?: RelationKind,
    through?: (feature: ModelFeature) => boolean,
  ): ModelFeature[] {
    const kinds = kind ? [kind] : (['subsets', 'redefines'] as const)
    const next = (one: ModelFeature) =>
      one === feature || !through || through(one) ? kinds.flatMap((each) => this.targetsOf(owner, one, each)) : []
    return [...reachable([feature], next)].slice(1)
  }
}
