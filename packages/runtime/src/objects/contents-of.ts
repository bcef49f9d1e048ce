import type { Fields } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import { isObject } from '../core/arguments.js'
import { rulesOf } from '../core/map-rules.js'
import { rootsOf, type Tree } from '../core/tree.js'

/** What an object contains directly, in the order of its features; or the roots of a resource. */
export function contentsOf(tree: Tree): EObject[] {
  if (!isObject(tree)) return rootsOf(tree, 'contentsOf()')
  const contents: EObject[] = []
  for (const feature of tree.$$class.features) {
    const { containment, many, slot, mapped } = feature
    if (mapped) for (const child of rulesOf(feature)!.childrenOf(tree, feature)) contents.push(child)
    const value = containment && (tree as Fields)[slot]
    if (!value) continue
    if (many) for (const child of value as EObject[]) contents.push(child)
    else contents.push(value as EObject)
  }
  return contents
}
