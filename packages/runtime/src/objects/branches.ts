import type { EObject } from '../core/eobject.js'
import { raw } from '../core/vue.js'
import { isIterable, isObject, wrongArgument } from '../core/arguments.js'
import { resourceOfList, type RootHolder } from './roots.js'

export function isResource(value: unknown): value is RootHolder {
  const contents = (value as RootHolder | undefined)?.contents
  return !!contents && !!resourceOfList(contents)
}

/** The objects and resources of a tree, raw. Unlike its roots, these stay the same while it is edited. */
export function branchesOf(tree: unknown, caller: string): (EObject | RootHolder)[] {
  const branches = isIterable(tree) && !isObject(tree) ? [...tree] : [tree]
  return branches.map((branch) => {
    if (isObject(branch) || isResource(branch)) return raw(branch)
    throw wrongArgument(caller, 'a model object, a resource, or an iterable of them', branch)
  })
}
