import type { EObject } from '../core/eobject.js'

/** An object with all that it contains, several such objects, or a resource. */
export type Tree = EObject | Iterable<EObject> | { readonly contents: Iterable<EObject> }

export function isObject(value: unknown): value is EObject {
  return !!(value as EObject | undefined)?.$$class
}

export function rootsOf(tree: Tree): EObject[] {
  if (isObject(tree)) return [tree]
  const source = Object(tree)
  const roots = Symbol.iterator in source ? source : source.contents
  const objects: unknown[] = Symbol.iterator in Object(roots) ? [...roots] : [tree]
  if (!objects.every(isObject)) throw new TypeError('Expected a model object, an iterable of them, or a resource')
  return objects
}
