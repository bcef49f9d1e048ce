// The parts of a generator model have no names. Paths call each by the name of what it is for, in another document.

import type { Fields } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import { getValue } from '../../core/access.js'
import { contentsOf } from '../../objects/contents-of.js'
import { isPlaceholder } from '../../objects/placeholder.js'

/** The object that a placeholder is about to be replaced with. */
export type Foresight = (placeholder: EObject) => EObject | undefined

/** The children that borrow a name, each with that, or with `undefined` while it is not known. */
export function borrowedNamesIn(container: EObject, foresee?: Foresight): [EObject, string | undefined][] {
  return contentsOf(container).flatMap((child): [EObject, string | undefined][] => {
    const lenders = child.$$class.features.filter(({ lendsName }) => lendsName)
    if (!lenders.length) return []
    const value = lenders.map((feature) => getValue(child, feature) as EObject | undefined).find(Boolean)
    const lender = value && isPlaceholder(value) ? foresee?.(value) : value
    return [[child, (lender as Fields | undefined)?.name as string | undefined]]
  })
}
