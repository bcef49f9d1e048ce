import { siblingsOf } from '../core/access.js'
import { expectObject } from '../core/arguments.js'
import type { Feature } from '../core/descriptors.js'
import type { EObject } from '../core/eobject.js'
import { raw } from '../core/vue.js'
import { directResourceOf } from './roots.js'

/** The path to an object from the root of its resource or tree, as EMF writes it: `//@users.0/@bets.2`. */
export function pathOf(object: EObject): string {
  expectObject('pathOf()', object)
  return livePaths.pathOf(object)
}

/**
 * Finds the roots, indexes and paths of objects. Results are cached, so that locating every object of a model takes
 * linear time, and an instance is valid only until the model changes. `Fragments` adds what only files have.
 */
export class Paths {
  protected readonly paths = new Map<EObject, string>()
  private readonly isCaching: boolean
  private readonly roots = new Map<EObject, EObject>()
  private readonly indexes = new Map<EObject | undefined, number>()
  /** The containers in which an index has been looked up; `undefined` stands for the lists of roots. */
  private readonly searched = new Set<EObject | undefined>()

  /** `roots` are numbered as the roots of one document. Any other root is numbered within its resource. */
  constructor(roots: readonly EObject[], isCaching = true) {
    this.isCaching = isCaching
    roots.forEach((root, index) => this.paths.set(root, roots.length > 1 ? `/${index}` : '/'))
  }

  /** The object itself or its nearest container that is a root of a resource or has no container. */
  rootOf(object: EObject): EObject {
    const containers: EObject[] = []
    while (!this.roots.has(object) && !this.isRoot(object)) containers.push((object = object.$$container!))
    const root = this.roots.get(object) ?? object
    if (this.isCaching) for (const container of containers) this.roots.set(container, root)
    return root
  }

  pathOf(object: EObject): string {
    const descendants: EObject[] = []
    let top = object
    for (; !this.paths.has(top) && !this.isRoot(top); top = top.$$container!) descendants.push(top)
    let path = this.paths.get(top) ?? this.pathOfRoot(top)
    for (const child of descendants.reverse()) {
      path = `${path}/${this.segmentOf(child)}`
      // Most objects are leaves, through which no other path leads.
      if (this.isCaching && child !== object) this.paths.set(child, path)
    }
    return path
  }

  /** The index of a child in the many-valued containment that holds it. */
  indexOf(child: EObject): number {
    const container = child.$$container!
    return this.indexes.get(child) ?? this.search(child, this.siblingsIn(container, child.$$feature!), container)
  }

  protected isRoot(object: EObject): boolean {
    return !object.$$container || !!directResourceOf(object)
  }

  protected siblingsIn(container: EObject, containment: Feature): readonly (EObject | undefined)[] {
    return siblingsOf(container, containment)
  }

  protected segmentOf(child: EObject, featureName = child.$$feature!.name): string {
    return child.$$feature!.many ? `@${featureName}.${this.indexOf(child)}` : `@${featureName}`
  }

  private pathOfRoot(root: EObject): string {
    const roots = directResourceOf(root)?.contents ?? []
    return roots.length > 1 ? `/${this.indexes.get(root) ?? this.search(root, roots, undefined)}` : '/'
  }

  /** One linear search costs far less than indexing a list, so only a second look-up builds the index. */
  private search(object: EObject, list: readonly (EObject | undefined)[], container: EObject | undefined): number {
    if (this.searched.has(container)) for (let i = 0; i < list.length; i++) this.indexes.set(list[i], i)
    if (this.isCaching) this.searched.add(container)
    const index = this.indexes.get(object) ?? list.indexOf(object)
    // `pathOf()` reads through Vue's proxies in order to be reactive, and may reach a list that is not wrapped.
    return index < 0 ? list.indexOf(raw(object)) : index
  }
}

/** Caches nothing, and so stays valid. A single query takes less than half the time that it does with new caches. */
export const livePaths: Paths = /* @__PURE__ */ new Paths([], false)
