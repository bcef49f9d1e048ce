// Which objects are roots, and of what. Each is a root of one home at most.

import { EObject } from '../core/eobject.js'
import { feature, type Feature } from '../core/descriptors.js'
import { untracked } from '../core/lifetime.js'
import { setLeaveRoots } from '../core/hooks/roots.js'
import { raw } from '../core/vue.js'
import { show } from '../core/labels.js'
import { createList, ModelList } from '../core/list.js'
import { assign } from '../core/list-edits.js'
import { indexIn, overwrite } from '../core/list-storage.js'
import type { List, Storage } from '../core/list-types.js'
import { listOf, setValue } from '../core/access.js'
import { isObject } from '../core/arguments.js'
import { batch } from './batch.js'
import { journal } from './history/hook.js'

/** What holds root objects. A resource is one, and the utilities need to know no more of it. */
export interface RootHolder {
  readonly contents: List<EObject>
}

const homes = /* @__PURE__ */ new WeakMap<EObject, RootHolder>()

/** The home that has this very object among its contents. */
export function directResourceOf(object: EObject): RootHolder | undefined {
  return homes.get(raw(object))
}

/** Changes only what `homeOf` says. The home's own list is the other end. */
export function setHome(object: EObject, home: RootHolder | undefined): void {
  if (directResourceOf(object) === home) return
  journal?.beforeRehome(raw(object))
  if (home) homes.set(raw(object), home)
  else homes.delete(raw(object))
}

/** The home whose roots a list holds, if it is such a list. */
export function resourceOfList(list: unknown): RootHolder | undefined {
  return raw(list as Partial<RootList>).$home
}

class RootList extends ModelList {
  declare readonly $home: RootHolder

  override push(...values: unknown[]): number {
    adopt(this, values, () => super.push(...values))
    return this.length
  }

  override unshift(...values: unknown[]): number {
    this.splice(0, 0, ...values)
    return this.length
  }

  override splice(...edit: [start?: number, count?: number, ...values: unknown[]]): unknown[] {
    let removed: unknown[] = []
    adopt(this, edit.slice(2), () => (removed = disown(super.splice(...edit))))
    return removed
  }

  override remove(value: unknown): boolean {
    if (directResourceOf(value as EObject) !== raw(this).$home) return false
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
  if (!values.every(isObject)) {
    const stranger = values.find((value) => !isObject(value))
    throw new TypeError(`A resource holds model objects only, but was given ${show(stranger)}`)
  }
  batch(() => {
    edit()
    uproot(values.filter((value) => directResourceOf(value) !== $home))
    for (const value of values) {
      setHome(value, $home)
      if (value.$$feature?.sameDocument && !isLoading) leaveContainer(value)
    }
  })
}

function leaveContainer(child: EObject): void {
  const [container, containment] = [child.$$container!, child.$$feature!]
  if (containment.many) listOf(container, containment).remove(child)
  else setValue(container, containment, undefined)
}

/** Takes those objects that are roots out of their homes, in one edit for each home. */
export function uproot(objects: readonly EObject[]): void {
  if (objects.length === 1) return void directResourceOf(objects[0]!)?.contents.remove(objects[0]!)
  const left = new Set(objects.map(directResourceOf))
  disown(objects)
  for (const home of left) if (home) assign(home.contents, home.contents.filter(directResourceOf))
}

function disown<T extends readonly unknown[]>(values: T): T {
  for (const value of values) setHome(value as EObject, undefined)
  return values
}

function leaveRoots(object: object, { sameDocument }: Feature): void {
  const roots = sameDocument && !isLoading && (directResourceOf(object as EObject)?.contents as Storage | undefined)
  if (!roots) return
  disown([object])
  overwrite(roots, indexIn(roots, object), 1, [])
}

let isLoading = false

/** Files may keep a child apart although its containment does not allow it. They are read as they lie. */
export function keepingRoots(load: () => void): void {
  const before = isLoading
  isLoading = true
  try {
    load()
  } finally {
    isLoading = before
  }
}

export function createRootList(home: RootHolder): List<EObject> {
  setLeaveRoots(leaveRoots)
  const owner = untracked(() => new EObject())
  const list = createList<EObject>(owner, feature('contents', { upper: -1 }), RootList)
  return Object.defineProperty(list, '$home', { value: home })
}

/** Gives a home these roots and no others, in one edit. A call of `push` could not take so many. */
export function setRoots({ contents }: RootHolder, roots: EObject[]): void {
  adopt(contents as unknown as RootList, roots, () => {
    disown(contents)
    assign(contents, roots)
  })
}
