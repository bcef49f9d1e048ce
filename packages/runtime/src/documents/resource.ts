import { infoOf, type Class } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import type { List } from '../core/list-types.js'
import { expectClass, expectObject, isIterable, isObject, wrongArgument } from '../core/arguments.js'
import { contentsOf } from '../objects/contents-of.js'
import { createRootList, directResourceOf, setRoots } from '../objects/roots.js'
import { optionalUri } from './arguments.js'
import type { Problem } from '../common/errors.js'

/** A document: the roots of a model, and where they are kept. */
export class Resource {
  /** What references from other documents call this one, and what its own relative references start from. */
  uri: string | undefined
  private readonly roots: List<EObject> = createRootList(this)
  /** What a lenient load left out, and references that keys left ambiguous. */
  problems: readonly Problem[] = []

  constructor(contents: Iterable<EObject> = [], uri?: string | URL) {
    this.uri = optionalUri('new Resource()', uri)
    this.contents = isObject(contents) ? [contents] : contents
  }

  /** The roots. Adding an object takes it out of any other resource's roots. */
  get contents(): List<EObject> {
    return this.roots
  }

  set contents(roots: Iterable<EObject>) {
    if (!isIterable(roots)) throw wrongArgument("a resource's contents", 'a list of objects', roots)
    setRoots(this, [...roots])
  }

  /** The first root, or the first of the given class, which may be the root element in a `DocumentRoot`. Throws if there is none. */
  root(): EObject
  root<T extends EObject>(type: Class<T>): T
  root(type?: Class): EObject {
    if (type !== undefined) expectClass('root()', type)
    const elements = (root: EObject) => (root.$$class.descriptor.xml?.isDocumentRoot ? contentsOf(root) : [])
    const found = [...this.contents, ...this.contents.flatMap(elements)].find((root) => !type || root instanceof type)
    if (found) return found
    const classes = [...new Set(this.contents.map((root) => root.$$class.descriptor.name))].join(', ')
    const fault = type && classes ? `has no root of class ${infoOf(type).descriptor.name}, only ${classes}` : 'is empty'
    throw new TypeError(`${this.uri ?? 'The document'} ${fault}`)
  }
}

/** The document that has this very object among its contents. */
export function resourceOfRoot(object: EObject): Resource | undefined {
  return directResourceOf(object) as Resource | undefined
}

/** The document that an object is in: that of the nearest root on the way up through its containers. */
export function resourceOf(object: EObject): Resource | undefined {
  expectObject('resourceOf()', object)
  for (let at: EObject | undefined = object; at; at = at.$$container) {
    const resource = resourceOfRoot(at)
    if (resource) return resource
  }
  return undefined
}
