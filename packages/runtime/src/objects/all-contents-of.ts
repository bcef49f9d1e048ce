import type { EObject } from '../core/eobject.js'
import { isObject } from '../core/arguments.js'
import { contentsOf } from './contents-of.js'
import { rootsOf, type Tree } from '../core/tree.js'

/**
 * Everything in an object or a resource, each object before its own contents.
 * The array is a snapshot, so a loop over it may edit the model.
 */
export function allContentsOf(tree: Tree): EObject[] {
  return objectsIn(isObject(tree) ? contentsOf(tree) : rootsOf(tree, 'allContentsOf()'))
}

/** The roots of a tree and everything in them, each object before its own contents, and once. */
export function objectsIn(tree: Tree): EObject[] {
  const objects: EObject[] = []
  const pending = rootsOf(tree).reverse()
  // Only a root can be met twice: by being listed twice, or by lying within another root.
  const isVisited = new Map(pending.length > 1 ? pending.map((root) => [root, false]) : [])
  for (let object; (object = pending.pop());) {
    if (isVisited.size && isVisited.has(object)) {
      if (isVisited.get(object)) continue
      isVisited.set(object, true)
    }
    objects.push(object)
    const contents = contentsOf(object)
    for (let i = contents.length; i--;) pending.push(contents[i]!)
  }
  return objects
}
