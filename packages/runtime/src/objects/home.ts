import { EObject } from '../core/eobject.js'
import { feature } from '../core/facts.js'
import { untracked } from '../core/hooks/lifetime.js'
import { raw } from '../core/hooks/vue.js'
import { assign, createList, ModelList, type List } from '../core/list.js'
import { batch } from './batch.js'

/** What holds root objects. A resource is one, and the utilities need to know no more of it. */
export interface Home {
  readonly contents: List<EObject>
}

const homes = /* @__PURE__ */ new WeakMap<EObject, Home>()

/** The resource that has this very object among its contents. */
export function homeOf(object: EObject): Home | undefined {
  return homes.get(raw(object))
}

/** Keeps each object a root of one resource at most. */
class RootList extends ModelList {
  declare readonly $home: Home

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
    if (homeOf(value as EObject) !== raw(this).$home) return false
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
  const { $home } = raw(list)
  if (!values.every((value) => value instanceof EObject)) throw new TypeError('A resource holds model objects only')
  batch(() => {
    edit()
    uproot(values.filter((value) => homeOf(value) !== $home))
    for (const value of values) homes.set(raw(value), $home)
  })
}

/** Takes those objects that are roots out of their resources, in one edit for each resource. */
export function uproot(objects: readonly EObject[]): void {
  if (objects.length === 1) return void homeOf(objects[0]!)?.contents.remove(objects[0]!)
  const left = new Set(objects.map(homeOf))
  disown(objects)
  for (const home of left) if (home) assign(home.contents, home.contents.filter(homeOf))
}

function disown<T extends readonly unknown[]>(values: T): T {
  for (const value of values) homes.delete(raw(value) as EObject)
  return values
}

export function createRootList(home: Home): List<EObject> {
  const list = Object.defineProperty(new RootList(), '$home', { value: home })
  return createList(
    untracked(() => new EObject()),
    feature('contents', { upper: -1 }),
    list,
  )
}

/** Gives a resource these roots and no others, in one edit. A call of `push` could not take so many. */
export function setRoots({ contents }: Home, roots: EObject[]): void {
  adopt(contents as unknown as RootList, roots, () => {
    disown(contents)
    assign(contents, roots)
  })
}
