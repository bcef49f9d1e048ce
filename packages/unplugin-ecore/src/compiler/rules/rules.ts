import { append, getOrInsert } from '../collections.js'
import type { CompiledInvariant, Formula, Formulas } from '../model/formulas.js'
import { sameType } from '../model/generics.js'
import { allFeaturesOf, ancestryOf, inherits, mostSpecific, providerOf } from '../model/hierarchy.js'
import { classOf, isComputed, isMany, isRequired } from '../model/queries.js'
import type { ClassMember, ModelClass, ModelFeature, ModelFile, ModelOperation } from '../model/types.js'
import { string } from '../syntax.js'
import { FeatureDefinitions, sameDefinition, type FeatureDefinition } from './definitions.js'
import { conformsTo, isUnion, type Relation } from './relations.js'

/** The rules that one file declares. */
export interface FileRules extends Formulas {
  readonly relations: readonly Relation[]
}

function overrides(a: ModelOperation, b: ModelOperation): boolean {
  const takesSame = a.parameters.every(
    (one, at) => sameType(one.type, b.parameters[at]?.type) && isMany(one) === isMany(b.parameters[at]!),
  )
  return a === b || (a.key === b.key && a.parameters.length === b.parameters.length && takesSame)
}

/** The runtime maintains stored subsets for references and lists, but not for single-valued attributes. */
function canJoinStoredSubset(feature: ModelFeature): boolean {
  return !isComputed(feature) && (feature.kind === 'reference' || isMany(feature))
}

/** The emitter's view of the rules of a file and of all files that it refers to. */
export class ModelRules {
  readonly #byFile: ReadonlyMap<ModelFile, FileRules>
  readonly #bodies = new Map<ClassMember, Formula[]>()
  /** The operations that have a formula, by their key. */
  readonly #operations = new Map<string, ModelOperation[]>()
  /** The formulas that an operation may run, in any class. */
  readonly #candidates = new Map<ModelOperation, Formula[]>()
  readonly #redefined = new Map<ModelClass, ModelFeature[]>()
  readonly #ambiguities = new Map<Formula, Map<Formula, Formula>>()
  readonly #definitions: FeatureDefinitions

