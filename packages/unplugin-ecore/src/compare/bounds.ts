// What attributes and references have in common.

import { attributeOf, erasureOf, isComputed, isMany, isRequired, labelOf } from '../compiler/model/queries.js'
import type { Classifier, Feature } from '../compiler/model/types.js'
import { isPrimitive } from '../compiler/model/value-kinds.js'
import * as changes from './catalogue.js'
import type { Harm, Tell } from './change.js'
import * as harms from './effects.js'
import type { FeaturePair } from './feature-pairs.js'
import { isLoaded, isWritten } from './version.js'

/** How many values a valid file must give it. */
export function leastCountOf(feature: Feature): number {
  return (!isWritten(feature) && (isComputed(feature) || !feature.opposite)) || (feature.default && !feature.unsettable)
    ? 0
    : feature.lower
}

/** Whether a file can say that an attribute of this type has no value, in spite of a default. */
export function takesNil(type: Classifier | undefined): boolean {
  return !type || (type.kind !== 'enum' && !isPrimitive(type))
}

function mostCountOf(feature: Feature): number {
  return !isMany(feature) ? 1 : feature.upper < 0 ? Infinity : feature.upper
}

function textOf({ lower, upper }: Feature): string {
  return `${lower}..${upper === -1 ? '*' : upper === -2 ? '?' : upper}`
}

export function compareBounds(tell: Tell, { old, now }: FeaturePair, hasObjects: boolean): void {
  if (old.lower === now.lower && old.upper === now.upper) return
  const programs = isMany(old) !== isMany(now) || isRequired(old) !== isRequired(now)
  tell(
    attributeOf(now, old.upper === now.upper ? 'lowerBound' : 'upperBound'),
    changes.boundsChanged(labelOf(now), textOf(old), textOf(now), hasObjects && harmOfBounds(old, now), programs),
  )
}

function harmOfBounds(old: Feature, now: Feature): Harm | undefined {
  if (isLoaded(old) && isMany(old) && !isMany(now)) return harms.unloadable('files that give it a list')
  if (isWritten(old) && !isMany(old) && isMany(now)) {
    if (old.containment) return harms.unloadable('JSON files, and files with a path through it,')
    if (old.default) return harms.omitted
    return old.kind === 'attribute'
      ? harms.misread('XMI files have a value with blanks split up, and JSON files no longer load')
      : harms.unloadable('JSON files that give it a value')
  }
  if (isLoaded(old) && mostCountOf(now) < mostCountOf(old)) return harms.invalid('files with more values')
  const mayBeCleared = isWritten(old) && !!old.default && takesNil(erasureOf(now.type)) && now.lower > old.lower
  return mayBeCleared || leastCountOf(now) > leastCountOf(old) ? harms.invalid('files with fewer values') : undefined
}

export function compareFlags(tell: Tell, { old, now }: FeaturePair, hasObjects: boolean): void {
  const compare = (flag: string, isOn: (feature: Feature) => boolean, files: Harm | false, programs: boolean) => {
    if (isOn(old) !== isOn(now))
      tell(attributeOf(now, flag), changes.flagChanged(labelOf(now), flag, isOn(now), hasObjects && files, programs))
  }
  const isNeeded = old.lower === now.lower && leastCountOf(now) > leastCountOf(old)
  const lacking = isNeeded && harms.invalid('files without a value for it')
  // A single end follows from its opposite. A list would lose its order.
  const isDropped = isWritten(old) && !isWritten(now) && !(isLoaded(now) && !isMany(now))
  if (isComputed(old) !== isComputed(now))
    compare('computed', isComputed, isLoaded(old) ? harms.misread('its values in files are ignored') : lacking, true)
  else
    compare(
      'transient',
      (one) => one.transient,
      isDropped ? harms.misread('the next save may drop its values') : lacking,
      false,
    )
  compare('unsettable', (one) => one.unsettable, now.unsettable && lacking, !now.unsettable)
  compare('changeable', (one) => one.changeable, false, !now.changeable)
  if (isMany(old) && isMany(now)) {
    compare('unique', (one) => one.unique, false, true)
    compare('ordered', (one) => one.ordered, false, false)
  }
  compare('resolveProxies', (one) => one.resolveProxies, false, now.containment && !now.resolveProxies)
}
