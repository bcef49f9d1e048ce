import type { EObject } from './eobject.js'
import { isIterable, isObject, wrongArgument } from './arguments.js'
import type { List, Storage } from './list-types.js'
import { raw } from './vue.js'

/** What holds root objects. A resource is one, and the utilities need to know no more of it. */
export interface RootHolder {
  readonly contents: List<EObject>
}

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

export function isResource(value: unknown): value is RootHolder {
  return !!((value as RootHolder | undefined)?.contents as unknown as Partial<Storage> | undefined)?.$?.feature
    ?.holdsRoots
}

/** The objects and resources of a tree, raw. Unlike its roots, these stay the same while it is edited. */
export function branchesOf(tree: unknown, caller: string): (EObject | RootHolder)[] {
  const branches = isIterable(tree) && !isObject(tree) ? [...tree] : [tree]
  return branches.map((branch) => {
    if (isObject(branch) || isResource(branch)) return raw(branch)
    throw wrongArgument(caller, 'a model object, a resource, or an iterable of them', branch)
  })
}
