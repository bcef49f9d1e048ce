import { featureOf, listOf, setValue, valuesOf } from '../core/access.js'
import { expectObject } from '../core/arguments.js'
import type { Feature } from '../core/descriptors.js'
import type { EObject } from '../core/eobject.js'
import type { WritableKey } from '../core/keys.js'
import { release } from '../core/links.js'
import { edit, writeRange, writeValue } from '../core/write.js'
import { isFeatureSet } from './is-set.js'

/** Returns a feature to its default, after which `isSet` is false. */
export function unset<T extends EObject>(object: T, key: WritableKey<T>): void {
  expectObject('unset()', object)
  const feature = featureOf(object, key as string)
  if (feature.computed && !feature.mapped)
    throw new TypeError(`${object.$$class.descriptor.name}.${feature.key} is computed, so it cannot be unset`)
  if (isFeatureSet(object, feature)) edit(unsetFeature, object, feature)
}

/** The value and the flag go in one write, so that listeners hear of one change. */
function unsetFeature(object: EObject, feature: Feature): void {
  if (feature.mapped || feature.container) return setValue(object, feature, feature.many ? [] : undefined)
  const values = valuesOf<EObject>(object, feature).slice()
  if (feature.many) writeRange(listOf(object, feature), 0, values.length, [], false)
  if (feature.target) for (const value of values) release(object, feature, value)
  if (!feature.many) writeValue(object, feature, feature.default?.(), false)
}
