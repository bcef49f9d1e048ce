// What the accessors of a redefined feature are made of. It keeps its field, since files may have values for it.

import { refusal, toValues } from '../../core/checks.js'
import type { Fields } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import { featureOf, setValue, valuesOf } from '../../core/access.js'
import { batch } from '../batch.js'
import { isFeatureSet } from '../is-set.js'

/** What the field holds, unless that is nothing, no items or the default. */
export function storedValue<T>(object: EObject, slot: string, byDefault?: unknown): T | undefined {
  const value = (object as Fields)[slot]
  return value === byDefault || (Array.isArray(value) && !value.length) ? undefined : (value as T)
}

/** Sets the feature `key` by setting `targetKey`, which it reads as. A computed one takes no value, so `key` keeps it. */
export function setThrough(object: EObject, key: string, targetKey: string, value: unknown): void {
  const [feature, target] = [featureOf(object, key), featureOf(object, targetKey)]
  if (target.computed) return setValue(object, feature, value)
  const values = feature.many ? toValues({ owner: object, feature }, value) : value == null ? [] : [value]
  if (!target.many && values.length > 1)
    throw new RangeError(refusal({ owner: object, feature }, `one value, as ${targetKey} redefines it`, values.length))
  const given = target.many ? values : values[0]
  batch(() => {
    // Through the setter, since the target may be redefined in its turn.
    if (!Reflect.set(object, targetKey, given)) setValue(object, target, given)
    if (!feature.computed && isFeatureSet(object, feature) && valuesOf(object, feature).length)
      setValue(object, feature, feature.many ? [] : feature.default?.())
  })
}
