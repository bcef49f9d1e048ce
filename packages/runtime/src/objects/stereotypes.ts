// UML keeps a stereotype apart from its element: it is a root of the element's document, with a reference that is
// named `base_` and the element's class.

import type { Class, ClassInfo, Fields } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import { raw } from '../core/vue.js'
import { expectClass, expectObject } from '../core/arguments.js'
import { directResourceOf } from './roots.js'

const baseSlots = /* @__PURE__ */ new WeakMap<ClassInfo, string[]>()

function baseSlotsOf(info: ClassInfo): string[] {
  let slots = baseSlots.get(info)
  if (!slots) {
    const bases = info.features.filter(({ name, target, many }) => target && !many && name.startsWith('base_'))
    baseSlots.set(info, (slots = bases.map(({ slot }) => slot)))
  }
  return slots
}

/** The stereotypes that are applied to an element of a document: all, or those of a class and its subclasses. */
export function stereotypesOf(element: EObject): EObject[]
export function stereotypesOf<T extends EObject>(element: EObject, type: Class<T>): T[]
export function stereotypesOf(element: EObject, type?: Class): EObject[] {
  expectObject('stereotypesOf()', element)
  if (type !== undefined) expectClass('stereotypesOf()', type)
  const base = raw(element)
  const found = new Set<EObject>()
  // A part of a model that has a file of its own may leave its stereotypes in that of its container.
  for (let at: EObject | undefined = base; at; at = at.$$container)
    for (const root of directResourceOf(at)?.contents ?? [])
      for (const slot of baseSlotsOf(root.$$class))
        if ((root as Fields)[slot] === base && (!type || root instanceof type)) found.add(root)
  return [...found]
}

/** The stereotype of this class, or of a subclass, if one is applied to the element. */
export function stereotypeOf<T extends EObject>(element: EObject, type: Class<T>): T | undefined {
  return stereotypesOf(element, type)[0]
}
