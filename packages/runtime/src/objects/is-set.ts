import type { Fields } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import type { Feature } from '../core/descriptors.js'
import { featureOf, getValue } from '../core/access.js'
import { expectObject } from '../core/arguments.js'
import type { FeatureKey } from '../core/keys.js'
import { rulesOf } from '../core/map-rules.js'
import { sameValue } from '../common/values/identity.js'

/**
 * Whether a feature differs from its default.
 * An unsettable feature is set from its first assignment until `unset`, whatever its value.
 */
export function isSet<T extends EObject>(object: T, key: FeatureKey<T>): boolean {
  expectObject('isSet()', object)
  return isFeatureSet(object, featureOf(object, key))
}

export function isFeatureSet(object: EObject, feature: Feature): boolean {
  const { setFlag, computed, container, many, key } = feature
  if (feature.mapped) return rulesOf(feature)!.isSet(object, feature)
  if (setFlag && !computed && !container) return !!(object as Fields)[setFlag]
  const value = computed ? (object as Fields)[key] : getValue(object, feature)
  return many ? !!(value as unknown[] | undefined)?.length : !sameValue(feature.type, value, feature.default?.())
}
