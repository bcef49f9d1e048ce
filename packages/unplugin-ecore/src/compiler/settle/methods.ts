import { sameType } from '../model/generics.js'
import type { Hierarchy } from '../model/hierarchy.js'
import { classOf, groupBy, isMany } from '../model/queries.js'
import type { Class, Operation, Typed } from '../model/types.js'

/**
 * Makes one method of the operations of one name. TypeScript wants a class that adds to a method, or inherits it from
 * two sides, to repeat all its overloads.
 */
export function settleMethods(hierarchy: Hierarchy): void {
  for (const [key, operations] of groupBy(
    hierarchy.classes.flatMap((one) => one.operations),
    (operation) => operation.key,
  )) {
    const own = groupBy(operations, ({ owner }) => owner)
    const declarers = new Map<Class | undefined, Class>()
    for (const heir of own.size > 1 ? hierarchy.heirsOf([...own.keys()], 1) : own.keys()) {
      const inherited = [...new Set(heir.bases.flatMap((base) => declarers.get(classOf(base)) ?? []))]
      const declares = own.has(heir) || inherited.length > 1
      declarers.set(heir, declares ? heir : inherited[0]!)
      if (!declares) continue
      const all = [...(own.get(heir) ?? []), ...inherited.flatMap(({ methods }) => methods.get(key)!.operations)]
      const distinct = all.filter(
        (operation, index) => all.findIndex((other) => sameSignature(other, operation)) === index,
      )
      heir.methods.set(key, { operations: distinct, overrides: declarers.has(classOf(heir.parent)) })
    }
  }
}

function sameSignature(a: Operation, b: Operation): boolean {
  const same = (one: Typed, other: Typed) =>
    sameType(one.type, other.type) && isMany(one) === isMany(other) && one.lower > 0 === other.lower > 0
  return (
    a.parameters.length === b.parameters.length &&
    same(a, b) &&
    a.parameters.every((parameter, index) => same(parameter, b.parameters[index]!))
  )
}