  constructor(byFile: ReadonlyMap<ModelFile, FileRules>) {
    this.#byFile = byFile
    for (const [member, formulas] of [...byFile.values()].flatMap(({ bodies }) => [...bodies])) {
      if (member.kind === 'operation' && !this.#bodies.has(member)) append(this.#operations, member.key, member)
      for (const formula of formulas) append(this.#bodies, member, formula)
    }
    const relations = [...byFile.values()].flatMap((one) => one.relations)
    const defined = new Set([...byFile.values()].flatMap((one) => [...one.defined]))
    this.#definitions = new FeatureDefinitions(relations, (member) => this.#bodies.get(member) ?? [], defined)
  }

  get filesWithInvariants(): ModelFile[] {
    return [...this.#byFile].filter(([, { invariants }]) => invariants.size).map(([file]) => file)
  }

  invariantsOf(one: ModelClass): readonly CompiledInvariant[] {
    return this.#byFile.get(one.package.file)?.invariants.get(one) ?? []
  }

  definitionOf(one: ModelClass, feature: ModelFeature): FeatureDefinition | undefined {
    return this.#definitions.of(one, feature)
  }

  /** Whether the feature is stored, but takes its value from a formula until it is set. */
  hasFallback(feature: ModelFeature): boolean {
    return !isComputed(feature) && this.definitionOf(feature.owner, feature)?.kind === 'formula'
  }

  /** The formula that objects of the class run for an operation: its own, or that of one that it overrides. */
  formulaOf(one: ModelClass, operation: ModelOperation): Formula | undefined {
    const formulas = getOrInsert(this.#candidates, operation, () =>
      (this.#operations.get(operation.key) ?? [])
        .filter((other) => overrides(operation, other))
        .flatMap((other) => this.#bodies.get(other)!),
    ).filter(({ owner }) => inherits(one, owner))
    if (formulas.length < 2) return formulas[0]
    const nearest = mostSpecific(formulas, ({ owner }) => owner)
    const unrelated = formulas.filter(({ owner }) => !inherits(nearest!.owner, owner))
    const competing = mostSpecific(unrelated, ({ owner }) => owner)
    return competing && !competing.informal ? this.#ambiguity(operation, nearest!, competing) : nearest
  }

  /** As in Pivot, a class that inherits two formulas for one operation must say which it means. */
  #ambiguity({ name }: ModelOperation, first: Formula, second: Formula): Formula {
    const known = getOrInsert(this.#ambiguities, first, () => new Map())
    const message = `it inherits a formula from both ${first.owner.name} and ${second.owner.name}`
    const write: Formula['write'] = ({ names, owner }) => [
      `return ${names.ocl()}.invalid(${string(message)}, ${string(`${owner.name}.${name}`)});`,
    ]
    return getOrInsert(known, second, () => ({ ...first, usesParameters: [], write }))
  }

  /** The inherited features that the class must redeclare, since the inherited accessor has another definition. */
  overriddenFeaturesOf(one: ModelClass): ModelFeature[] {
    return allFeaturesOf(one).filter(
      (feature) =>
        feature.owner !== one &&
        !sameDefinition(this.definitionOf(one, feature), this.definitionOf(providerOf(one, feature.owner), feature)),
    )
  }

  /** The inherited methods that the class must redeclare, each with a supertype that declares all of its overloads. */
  overriddenMethodsOf(one: ModelClass): [key: string, declarer: ModelClass][] {
    const ancestors = [...ancestryOf(one)]
    const keys = new Set(
      ancestors.flatMap(({ methods }) => [...methods.keys()].filter((key) => this.#operations.has(key))),
    )
    return [...keys].flatMap((key): [string, ModelClass][] => {
      const declarers = ancestors.filter(({ methods }) => methods.has(key))
      const [nearest, provider] = [mostSpecific(declarers, (declarer) => declarer)!, providerOf(one, ...declarers)]
      const differs = (operation: ModelOperation) =>
        this.formulaOf(one, operation) !== this.formulaOf(provider, operation) ||
        (provider !== classOf(one.parent) && provider !== nearest)
      return nearest !== one && nearest.methods.get(key)!.operations.some(differs) ? [[key, nearest]] : []
    })
  }

  /** The stored features whose value comes from another feature in this class. */
  redefinedIn(one: ModelClass): readonly ModelFeature[] {
    return getOrInsert(this.#redefined, one, () =>
      allFeaturesOf(one).filter((feature) => {
        const kind = !isComputed(feature) && this.definitionOf(one, feature)?.kind
        return kind === 'redefined' || kind === 'narrowing'
      }),
    )
  }

  /** Whether the class's constructor requires the feature, which a definition makes optional. */
  requires(one: ModelClass, feature: ModelFeature): boolean {
    return isRequired(feature) && !this.definitionOf(one, feature)
  }

  /** The stored subsets that this class declares, each with a stored superset that the runtime must keep in step. */
  storedSubsetsOf(one: ModelClass): [subset: ModelFeature, superset: ModelFeature][] {
    const relations = this.#byFile
      .get(one.package.file)
      ?.relations.filter(({ owner, kind }) => owner === one && kind === 'subsets')
    const pairs = (relations ?? []).flatMap(({ from, to }) =>
      (isComputed(to) ? this.#definitions.supersetsOf(one, to, 'subsets', isComputed) : [to]).map(
        (superset): [ModelFeature, ModelFeature] => [from, superset],
      ),
    )
    // An object has one container, so one containment cannot be within another.
    return pairs.filter(
      ([from, to], index) =>
        canJoinStoredSubset(from) &&
        canJoinStoredSubset(to) &&
        conformsTo(from, to) &&
        !(from.containment && to.containment) &&
        !this.hasFallback(to) &&
        pairs.findIndex((pair) => pair[0] === from && pair[1] === to) === index,
    )
  }

  /** The unions whose opposite leads from the children of a containment back to their container. */
  unionsOf(containment: ModelFeature): ModelFeature[] {
    const supersets = containment.containment ? this.#definitions.supersetsOf(containment.owner, containment) : []
    return supersets.filter((one) => isComputed(one) && isUnion(one) && one.opposite)
  }
}
