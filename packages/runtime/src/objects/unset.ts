import type { Fields } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import { featureOf, setValue } from '../core/access.js'
import { expectObject } from '../core/arguments.js'
import { batch } from './batch.js'
import { journal } from './history/hook.js'
import { isFeatureSet } from './is-set.js'
import type { WritableKey } from '../core/keys.js'

/** Returns a feature to its default, after which `isSet` is false. */
export function unset<T extends EObject>(object: T, key: WritableKey<T>): void {
  expectObject('unset()', object)
  const feature = featureOf(object, key as string)
  const { computed, many, mapped, setFlag } = feature
  if (computed && !mapped)
    throw new TypeError(`${object.$$class.descriptor.name}.${feature.key} is computed, so it cannot be unset`)
  if (!isFeatureSet(object, feature)) return
  const lowerFlag = () => {
    if (!setFlag) return
    journal?.beforeFlag(object, feature)
    ;(object as EObject as Fields)[setFlag] = false
  }
  batch(() => {
    // A write that raises the flag is reported even if the value stays the same.
    lowerFlag()
    setValue(object, feature, many ? [] : mapped ? undefined : feature.default?.())
    lowerFlag()
  })
}
