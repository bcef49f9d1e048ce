// Gives each property of a class one meaning. A clash is mended only in the file where it arises, so that a
// file's code does not depend on the files that use it.

import { groupBy } from '../collections.js'
import * as names from '../diagnostics/catalogue/names.js'
import type { Report } from '../diagnostics/diagnostic.js'
import { sameType } from '../model/generics.js'
import type { Hierarchy } from '../model/hierarchy.js'
import { classOf, fileOf, isComputed, isMany, isRequired, labelOf } from '../model/queries.js'
import type { Class, Feature, Member, Operation, Typed } from '../model/types.js'
import { kindOf } from '../model/value-kinds.js'

export function settleMembers(hierarchy: Hierarchy, report: Report): void {
  new Clashes(hierarchy, report).settle()
}

class Clashes {
  readonly #hierarchy: Hierarchy
  readonly #report: Report
  readonly #byKey: Map<string, Member[]>
  readonly #pending: Set<string>
  readonly #merged = new Set<Feature>()
  readonly #renamed = new Map<Member, { label: string; other: string; inFiles: boolean }>()

  constructor(hierarchy: Hierarchy, report: Report) {
    this.#hierarchy = hierarchy
    this.#report = report
    this.#byKey = groupBy(
      hierarchy.classes.flatMap((one): Member[] => [...one.features, ...one.operations]),
      ({ key }) => key,
    )
    this.#pending = new Set(this.#byKey.keys())
  }

  settle(): void {
    for (const key of this.#pending) {
      this.#pending.delete(key)
      const isCurrent = (member: Member) =>
        member.key === key && (member.kind === 'operation' || member.owner.features.includes(member))
      const members = this.#byKey.get(key)!
      if (members.every(({ kind }) => kind === 'operation')) continue
      for (const [heir, met] of this.#hierarchy.meetingsOf(members)) this.#settleMeeting(heir, met.filter(isCurrent))
    }
    this.#reportRenamed()
  }

  #reportRenamed(): void {
    for (const [member, { label, other, inFiles }] of this.#renamed)
      if (member.kind !== 'operation') this.#report(member.at, names.renamedFeature(label, member.key, other, inFiles))
    // This is valid Ecore, and UML does it throughout, so a file gets one warning.
    const operations = [...this.#renamed.keys()].filter(({ kind }) => kind === 'operation')
    for (const [first, ...others] of groupBy(
      operations.sort((a, b) => a.at.offset - b.at.offset),
      fileOf,
    ).values())
      this.#report(first!.at, names.renamedOperation(labelOf(first!), first!.key, others.length))
  }

  #settleMeeting(heir: Class, met: Member[]): void {
    const isLocal = (member: Member) => fileOf(member) === fileOf(heir)
    // Best claim first: what cannot be changed here, then what has the property as its own name.
    const rank = (feature: Feature) =>
      !isLocal(feature) ? 0 : feature.key === feature.name && !this.#renamed.has(feature) ? 1 : 2
    const [keeper, ...others] = met.filter((member) => member.kind !== 'operation').sort((a, b) => rank(a) - rank(b))
    if (!keeper) return
    const fail = (other: Member) =>
      this.#report(
        isLocal(other) ? other.at : heir.at,
        names.duplicateFeature(heir.name, labelOf(keeper), labelOf(other)),
      )

    for (const other of others) {
      const sameName = other.name === keeper.name
      if (sameName && this.#merge(heir, keeper, other)) continue
      if (!isLocal(other) || (sameName && other.owner === keeper.owner && !this.#renamed.has(other))) fail(other)
      else this.#rename(other, keeper, sameName)
    }

    const operations = met.filter((member) => member.kind === 'operation')
    if (operations.every(isLocal))
      for (const operation of this.#withOverrides(operations)) this.#rename(operation, keeper, false)
    else if (isLocal(keeper))
      for (const feature of [keeper, ...others.filter(({ key }) => key === keeper.key)])
        this.#rename(feature, operations[0]!, false)
    else fail(operations[0]!)
  }

  #merge(heir: Class, keeper: Feature, other: Feature): boolean {
    if (other.opposite || !holdAlike(keeper, other)) return false
    if (other.owner === heir) heir.features = heir.features.filter((feature) => feature !== other)
    else if (keeper.opposite || keeper.containment || !declaredAlike(keeper, other)) return false
    if (!this.#merged.has(other))
      this.#report(
        other.owner === heir ? other.at : heir.at,
        names.mergedFeature(heir.name, labelOf(keeper), labelOf(other)),
      )
    this.#merged.add(other)
    return true
  }

  /** Operations that override each other keep one name. */
  #withOverrides(operations: Operation[]): Set<Operation> {
    const family = new Set(operations)
    for (const one of family)
      for (const other of this.#byKey.get(one.key)!)
        if (other.kind === 'operation' && other.key === one.key && fileOf(other) === fileOf(one))
          if (this.#hierarchy.inherits(one.owner, other.owner) || this.#hierarchy.inherits(other.owner, one.owner))
            family.add(other)
    return family
  }

  #rename(member: Member, other: Member, inFiles: boolean): void {
    const earlier = this.#renamed.get(member)
    this.#renamed.set(member, {
      label: labelOf(member),
      other: labelOf(other),
      ...earlier,
      inFiles: inFiles || !!earlier?.inFiles,
    })
    member.key += '_'
    if (inFiles) member.name += '_'
    this.#byKey.set(member.key, [...(this.#byKey.get(member.key) ?? []), member])
    this.#pending.add(member.key)
  }
}

