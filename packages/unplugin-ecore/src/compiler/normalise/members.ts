// Resolves clashes between member names, and groups overloads. A clash is fixed only in the file where it arises, so
// that a file's code does not depend on the files that use it.

import { addIfNew, agree, append, getOrInsert, groupBy, reachable } from '../collections.js'
import * as names from '../diagnostics/catalogue/names.js'
import type { Reporter } from '../diagnostics/diagnostic.js'
import { sameType } from '../model/generics.js'
import type { Hierarchy } from '../model/hierarchy.js'
import { classOf, fileOf, isComputed, isMany, isRequired, labelOf } from '../model/queries.js'
import type { ClassMember, ModelClass, ModelFeature, ModelOperation, Typed } from '../model/types.js'
import { sameValueType } from '../model/value-kinds.js'

export function resolveNameClashes(hierarchy: Hierarchy, report: Reporter): void {
  const allMembers = hierarchy.classes.flatMap((one): ClassMember[] => [...one.features, ...one.operations])
  const byKey = groupBy(allMembers, ({ key }) => key)
  const pending = new Set(byKey.keys())
  const merged = new Set<ModelFeature>()
  const renamed = new Map<ClassMember, { label: string; other: string; inFiles: boolean }>()

  for (const key of pending) {
    pending.delete(key)
    const isCurrent = (member: ClassMember) =>
      member.key === key && (member.kind === 'operation' || member.owner.features.includes(member))
    const members = byKey.get(key)!
    if (members.every(({ kind }) => kind === 'operation')) continue
    for (const [subclass, clashing] of hierarchy.joinPointsOf(members)) resolveIn(subclass, clashing.filter(isCurrent))
  }

  for (const [member, { label, other, inFiles }] of renamed)
    if (member.kind !== 'operation') report(member.at, names.renamedFeature(label, member.key, other, inFiles))
  // This is valid Ecore, and UML does it throughout, so a file gets one warning.
  const operations = [...renamed.keys()].filter(({ kind }) => kind === 'operation')
  operations.sort((a, b) => a.at.offset - b.at.offset)
  for (const [first, ...others] of groupBy(operations, fileOf).values())
    report(first!.at, names.renamedOperation(labelOf(first!), first!.key, others.length))

  function resolveIn(subclass: ModelClass, clashing: ClassMember[]): void {
    const isLocal = (member: ClassMember) => fileOf(member) === fileOf(subclass)
    // The name goes to a feature of another file, which cannot be renamed here, or else to one that was not renamed.
    const rank = (feature: ModelFeature) =>
      !isLocal(feature) ? 0 : feature.key === feature.name && !renamed.has(feature) ? 1 : 2
    const [winner, ...others] = clashing
      .filter((member) => member.kind !== 'operation')
      .sort((a, b) => rank(a) - rank(b))
    if (!winner) return
    const fail = (other: ClassMember) =>
      report(
        isLocal(other) ? other.at : subclass.at,
        names.duplicateFeature(subclass.name, labelOf(winner), labelOf(other)),
      )

    for (const other of others) {
      const sameName = other.name === winner.name
      if (sameName && merge(subclass, winner, other)) continue
      if (!isLocal(other) || (sameName && other.owner === winner.owner && !renamed.has(other))) fail(other)
      else rename(other, winner, sameName)
    }

    const operations = clashing.filter((member) => member.kind === 'operation')
    if (operations.every(isLocal)) for (const operation of withOverrides(operations)) rename(operation, winner, false)
    else if (isLocal(winner))
      for (const feature of [winner, ...others.filter(({ key }) => key === winner.key)])
        rename(feature, operations[0]!, false)
    else fail(operations[0]!)
  }

  function merge(subclass: ModelClass, winner: ModelFeature, other: ModelFeature): boolean {
    if (other.opposite || !holdSameValues(winner, other)) return false
    if (other.owner === subclass) subclass.features = subclass.features.filter((feature) => feature !== other)
    else if (winner.opposite || winner.containment || !declaredAlike(winner, other)) return false
    const at = other.owner === subclass ? other.at : subclass.at
    if (addIfNew(merged, other)) report(at, names.mergedFeature(subclass.name, labelOf(winner), labelOf(other)))
    return true
  }

  /** Operations that override each other keep one name. */
  function withOverrides(operations: ModelOperation[]): Set<ModelOperation> {
    const isRelated = (a: ModelClass, b: ModelClass) => hierarchy.inherits(a, b) || hierarchy.inherits(b, a)
    return reachable(operations, (one) =>
      byKey
        .get(one.key)!
        .filter((other) => other.kind === 'operation')
        .filter((other) => other.key === one.key && fileOf(other) === fileOf(one) && isRelated(one.owner, other.owner)),
    )
  }

  function rename(member: ClassMember, other: ClassMember, inFiles: boolean): void {
    const first = { label: labelOf(member), other: labelOf(other), inFiles }
    getOrInsert(renamed, member, () => first).inFiles ||= inFiles
    member.key += '_'
    if (inFiles) member.name += '_'
    append(byKey, member.key, member)
    pending.add(member.key)
  }
}

/** Whether both features hold the same kind of values, so that one can replace the other. */
function holdSameValues(a: ModelFeature, b: ModelFeature): boolean {
  return (
    (sameValueType(a.type?.classifier, b.type?.classifier) || sameType(a.type, b.type)) &&
    agree(a, b, [({ kind }) => kind, isMany, isComputed, ({ containment }) => containment])
  )
}

/** Whether both get the same declaration, so that TypeScript lets a class inherit both. */
function declaredAlike(a: ModelFeature, b: ModelFeature): boolean {
  return agree(a, b, [
    isRequired,
    ({ changeable }) => changeable,
    ({ unsettable }) => unsettable,
    ({ defaultLiteral }) => defaultLiteral,
    (feature) => !feature.default,
  ])
}

/**
 * Groups the operations of one name into a method. TypeScript requires a class that adds an overload, or inherits the
 * method from two bases, to repeat all overloads.
 */
export function groupOverloads(hierarchy: Hierarchy): void {
  const allOperations = hierarchy.classes.flatMap((one) => one.operations)
  for (const [key, operations] of groupBy(allOperations, (operation) => operation.key)) {
    const own = groupBy(operations, ({ owner }) => owner)
    const declarers = new Map<ModelClass | undefined, ModelClass>()
    for (const subclass of own.size > 1 ? hierarchy.subclassesOf([...own.keys()], 1) : own.keys()) {
      const inherited = [...new Set(subclass.bases.flatMap((base) => declarers.get(classOf(base)) ?? []))]
      const declares = own.has(subclass) || inherited.length > 1
      declarers.set(subclass, declares ? subclass : inherited[0]!)
      if (!declares) continue
      const all = [...(own.get(subclass) ?? []), ...inherited.flatMap(({ methods }) => methods.get(key)!.operations)]
      const distinct = all.filter((one, index) => all.findIndex((other) => sameSignature(other, one)) === index)
      subclass.methods.set(key, { operations: distinct, overrides: declarers.has(classOf(subclass.parent)) })
    }
  }
}

function sameSignature(a: ModelOperation, b: ModelOperation): boolean {
  const same = (one: Typed, other: Typed) =>
    sameType(one.type, other.type) && isMany(one) === isMany(other) && one.lower > 0 === other.lower > 0
  return (
    a.parameters.length === b.parameters.length &&
    same(a, b) &&
    a.parameters.every((parameter, index) => same(parameter, b.parameters[index]!))
  )
}
