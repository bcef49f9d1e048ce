import type { EObject } from '../core/eobject.js'
import { raw } from '../core/hooks/vue.js'
import { isIterable, isObject, wrongArgument } from './arguments.js'
import { homeOfList, type Home } from './home.js'

export function isHome(value: unknown): value is Home {
  const contents = (value as Home | undefined)?.contents
  return !!contents && !!homeOfList(contents)
}

/** The objects and resources of a tree, raw. Unlike its roots, these stay the same while it is edited. */
export function branchesOf(tree: unknown, caller: string): (EObject | Home)[] {
  const branches = isIterable(tree) && !isObject(tree) ? [...tree] : [tree]
  return branches.map((branch) => {
    if (isObject(branch) || isHome(branch)) return raw(branch)
    throw wrongArgument(caller, 'a model object, a resource, or an iterable of them', branch)
  })
}
