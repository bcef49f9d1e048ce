// Keeps stored subsets within their supersets. When an edit has made its own writes, each of its operations is followed
// by the edits that it demands. Those belong to the same edit, and roll back with it.

import { append } from '../common/collections.js'
import { getValue, listOf, setValue } from '../core/access.js'
import { completionHooks, type ClassInfo } from '../core/class-info.js'
import type { Feature, RelationDescriptor } from '../core/descriptors.js'
import type { EObject } from '../core/eobject.js'
import { holds } from '../core/list-edits.js'
import type { Storage } from '../core/list-types.js'
import { containerFeatureOf, type Operation } from './operation.js'
import { setFollowUp, startRecording } from './recorder.js'
import { constructRedefined } from './redefinitions.js'

interface SubsetTable {
  readonly supersets: Map<Feature, Feature[]>
  readonly subsets: Map<Feature, Feature[]>
}

const tables = /* @__PURE__ */ new WeakMap<ClassInfo, SubsetTable>()

/** For the descriptor of a class. Only an app that uses such a class pays for keeping its relations. */
export function relations(descriptor: RelationDescriptor): RelationDescriptor {
  startRecording()
  setFollowUp(maintainSubsets)
  completionHooks.add(prepareClass)
  return descriptor
}

function prepareClass(info: ClassInfo): void {
  const stated = [...info.kinds.values()].flatMap(({ relations }) => relations ?? [])
  if (!stated.length) return
  const featureOf = (key: string) => info.features.find((feature) => feature.key === key)!
  const table: SubsetTable = { supersets: new Map(), subsets: new Map() }
  for (const keys of stated.flatMap((one) => one.subsets ?? [])) {
    const [subset, superset] = keys.map(featureOf) as [Feature, Feature]
    append(table.supersets, subset, superset)
    append(table.subsets, superset, subset)
    // The setter of a single attribute tells nobody unless its object is watched, so no subset follows it.
    for (const feature of [subset, superset]) feature.inSubsets = feature.many || !!feature.target
  }
  tables.set(info, table)
  const redefined = new Set(stated.flatMap((one) => one.redefined ?? []))
  if (!redefined.size) return
  info.redefined = [...redefined].map(featureOf)
  info.construct = constructRedefined
}

function maintainSubsets(operation: Operation): void {
  const { type, object } = operation
  if (type === 'container') {
    follow(object, containerFeatureOf(object, operation.oldContainment), operation.oldContainer, false)
    follow(object, containerFeatureOf(object, operation.newContainment), operation.newContainer, true)
  } else if (type === 'set') {
    follow(object, operation.feature, operation.oldValue, false)
    follow(object, operation.feature, operation.newValue, true)
  } else if (operation.feature.inSubsets) {
    for (const value of operation.removed) follow(object, operation.feature, value, false)
    for (const value of operation.added) follow(object, operation.feature, value, true)
  }
}

/** It goes by how things stand now, so a value that left and came back within the edit changes nothing. */
function follow(owner: EObject, feature: Feature | undefined, value: unknown, hasEntered: boolean): void {
  if (!feature?.inSubsets || value == null) return
  const others = tables.get(owner.$$class)?.[hasEntered ? 'supersets' : 'subsets'].get(feature)
  if (!others || has(owner, feature, value) !== hasEntered) return
  for (const other of others) {
    if (has(owner, other, value) === hasEntered) continue
    if (!other.many) setValue(owner, other, hasEntered ? value : undefined)
    else if (hasEntered) listOf(owner, other).push(value)
    else listOf(owner, other).remove(value)
  }
}

function has(owner: EObject, feature: Feature, value: unknown): boolean {
  const held = getValue(owner, feature)
  return feature.many ? (held as Storage).length > 0 && holds(held as Storage, value) : held === value
}
