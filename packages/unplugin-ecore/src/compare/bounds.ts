// Compares what attributes and references have in common: bounds and flags.

import { atAttribute, erasureOf, isComputed, isMany, isRequired, labelOf } from '../compiler/model/queries.js'
import type { Classifier, ModelFeature } from '../compiler/model/types.js'
import { isPrimitive } from '../compiler/model/value-kinds.js'
import type { ReportChange } from './catalogue.js'
import * as changes from './catalogue.js'
import type { FeaturePair } from './comparison.js'
import type { FileEffect } from './effects.js'
import * as effects from './effects.js'
import { isLoaded, isWritten } from './version.js'

/** The number of values that a valid file must state for the feature. */
export function minCountOf(feature: ModelFeature): number {
  return (!isWritten(feature) && (isComputed(feature) || !feature.opposite)) || (feature.default && !feature.unsettable)
    ? 0
    : feature.lower
}

/** Whether a file can say that an attribute of this type has no value, in spite of a default. */
export function isNillable(type: Classifier | undefined): boolean {
  return !type || (type.kind !== 'enum' && !isPrimitive(type))
}

function maxCountOf(feature: ModelFeature): number {
  return !isMany(feature) ? 1 : feature.upper < 0 ? Infinity : feature.upper
}

function textOf({ lower, upper }: ModelFeature): string {
  return `${lower}..${upper === -1 ? '*' : upper === -2 ? '?' : upper}`
}

export function compareBounds(report: ReportChange, { old, now }: FeaturePair, hasObjects: boolean): void {
  if (old.lower === now.lower && old.upper === now.upper) return
  const programs = isMany(old) !== isMany(now) || isRequired(old) !== isRequired(now)
  report(
    atAttribute(now, old.upper === now.upper ? 'lowerBound' : 'upperBound'),
    changes.boundsChanged(labelOf(now), textOf(old), textOf(now), hasObjects && effectOfBounds(old, now), programs),
  )
}

function effectOfBounds(old: ModelFeature, now: ModelFeature): FileEffect | undefined {
  if (isLoaded(old) && isMany(old) && !isMany(now)) return effects.unloadable('files that give it a list')
  if (isWritten(old) && !isMany(old) && isMany(now)) {
    if (old.containment) return effects.unloadable('JSON files, and files with a path through it,')
    if (old.default) return effects.defaultMisread
    return old.kind === 'attribute'
      ? effects.misread('XMI files have a value with blanks split up, and JSON files no longer load')
      : effects.unloadable('JSON files that give it a value')
  }
  if (isLoaded(old) && maxCountOf(now) < maxCountOf(old)) return effects.invalid('files with more values')
  const mayBeCleared = isWritten(old) && !!old.default && isNillable(erasureOf(now.type)) && now.lower > old.lower
  return mayBeCleared || minCountOf(now) > minCountOf(old) ? effects.invalid('files with fewer values') : undefined
}

export function compareFlags(report: ReportChange, { old, now }: FeaturePair, hasObjects: boolean): void {
  const compare = (
    flag: string,
    isOn: (feature: ModelFeature) => boolean,
    files: FileEffect | false,
    programs: boolean,
  ) => {
    if (isOn(old) !== isOn(now))
      report(atAttribute(now, flag), changes.flagChanged(labelOf(now), flag, isOn(now), hasObjects && files, programs))
  }
  const isNeeded = old.lower === now.lower && minCountOf(now) > minCountOf(old)
  const lacking = isNeeded && effects.invalid('files without a value for it')
  // A single-valued end is restored from its opposite, but a list would lose its order.
  const isDropped = isWritten(old) && !isWritten(now) && !(isLoaded(now) && !isMany(now))
  const ifComputed = isLoaded(old) ? effects.misread('its values in files are ignored') : lacking
  const ifTransient = isDropped ? effects.misread('the next save may drop its values') : lacking
  if (isComputed(old) !== isComputed(now)) compare('computed', isComputed, ifComputed, true)
  else compare('transient', (one) => one.transient, ifTransient, false)
  compare('unsettable', (one) => one.unsettable, now.unsettable && lacking, !now.unsettable)
  compare('changeable', (one) => one.changeable, false, !now.changeable)
  if (isMany(old) && isMany(now)) {
    compare('unique', (one) => one.unique, false, true)
    compare('ordered', (one) => one.ordered, false, false)
  }
  compare('resolveProxies', (one) => one.resolveProxies, false, now.containment && !now.resolveProxies)
}
