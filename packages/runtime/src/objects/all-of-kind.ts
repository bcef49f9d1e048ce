import type { Class } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import { objectsIn } from './all-contents-of.js'
import { expectClass } from '../core/arguments.js'
import { rootsOf, type Tree } from '../core/tree.js'

/** The instances of a class and its subtypes in a tree, roots included, each before its own contents. */
export function allOfKind<T extends EObject>(tree: Tree, kind: Class<T>): T[] {
  expectClass('allOfKind()', kind)
  return objectsIn(rootsOf(tree, 'allOfKind()')).filter((object): object is T => object instanceof kind)
}
