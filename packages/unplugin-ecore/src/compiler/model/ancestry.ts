import { classOf, superclassesOf } from './queries.js'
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
