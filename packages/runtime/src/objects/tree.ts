import type { EObject } from '../core/eobject.js'

type Branch = EObject | { readonly contents: Iterable<EObject> }

/** An object with all that it contains, a resource, or several of either. */
export type Tree = Branch | Iterable<Branch>

export function isObject(value: unknown): value is EObject {
  return !!(value as EObject | undefined)?.$$class
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return Symbol.iterator in Object(value)
}

export function rootsOf(tree: Tree): EObject[] {
  if (isObject(tree)) return [tree]
  const roots = (isIterable(tree) ? [...tree] : [tree]).flatMap((branch): unknown[] =>
    !isObject(branch) && isIterable(branch?.contents) ? [...branch.contents] : [branch],
  )
  if (!roots.every(isObject)) throw new TypeError('Expected a model object, a resource, or an iterable of them')
  return roots
}
