import { isObject } from '../core/arguments.js'
import { collectChildren } from '../core/containment.js'
import type { EObject } from '../core/eobject.js'
import { rootsOf, type Tree } from '../core/tree.js'

/** What an object contains directly, in the order of its features; or the roots of a resource. */
export function contentsOf(tree: Tree): EObject[] {
  return isObject(tree) ? collectChildren(tree, []) : rootsOf(tree, 'contentsOf()')
}
