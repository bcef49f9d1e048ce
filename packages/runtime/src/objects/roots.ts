// The roots of resources. They are the list of a hidden object, so they are edited, observed and undone as any list is.

import { listOf, setValue } from '../core/access.js'
import { isObject } from '../core/arguments.js'
import { rootLists } from '../core/containment.js'
import { feature, type Feature } from '../core/descriptors.js'
import { EObject } from '../core/eobject.js'
import { show } from '../core/labels.js'
import { untracked } from '../core/lifetime.js'
import { indexIn, setLeaveResource } from '../core/links.js'
import { assign, editLinks, replaceValues } from '../core/list-edits.js'
import type { List, Storage } from '../core/list-types.js'
import { createList } from '../core/list.js'
import type { RootHolder } from '../core/tree.js'
import { raw } from '../core/vue.js'
import { isVerbatim, writeRange } from '../core/write.js'

const CONTENTS = /* @__PURE__ */ feature('contents', { upper: -1, holdsRoots: true, listRules: { replace } })

const resources = /* @__PURE__ */ new WeakMap<object, RootHolder>()

export function createRootList(resource: RootHolder): List<EObject> {
  setLeaveResource(leaveResource)
  const owner = untracked(() => new EObject())
  const list = createList<EObject>(owner, CONTENTS)
  ;(list as unknown as Storage).$.onWrite = updateMembership
  resources.set(list, resource)
  return list
}

/** The resource that has this very object among its contents. */
export function directResourceOf(object: EObject): RootHolder | undefined {
  const list = rootLists.get(raw(object))
  return list && resources.get(list)
}

/** Gives a resource these roots and no others, in one edit. A call of `push` could not take so many. */
export function setRoots({ contents }: RootHolder, roots: EObject[]): void {
  assign(contents, roots)
}

/** Lists an object in a resource that nobody will edit, without making it a root of that resource. */
export function listWithoutOwning({ contents }: RootHolder, object: EObject): void {
  const list = contents as unknown as Storage
  delete list.$.onWrite
  writeRange(list, list.length, 0, [object])
}

/** Takes those objects that are roots out of their resources, in one write for each resource. */
export function uproot(objects: readonly EObject[]): void {
  for (const [list, roots] of byRootList(objects)) removeAll(list, roots)
}

/** A root that moves enters its new resource before it leaves the old one. */
function updateMembership(list: Storage, _: number, removed: readonly unknown[], added: readonly unknown[]): void {
  for (const root of removed as EObject[]) if (rootLists.get(root) === list) rootLists.delete(root)
  for (const root of added as EObject[]) rootLists.set(root, list)
}

function replace(list: Storage, start: number, count: number, values: unknown[]): unknown[] {
  if (!values.every(isObject)) {
    const stranger = values.find((value) => !isObject(value))
    throw new TypeError(`A resource holds model objects only, but was given ${show(stranger)}`)
  }
  const removed = list.slice(start, start + count)
  editLinks(list.$.owner, CONTENTS, removed, values, () => {
    const former = byRootList(values)
    replaceValues(list, start, count, values)
    for (const [other, roots] of former) if (other !== list) removeAll(other, roots)
    for (const root of values) if (root.$$feature?.sameDocument && !isVerbatim) leaveContainer(root, root.$$feature)
  })
  return removed
}

function byRootList(objects: readonly EObject[]): Map<Storage, Set<unknown>> {
  const groups = new Map<Storage, Set<unknown>>()
  for (const object of objects) {
    const list = rootLists.get(object)
    if (list) groups.set(list, (groups.get(list) ?? new Set()).add(object))
  }
  return groups
}

function removeAll(list: Storage, roots: Set<unknown>): void {
  const start = roots.size === 1 ? indexIn(list, [...roots][0]) : list.findIndex((root) => roots.has(root))
  const span = roots.size === 1 ? [list[start]] : list.slice(start)
  const kept = span.filter((root) => !roots.has(root))
  editLinks(list.$.owner, CONTENTS, [...roots], [], () => writeRange(list, start, span.length, kept))
}

function leaveResource(root: EObject): void {
  const list = !isVerbatim && rootLists.get(root)
  if (list) writeRange(list, indexIn(list, root), 1, [])
}

function leaveContainer(child: EObject, containment: Feature): void {
  if (containment.many) listOf(child.$$container!, containment).remove(child)
  else setValue(child.$$container!, containment, undefined)
}

/** The roots of the whole trees that these objects lie in, with the other roots of their resources. */
export function outermostRoots(objects: readonly EObject[]): EObject[] {
  const roots: EObject[] = []
  const passed = new Set<object>()
  for (const object of objects)
    for (let at: EObject | undefined = object; at && !passed.has(raw(at)); at = at.$$container) {
      passed.add(raw(at))
      const resource = directResourceOf(at)
      if (!resource && !at.$$container) roots.push(at)
      if (!resource || passed.has(resource)) continue
      passed.add(resource)
      // The object at hand may be reactive, which the resource's own list is not.
      for (const root of resource.contents) roots.push(root === raw(at) ? at : root)
    }
  return roots
}
