import type { EObject } from '../../core/eobject.js'
import { raw } from '../../core/vue.js'
import { siblingsOf } from '../../core/access.js'
import { directResourceOf } from '../roots.js'
import { outermostRoots } from '../surroundings.js'

/** Where objects are. Each answer is kept, so that neither a deep tree nor a long list is walked twice. */
export class Places {
  private readonly looseRoots: Set<EObject>
  private readonly roots = new Map<EObject, EObject>()
  private readonly paths = new Map<EObject, string>()

  constructor(objects: readonly EObject[]) {
    this.looseRoots = new Set(outermostRoots(objects).flatMap((root) => (directResourceOf(root) ? [] : raw(root))))
  }

  /** The resource of an object, if it has one. */
  documentOf(object: EObject): object | undefined {
    return directResourceOf(this.rootOf(object))
  }

  /** Whether the object is in a resource, or in one of the trees that are being checked. */
  isAnchored(object: EObject): boolean {
    const root = this.rootOf(object)
    return this.looseRoots.has(root) || !!directResourceOf(root)
  }

  pathOf(object: EObject): string {
    for (const at of wayUp(object, this.paths).reverse()) {
      if (isRoot(at)) {
        const roots = directResourceOf(at)?.contents ?? [...this.looseRoots]
        for (const [index, root] of roots.entries()) this.paths.set(root, roots.length > 1 ? `/${index}` : '/')
      } else {
        const [container, feature] = [at.$$container!, at.$$feature!]
        const path = `${this.paths.get(container)}/@${feature.name}`
        for (const [index, child] of siblingsOf(container, feature).entries())
          if (child && !isRoot(child)) this.paths.set(child, feature.many ? `${path}.${index}` : path)
      }
    }
    return this.paths.get(raw(object))!
  }

  private rootOf(object: EObject): EObject {
    for (const at of wayUp(object, this.roots).reverse())
      this.roots.set(at, isRoot(at) ? at : this.roots.get(at.$$container!)!)
    return this.roots.get(raw(object))!
  }
}

function isRoot(object: EObject): boolean {
  return !object.$$container || !!directResourceOf(object)
}

/** The object and its containers, as far as its root or the last one that is not known yet. */
function wayUp(object: EObject, known: ReadonlyMap<EObject, unknown>): EObject[] {
  const way: EObject[] = []
  for (let at = raw(object); !known.has(at); at = at.$$container!) {
    way.push(at)
    if (isRoot(at)) break
  }
  return way
}
