import type { EObject } from '../core/eobject.js'
import { raw } from '../core/vue.js'
import { valuesOf } from '../core/access.js'
import { expectObject } from '../core/arguments.js'
import { directResourceOf } from './roots.js'

/** The way to an object from the root of its resource or tree, as EMF spells it: `//@users.0/@bets.2`. */
export function pathOf(object: EObject): string {
  expectObject('pathOf()', object)
  const segments: string[] = []
  let at = object
  for (; at.$$container && !directResourceOf(at); at = at.$$container) {
    const feature = at.$$feature!
    segments.push(`/@${feature.name}${feature.many ? `.${valuesOf(at.$$container, feature).indexOf(raw(at))}` : ''}`)
  }
  const roots: readonly EObject[] = directResourceOf(at)?.contents ?? []
  return `/${roots.length > 1 ? roots.indexOf(raw(at)) : ''}${segments.reverse().join('')}`
}
