import { inherits } from '../compiler/model/ancestry.js'
import {
  atAttribute,
  erasureOf,
  isComputed,
  isContainer,
  isEObject,
  isMany,
  labelOf,
} from '../compiler/model/queries.js'
import type { ModelClass, ModelFeature } from '../compiler/model/types.js'
import * as changes from './catalogue.js'
import type { Comparison, FeaturePair, FeaturePairs } from './comparison.js'
import type { FileEffect } from './effects.js'
import * as effects from './effects.js'
import { isAbstract, isWritten } from './version.js'

export function compareReference(comparison: Comparison, pair: FeaturePair, isInFiles: boolean): void {
  const { features, report } = comparison
  const { old, now } = pair
  const label = labelOf(now)
  const isSameType = comparison.isSameType(old.type, now.type)
  const effect = isInFiles && effectOfTarget(comparison, old, now)
  if (effect || !isSameType) {
    const [before, after] = [old, now].map((end) => targetOf(end)?.name ?? 'EObject')
    const from = comparison.isSameClassifier(targetOf(old), targetOf(now)) ? after! : before!
    report(atAttribute(now, 'eType'), changes.typeChanged(label, from, after!, effect, !isSameType))
  }
  if (old.opposite ? !features.successorsOf(old.opposite).includes(now.opposite!) : now.opposite) {
    const files = isInFiles && effectOfOpposite(features, old, now)
    const name = now.opposite && labelOf(now.opposite)
    report(atAttribute(now, 'eOpposite'), changes.oppositeChanged(label, name, files, !!old.opposite))
  }
  // A reference's path names the keys that it uses, so it still resolves if the declared keys change.
  const areKept = old.keys.every((key) => features.successorsOf(key).some((kept) => now.keys.includes(kept)))
  if (!areKept || old.keys.length !== now.keys.length) {
    const isStricter = now.containment && now.keys.length > 0 && (!areKept || !old.keys.length)
    report(atAttribute(now, 'eKeys'), changes.keysChanged(label, isInFiles && isStricter))
  }
}

/** The class that a reference holds. Undefined means any object. */
function targetOf({ type }: ModelFeature): ModelClass | undefined {
  const target = erasureOf(type)
  return target?.kind === 'class' && !isEObject(target) ? target : undefined
}

function effectOfTarget(comparison: Comparison, old: ModelFeature, now: ModelFeature): FileEffect | undefined {
  const [before, after] = [targetOf(old), targetOf(now)]
  if (after && !before) return effects.unloadable('files in which it holds objects of other classes')
  // A removed class has already been reported.
  const incompatible = after
    ? comparison.before.classesFor(before).filter((one) => !inherits(comparison.classOf(one) ?? after, after))
    : []
  if (incompatible.length)
    return effects.unloadable(`files in which it holds ${effects.listed(incompatible.map(({ name }) => name))}`)
  const implied = before && !isAbstract(before) && comparison.classOf(before)
  if (old.containment && implied && implied !== after)
    return [
      `a child whose file states no class is no longer read as '${implied.name}'`,
      'Keep the type, and add a containment of the wider type beside it.',
    ]
  return undefined
}

function effectOfOpposite(features: FeaturePairs, old: ModelFeature, now: ModelFeature): FileEffect | undefined {
  if (!isWritten(old)) return effects.misread('it no longer gets its values from its earlier opposite')
  const { opposite } = now
  if (!opposite || isComputed(opposite)) return undefined
  if (isContainer(now)) return effects.misread('it holds the container, whatever files say')
  const disagree = effects.misread('files in which the two ends do not agree fail to load, or load with other values')
  if (features.hadValues(opposite)) return disagree
  if (now.containment) return undefined
  if (opposite.upper !== -1)
    return effects.misread('files in which too many objects refer to one fail to load, or are invalid')
  return isMany(old) && !old.unique ? effects.misread('an object that a list has twice is loaded once') : undefined
}
