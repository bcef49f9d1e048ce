import { ancestryOf } from '../compiler/model/ancestry.js'
import { atAttribute, labelOf } from '../compiler/model/queries.js'
import type { Class, Operation, Typed } from '../compiler/model/types.js'
import { isInvariant } from '../compiler/ocl/find/annotations.js'
import * as changes from './catalogue.js'
import { hasSameParameters } from './classifiers.js'
import type { Comparison } from './comparison.js'
import { nameSimilarity, Pairs } from './pairing.js'
import { named } from './version.js'

/** Gives the operations that both versions have. */
export function compareOperations(comparison: Comparison): [old: Operation, now: Operation][] {
  const { report } = comparison
  const isSame = (old: Typed, now: Typed) => comparison.haveSameType(old, now) && !old.lower === !now.lower
  const haveSameSignature = (old: Operation, now: Operation) =>
    isSame(old, now) &&
    hasSameParameters(comparison, old.typeParameters, now.typeParameters) &&
    old.parameters.length === now.parameters.length &&
    old.parameters.every((parameter, index) => isSame(parameter, now.parameters[index]!))
  const isAmong = (one: Class, test: (operation: Operation) => boolean) =>
    [...ancestryOf(one)].some(({ operations }) => operations.some(test))

  return comparison.classes.flatMap(([oldClass, newClass]) => {
    const candidatesFor = ({ name }: Operation) => named(newClass.operations, name)
    const pairs = new Pairs(oldClass.operations, newClass.operations)
      .match((old) => candidatesFor(old).filter((now) => haveSameSignature(old, now)))
      .match(candidatesFor)
      .guess((old, now) =>
        haveSameSignature(old, now) && !isInvariant(old) ? 1 + nameSimilarity(old.name, now.name) : 0,
      )
    for (const [old, now] of pairs) {
      if (old.name !== now.name)
        report(atAttribute(now, 'name'), changes.operationRenamed(labelOf(old), now.name, pairs.isGuess(old)))
      else if (old.key !== now.key) report(now.at, changes.exportChanged(labelOf(now), old.key, now.key))
      if (!haveSameSignature(old, now)) report(now.at, changes.operationChanged(labelOf(now)))
    }
    for (const old of pairs.removed)
      if (!isAmong(newClass, (now) => now.name === old.name && haveSameSignature(old, now)))
        report(old.at, changes.operationRemoved(labelOf(old)))
    for (const now of pairs.added) report(now.at, changes.operationAdded(labelOf(now)))
    return [...pairs]
  })
}
