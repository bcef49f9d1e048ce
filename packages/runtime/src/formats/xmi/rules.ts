// What holds for all XMI that is written, in a new document or in a loaded one.

import type { EObject } from '../../core/eobject.js'
import type { ClassLayout, Field } from '../../documents/class-layout.js'
import { quote, SaveError } from '../../common/errors.js'
import type { Saver } from '../../documents/saving/saver.js'
import { isPlaceholder } from '../../objects/placeholder.js'
import { isXmlName } from '../../common/xml/escape.js'

export function classNameOf({ descriptor: { name } }: ClassLayout): string {
  if (!isXmlName(name)) throw new SaveError(`XML cannot hold the class name ${quote(name)}`)
  return name
}

export function checkFeatureName(saver: Saver, owner: EObject, { name }: Field): void {
  if (!isXmlName(name)) saver.refuse(owner, `XML cannot hold the feature name ${quote(name)}`)
}

/** EMF makes its stand-in of the declared class, so it must be told another if that one is abstract. */
export function needsClass(field: Field, form: ClassLayout, target: EObject): boolean {
  return form.key !== field.target && (isPlaceholder(target) || !!form.kinds.get(field.target)?.abstract)
}
