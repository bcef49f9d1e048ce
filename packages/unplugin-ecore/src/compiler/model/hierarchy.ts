import { classOf, isEObject, superclassesOf } from './queries.js'
import type { ModelClass, ModelFeature } from './types.js'

const known = new WeakMap<ModelClass, ReadonlySet<ModelClass>>()

/**
 * The class and its supertypes in EMF's order, each after its own supertypes. Cached, so only for normalised classes.
 */
export function ancestryOf(start: ModelClass): ReadonlySet<ModelClass> {
  // Without recursion, since a hierarchy may be deeper than the stack.
  for (const pending = [start]; !known.has(start);) {
    const one = pending.at(-1)!
    const supertypes = superclassesOf(one)
    const unknown = supertypes.find((supertype) => !known.has(supertype))
    if (unknown) pending.push(unknown)
    else known.set(pending.pop()!, new Set([...supertypes.flatMap((supertype) => [...known.get(supertype)!]), one]))
  }
  return known.get(start)!
}

export function inherits(one: ModelClass, supertype: ModelClass): boolean {
  return ancestryOf(one).has(supertype)
}

export function allFeaturesOf(one: ModelClass): ModelFeature[] {
  // flatMap takes ten times as long, and the rules ask this of every class several times.
  const all: ModelFeature[] = []
  for (const { features } of ancestryOf(one)) for (const feature of features) all.push(feature)
  return all
}

/** The first of the items whose class is no supertype of another's. */
export function mostSpecific<T>(items: readonly T[], ownerOf: (item: T) => ModelClass): T | undefined {
  return items.find(
    (item) => !items.some((other) => ownerOf(other) !== ownerOf(item) && inherits(ownerOf(other), ownerOf(item))),
  )
}

/** The class from which `one` gets a member at run time: the one that it `extends`, or else the first declarer. */
export function providerOf(one: ModelClass, ...declarers: ModelClass[]): ModelClass {
  const parent = classOf(one.parent)
  return parent && declarers.some((declarer) => inherits(parent, declarer)) ? parent : declarers[0]!
}

/**
 * Answers inheritance queries from one bit set of subclasses per class. Lists of ancestors, as `ancestryOf` keeps them,
 * would make analysing a deep hierarchy quadratic.
 */
export class Hierarchy {
  /** Each class comes after its supertypes. */
  readonly classes: readonly ModelClass[]
  readonly #indexes: Map<ModelClass, number>
  /** For each class, the bits of itself and its subclasses, counted from its own index. */
  readonly #below: bigint[]

  constructor(classes: readonly ModelClass[]) {
    this.classes = classes
    this.#indexes = new Map(classes.map((one, index) => [one, index]))
    this.#below = classes.map(() => 1n)
    for (let index = classes.length - 1; index >= 0; index--)
      for (const above of superclassesOf(classes[index]!).map((supertype) => this.indexOf(supertype)))
        this.#below[above]! |= this.#below[index]! << BigInt(index - above)
  }

  indexOf(one: ModelClass): number {
    return this.#indexes.get(one)!
  }

  /** Whether `one` is `supertype` or declares it, directly or not. */
  inherits(one: ModelClass, supertype: ModelClass): boolean {
    const above = this.indexOf(supertype)
    const distance = this.indexOf(one) - above
    return distance >= 0 && BigInt.asUintN(1, this.#below[above]! >> BigInt(distance)) === 1n
  }

  /** As `inherits`, but every class is an `EObject`. */
  conforms(one: ModelClass, supertype: ModelClass): boolean {
    return isEObject(supertype) || this.inherits(one, supertype)
  }

  /** The classes that inherit from at least `count` of `owners`, supertypes first. An owner may be listed twice. */
  subclassesOf(owners: readonly ModelClass[], count: 1 | 2): ModelClass[] {
    let [once, twice] = [0n, 0n]
    for (const index of owners.map((owner) => this.indexOf(owner))) {
      const subclasses = this.#below[index]! << BigInt(index)
      twice |= once & subclasses
      once |= subclasses
    }
    const bits = (count === 1 ? once : twice).toString(2)
    const found: ModelClass[] = []
    for (let at = bits.indexOf('1'); at >= 0; at = bits.indexOf('1', at + 1))
      found.push(this.classes[bits.length - 1 - at]!)
    return found.reverse()
  }

  /** Each topmost class that inherits several of the members, with those members in the order of inheritance. */
  joinPointsOf<Member extends { owner: ModelClass }>(members: readonly Member[]): [ModelClass, Member[]][] {
    if (members.length < 2) return []
    const sorted = members.toSorted((a, b) => this.indexOf(a.owner) - this.indexOf(b.owner))
    const counts = new Map<ModelClass, number>()
    const joinPoints: [ModelClass, Member[]][] = []
    const owners = sorted.map(({ owner }) => owner)
    for (const subclass of this.subclassesOf(owners, 2)) {
      const met = sorted.filter(({ owner }) => this.inherits(subclass, owner))
      counts.set(subclass, met.length)
      const supertypes = superclassesOf(subclass)
      if (supertypes.some((supertype) => counts.get(supertype) === met.length)) continue
      const way = ({ owner }: Member) => [...supertypes, subclass].findIndex((via) => this.inherits(via, owner))
      joinPoints.push([subclass, met.sort((a, b) => way(a) - way(b))])
    }
    return joinPoints
  }
}
