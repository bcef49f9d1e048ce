import type { ClassInfo } from './class-info.js'
import type { Feature, ValueType } from './descriptors.js'

/** Whether a single attribute always has a value, as a primitive or an enum does. */
export function needsValue({ many, default: makeDefault, nullable }: Feature): boolean {
  return !many && makeDefault !== undefined && !nullable
}

/** The type of an attribute in a class. That differs from the feature's own where the class binds a type parameter. */
export function valueTypeOf({ kinds }: ClassInfo, { type, key }: Feature): ValueType | undefined {
  if (type === 'object')
    for (const { boundTypes } of kinds.values())
      if (boundTypes && Object.hasOwn(boundTypes, key)) return boundTypes[key]
  return type
}
