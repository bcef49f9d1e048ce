import type { EObject } from './eobject.js'
import { isIterable, isObject, wrongArgument } from './arguments.js'

type Branch = EObject | { readonly contents: Iterable<EObject> }

/** An object with all that it contains, a resource, or several of either. */
export type Tree = Branch | Iterable<Branch>

/** `caller` is the public function that was given the tree. */
export function rootsOf(tree: Tree, caller = 'This function'): EObject[] {
  if (isObject(tree)) return [tree]
  const roots = (isIterable(tree) ? [...tree] : [tree]).flatMap((branch): unknown[] =>
    !isObject(branch) && isIterable(branch?.contents) ? [...branch.contents] : [branch],
  )
  if (roots.every(isObject)) return roots
  const stranger = roots.find((root) => !isObject(root))
  throw wrongArgument(caller, 'a model object, a resource, or an iterable of them', stranger)
}
