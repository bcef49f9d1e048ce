import { classOf, superclassesOf } from './queries.js'
import type { Class, Feature } from './types.js'

const known = new WeakMap<Class, ReadonlySet<Class>>()

/**
 * The class and its supertypes in EMF's order, each after its own supertypes. Cached, so only for normalised classes.
 */
export function ancestryOf(start: Class): ReadonlySet<Class> {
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

export function inherits(one: Class, supertype: Class): boolean {
  return ancestryOf(one).has(supertype)
}

export function allFeaturesOf(one: Class): Feature[] {
  // flatMap takes ten times as long, and the rules ask this of every class several times.
  const all: Feature[] = []
  for (const { features } of ancestryOf(one)) for (const feature of features) all.push(feature)
  return all
}

/** The first of the items whose class is no supertype of another's. */
export function mostSpecific<T>(items: readonly T[], ownerOf: (item: T) => Class): T | undefined {
  return items.find(
    (item) => !items.some((other) => ownerOf(other) !== ownerOf(item) && inherits(ownerOf(other), ownerOf(item))),
  )
}

/** The class from which `one` gets a member at run time: the one that it `extends`, or else the first declarer. */
export function providerOf(one: Class, ...declarers: Class[]): Class {
  const parent = classOf(one.parent)
  return parent && declarers.some((declarer) => inherits(parent, declarer)) ? parent : declarers[0]!
}
