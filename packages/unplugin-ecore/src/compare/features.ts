// Reports added, removed, moved and renamed features, changes of ID, and changes to what a reference holds.

import { addIfNew } from '../compiler/collections.js'
import { xmiNameOf } from '../compiler/dialects/index.js'
import { formerNamesOf } from '../compiler/model/annotations.js'
import { inherits } from '../compiler/model/hierarchy.js'
import {
  atAttribute,
  detailOf,
  erasureOf,
  isComputed,
  isContainer,
  isEObject,
  isMany,
  isRequired,
  labelOf,
} from '../compiler/model/queries.js'
import type { ModelClass, ModelFeature } from '../compiler/model/types.js'
import { compareAttribute } from './attributes.js'
import { compareBounds, compareFlags, minCountOf } from './bounds.js'
import * as changes from './catalogue.js'
import { compareXmlForm, featuresIn, type Comparison, type FeaturePair, type FeaturePairs } from './comparison.js'
import type { FileEffect } from './effects.js'
import * as effects from './effects.js'
import { featureTableOf, isAbstract, isLoaded, isWritten } from './version.js'

export function compareFeatures(comparison: Comparison): void {
  const { features } = comparison
  for (const pair of features) if (!pair.old.owner.package.file.builtIn) compareFeature(comparison, pair)
  for (const [old, classes] of features.removed) reportRemoved(comparison, old, classes)
  for (const [now, classes] of features.added) reportAdded(comparison, now, classes)
  compareIds(comparison)
}

function compareFeature(comparison: Comparison, pair: FeaturePair): void {
  const { before, features, report } = comparison
  const { old, now } = pair
  const holders = pair.classes.filter((one) => before.hasObjects(one))
  const isInFiles = holders.length > 0 && isLoaded(old)
  const label = labelOf(now)
  compareNames(comparison, pair, isWritten(old) ? holders : [])
  if (comparison.classOf(old.owner) !== now.owner && !features.removed.has(old))
    report(now.at, changes.featureMoved(labelOf(old), now.owner.name))
  if (kindOf(old) !== kindOf(now))
    return report(now.at, changes.kindChanged(label, kindOf(old), kindOf(now), isInFiles))
  compareXmlForm(report, [old, now], label, holders.length > 0)
  compareBounds(report, pair, holders.length > 0)
  compareFlags(report, pair, holders.length > 0)
  if (old.kind === 'attribute') compareAttribute(comparison, pair, isInFiles, features.identifies(old))
  else compareReference(comparison, pair, isInFiles)
}

function kindOf({ kind, containment }: ModelFeature): string {
  return kind === 'attribute' ? 'an attribute' : containment ? 'a containment' : 'a reference'
}

/** `holders` are the classes whose objects have the feature's name in files. */
function compareNames(
  comparison: Comparison,
  { old, now, isGuess }: FeaturePair,
  holders: readonly ModelClass[],
): void {
  const { report } = comparison
  const misreadingOf = (name: string): FileEffect | undefined => {
    const meanings = holders.map((one) => featureTableOf(comparison.classOf(one)!).get(name))
    const index = meanings.findIndex((meant) => meant !== now)
    if (index < 0) return undefined
    const meant = meanings[index]
    return meant && !isComputed(meant) ? effects.takenName(name, labelOf(meant)) : effects.unknownName([name])
  }
  if (old.name !== now.name)
    report(atAttribute(now, 'name'), changes.featureRenamed(labelOf(old), now.name, isGuess, misreadingOf(old.name)))
  else if (old.key !== now.key) report(now.at, changes.exportChanged(labelOf(now), old.key, now.key))
  for (const name of formerNamesOf(old))
    if (holders.some((one) => featureTableOf(one).get(name) === old) && misreadingOf(name))
      report(now.at, changes.formerNameRemoved(labelOf(now), name))
  const inJson = detailOf(old, 'JsonProperty', 'value')
  if (inJson && inJson !== detailOf(now, 'JsonProperty', 'value'))
    report(now.at, changes.formChanged(labelOf(now), 'JSON name', !!misreadingOf(inJson)))
  const inXmi = xmiNameOf(old)
  if (inXmi && inXmi !== xmiNameOf(now))
    report(now.at, changes.formChanged(labelOf(now), 'XMI name', !!misreadingOf(inXmi)))
}

function reportRemoved(comparison: Comparison, old: ModelFeature, classes: readonly ModelClass[]): void {
  const { features } = comparison
  const isInFiles = isWritten(old) && classes.some((one) => comparison.before.hasObjects(one))
  const effect = isInFiles && effects.unloadable('files that give it a value')
  const isGone = !features.successorsOf(old).length && classes[0] === old.owner
  const names = isGone ? [] : classes.map(({ name }) => name)
  comparison.report(
    isGone ? old.at : comparison.classOf(classes[0])!.at,
    changes.featureRemoved(labelOf(old), names, effect),
  )
}

function reportAdded(comparison: Comparison, now: ModelFeature, classes: readonly ModelClass[]): void {
  const { features } = comparison
  const mayLack = (one: ModelClass) =>
    comparison.before.hasObjects(one) && !(isContainer(now) && isOnlyIn(comparison, one, now.opposite!))
  const lacking = minCountOf(now) > 0 ? classes.filter(mayLack).map(({ name }) => name) : []
  const isOwn = comparison.classOf(classes[0]) === now.owner
  if (lacking.length || isRequired(now) || (isOwn && !features.kept.has(now)))
    comparison.report(
      now.owner.package.file.builtIn ? comparison.classOf(classes[0])!.at : now.at,
      changes.featureAdded(labelOf(now), lacking, isRequired(now)),
    )
}

/** Whether the only old containment that could hold objects of the class has become this one. */
function isOnlyIn({ before, features }: Comparison, one: ModelClass, containment: ModelFeature): boolean {
  const containments = before.classes
    .flatMap((owner) => (owner.package.file.builtIn ? [] : owner.features))
    .filter((old) => old.containment && before.classesFor(erasureOf(old.type) as ModelClass | undefined).includes(one))
  return containments.length > 0 && containments.every((old) => features.successorsOf(old).includes(containment))
}

/** References use the first single ID attribute of a class. Validation looks at the first of any kind. */
const IDS = [(feature: ModelFeature) => feature.id && !isMany(feature), (feature: ModelFeature) => feature.id]

function compareIds(comparison: Comparison): void {
  const { features } = comparison
  const reported = new Set<string>()
  for (const [oldClass, newClass] of comparison.classes)
    for (const isId of comparison.before.hasObjects(oldClass) ? IDS : []) {
      const [old, now] = [oldClass, newClass].map((one) => featuresIn(one).find(isId))
      if (old ? features.successorsOf(old).includes(now!) : !now) continue
      // An ID that was added or removed with its attribute has already been reported.
      const isReported = old
        ? !now && features.removed.get(old)?.includes(oldClass)
        : features.added.get(now!)?.includes(oldClass)
      if (isReported || !addIfNew(reported, [old, now].map((id) => id && labelOf(id)).join())) continue
      const effect = old
        ? effects.misread('references by the earlier ID no longer find them')
        : effects.invalid('files that repeat one')
      const { at } = now ?? features.successorsOf(old)[0] ?? newClass
      comparison.report(at, changes.idChanged(newClass.name, now?.name, effect))
    }
}

function compareReference(comparison: Comparison, pair: FeaturePair, isInFiles: boolean): void {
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