/** The one can hold all values of the other. */
function holdAlike(a: Feature, b: Feature): boolean {
  const [first, second] = [a.type?.classifier, b.type?.classifier]
  const sameValues =
    first?.kind === 'dataType' &&
    second?.kind === 'dataType' &&
    kindOf(first) === kindOf(second) &&
    first.custom === second.custom
  return (
    (sameValues || sameType(a.type, b.type)) &&
    agree(a, b, [({ kind }) => kind, isMany, isComputed, ({ containment }) => containment])
  )
}

/** TypeScript lets a class inherit both. */
function declaredAlike(a: Feature, b: Feature): boolean {
  return agree(a, b, [
    isRequired,
    ({ changeable }) => changeable,
    ({ unsettable }) => unsettable,
    ({ defaultLiteral }) => defaultLiteral,
    (feature) => !feature.default,
  ])
}

function agree(a: Feature, b: Feature, aspects: ((feature: Feature) => unknown)[]): boolean {
  return aspects.every((aspect) => aspect(a) === aspect(b))
}

/**
 * Makes one method of the operations of one name. TypeScript wants a class that adds to a method, or inherits it from
 * two sides, to repeat all its overloads.
 */
export function settleMethods(hierarchy: Hierarchy): void {
  for (const [key, operations] of groupBy(
    hierarchy.classes.flatMap((one) => one.operations),
    (operation) => operation.key,
  )) {
    const own = groupBy(operations, ({ owner }) => owner)
    const declarers = new Map<Class | undefined, Class>()
    for (const heir of own.size > 1 ? hierarchy.heirsOf([...own.keys()], 1) : own.keys()) {
      const inherited = [...new Set(heir.bases.flatMap((base) => declarers.get(classOf(base)) ?? []))]
      const declares = own.has(heir) || inherited.length > 1
      declarers.set(heir, declares ? heir : inherited[0]!)
      if (!declares) continue
      const all = [...(own.get(heir) ?? []), ...inherited.flatMap(({ methods }) => methods.get(key)!.operations)]
      const distinct = all.filter(
        (operation, index) => all.findIndex((other) => sameSignature(other, operation)) === index,
      )
      heir.methods.set(key, { operations: distinct, overrides: declarers.has(classOf(heir.parent)) })
    }
  }
}

function sameSignature(a: Operation, b: Operation): boolean {
  const same = (one: Typed, other: Typed) =>
    sameType(one.type, other.type) && isMany(one) === isMany(other) && one.lower > 0 === other.lower > 0
  return (
    a.parameters.length === b.parameters.length &&
    same(a, b) &&
    a.parameters.every((parameter, index) => same(parameter, b.parameters[index]!))
  )
}
