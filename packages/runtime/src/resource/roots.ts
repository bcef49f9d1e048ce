import { EObject } from '../core/eobject.js'
import { feature } from '../core/facts.js'
import { assign, createList, ModelList, type List } from '../core/list.js'
import { raw } from '../core/raw.js'
import { batch } from '../model/batch.js'
import type { Resource } from './resource.js'
import { unnoticed } from './unnoticed.js'

const homes = /* @__PURE__ */ new WeakMap<EObject, Resource>()

/** The resource that has this very object among its contents. */
export function homeOf(object: EObject): Resource | undefined {
  return homes.get(raw(object))
}

/** Keeps each object a root of one resource at most. */
class RootList extends ModelList {
  declare readonly $resource: Resource

  override push(...values: unknown[]): number {
    adopt(this, values, () => super.push(...values))
    return this.length
  }

  override unshift(...values: unknown[]): number {
    this.splice(0, 0, ...values)
    return this.length
  }

  override splice(...edit: [start: number, count?: number, ...values: unknown[]]): unknown[] {
    let removed: unknown[] = []
    adopt(this, edit.slice(2), () => (removed = disown(super.splice(...edit))))
    return removed
  }

  override remove(value: unknown): boolean {
    if (homeOf(value as EObject) !== raw(this).$resource) return false
    disown([value])
    return super.remove(value)
  }

  override clear(): void {
    disown(this)
    super.clear()
  }
}

/** Listeners hear of the edit only when every object knows its home. */
function adopt(list: RootList, values: unknown[], edit: () => void): void {
  const { $resource } = raw(list)
  if (!values.every((value) => value instanceof EObject)) throw new TypeError('A resource holds model objects only')
  batch(() => {
    edit()
    uproot(values.filter((value) => homeOf(value) !== $resource))
    for (const value of values) homes.set(raw(value), $resource)
  })
}

/** Takes those objects that are roots out of their resources, in one edit for each resource. */
export function uproot(objects: readonly EObject[]): void {
  if (objects.length === 1) return void homeOf(objects[0]!)?.contents.remove(objects[0]!)
  const resources = new Set(objects.map(homeOf))
  disown(objects)
  for (const resource of resources) if (resource) assign(resource.contents, resource.contents.filter(homeOf))
}

function disown<T extends readonly unknown[]>(values: T): T {
  for (const value of values) homes.delete(raw(value) as EObject)
  return values
}

export function createRootList(resource: Resource): List<EObject> {
  const list = Object.defineProperty(new RootList(), '$resource', { value: resource })
  return createList(
    unnoticed(() => new EObject()),
    feature('contents', { upper: -1 }),
    list,
  )
}

/** Gives a resource these roots and no others, in one edit. A call of `push` could not take so many. */
export function setRoots({ contents }: Resource, roots: EObject[]): void {
  adopt(contents as unknown as RootList, roots, () => {
    disown(contents)
    assign(contents, roots)
  })
}
