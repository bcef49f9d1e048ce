// Reads and writes by a name that is known only at run time, just as `object.name` would.

import type { Fields } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import type { Feature } from '../core/descriptors.js'
import { featureOf } from '../core/access.js'
import { expectObject, wrongArgument } from '../core/arguments.js'

/** The value of a feature, or its live list. Throws if the object has no feature of that name. */
export function getValue(object: EObject, name: string): unknown {
  return (object as Fields)[featureNamed('getValue()', object, name).key]
}

/** Assigns a value to a feature, or an iterable to a list. Throws if there is no such feature, or it is read-only. */
export function setValue(object: EObject, name: string, value: unknown): void {
  const { key } = featureNamed('setValue()', object, name)
  if (!Reflect.set(object, key, value)) throw new TypeError(`${object.$$class.descriptor.name}.${key} is read-only`)
}

/** By its name in the metamodel, or else by its property, which differs for a name such as `constructor`. */
function featureNamed(caller: string, object: EObject, name: string): Feature {
  expectObject(caller, object)
  if (typeof name !== 'string') throw wrongArgument(caller, 'the name of a feature', name)
  return object.$$class.features.find((feature) => feature.name === name) ?? featureOf(object, name)
}
