import { isEObject, superclassesOf } from './queries.js'
import type { ModelClass } from './types.js'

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
