import type { Class } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import { expectObject } from '../core/arguments.js'

/** The generated class of an object, also where the object is of your own subclass. */
export function classOf(object: EObject): Class<EObject> {
  expectObject('classOf()', object)
  return object.$$class.model
}
