// Invariants, formulas and subsets. Two expressions are the same if they differ only in layout and in renamed parts.

import { ancestryOf } from '../compiler/model/ancestry.js'
import { isComputed, labelOf } from '../compiler/model/queries.js'
import type { Class, Feature, Named, Operation } from '../compiler/model/types.js'
import { annotatedIn } from '../compiler/ocl/find/annotations.js'
import type { FormulaSource } from '../compiler/ocl/find/sources.js'
import * as changes from './catalogue.js'
import type { Comparison } from './comparison.js'
import * as harms from './effects.js'
import type { FeaturePairs } from './feature-pairs.js'
import { isWritten } from './version.js'

type Invariant = Extract<FormulaSource, { role: 'invariant' }>
type IsSame = (old: string, now: string) => boolean

const TOKEN = /--.*|\/\*[^]*?\*\/|'(?:[^'\\]|\\.)*'|[\p{L}\p{N}_$]+|\S/gu

export function compareRules(
  comparison: Comparison,
  features: FeaturePairs,
  operations: readonly (readonly [Operation, Operation])[],
): void {
  const members = [...[...features].map(({ old, now }) => [old, now] as const), ...operations]
  const literals = [...comparison.classifiers].flatMap(([old]) =>
    old.kind === 'enum' ? [...comparison.literalsOf(old)] : [],
  )
  const isSame = sameApartFrom([...comparison.packages, ...comparison.classifiers, ...literals, ...members])
  const known = new Map<Class, FormulaSource[]>()
  // The compiler has reported their faults.
  const writtenIn = (one: Class) =>
    known.get(one) ??
    known
      .set(
        one,
        annotatedIn(one, () => {}),
      )
      .get(one)!

  compareInvariants(comparison, (one) => writtenIn(one).filter((rule) => rule.role === 'invariant'), isSame)
  for (const [old, now] of members) {
    const [before, after] = [old, now].map(
      (member) => writtenIn(member.owner).find((rule) => rule.role === 'body' && rule.member === member)?.text.source,
    )
    if (before && after ? isSame(before, after) : before === after) continue
    // A stored feature reads as its formula until it has a value.
    const isInFiles = old.kind !== 'operation' && isWritten(old) && !old.containment && !old.opposite
    const how = !after ? 'is gone' : before ? 'has changed' : 'is new'
    const harm = isInFiles && harms.misread('every file that omits the value may mean something else')
    comparison.tell(now.at, changes.formulaChanged(labelOf(now), how, harm, !after))
  }
  compareRelations(comparison, features)
}

function sameApartFrom(pairs: readonly (readonly [Named, Named])[]): IsSame {
  const renames = new Set(pairs.map(([old, now]) => `${old.name} ${now.name}`))
  const tokensOf = (text: string) => (text.match(TOKEN) ?? []).filter((token) => !/^(--|\/\*)/.test(token))
  return (old, now) => {
    if (old === now) return true
    const [before, after] = [tokensOf(old), tokensOf(now)]
    return (
      before.length === after.length &&
      before.every((token, index) => token === after[index] || renames.has(`${token} ${after[index]}`))
    )
  }
}

function compareInvariants(comparison: Comparison, invariantsOf: (one: Class) => Invariant[], isSame: IsSame): void {
  const allOf = (one: Class) => [...ancestryOf(one)].flatMap(invariantsOf)
  const told = new Set<Invariant>()
  const tell = (rule: Invariant, how: string, isStricter: boolean) => {
    if (told.size < told.add(rule).size)
      comparison.tell(
        rule.text.locationOf(rule.text.start),
        changes.invariantChanged(`${rule.owner.name}.${rule.name}`, how, isStricter),
      )
  }
  for (const [oldClass, newClass] of comparison.classes) {
    if (!comparison.before.hasObjects(oldClass)) continue
    const [before, after] = [allOf(oldClass), allOf(newClass)]
    for (const now of after) {
      if (before.some((old) => isSame(old.text.source!, now.text.source!))) continue
      const hasChanged = before.some(({ name }) => name === now.name)
      tell(now, hasChanged ? 'has changed' : `is new to '${newClass.name}'`, true)
    }
    for (const old of before)
      if (!after.some((now) => now.name === old.name || isSame(old.text.source!, now.text.source!)))
        tell(old, `no longer holds for '${newClass.name}'`, false)
  }
}

function compareRelations({ tell }: Comparison, features: FeaturePairs): void {
  const targetsOf = (feature: Feature | undefined, relation: string) =>
    feature?.annotations.flatMap(({ source, references }) =>
      source !== relation
        ? []
        : relation === 'union'
          ? [feature]
          : references.flatMap(({ part }) => (part && 'containment' in part ? part : [])),
    ) ?? []
  const added = [...features.gained.keys()].filter((now) => !features.kept.has(now))
  for (const { old, now } of [...features, ...added.map((now) => ({ old: undefined, now }))])
    for (const relation of old ? ['union', 'subsets', 'redefines'] : ['redefines']) {
      const [before, after] = [targetsOf(old, relation), targetsOf(now, relation)]
      const successors = before.flatMap((target) => features.successorsOf(target))
      const differing = [
        ...successors.filter((target) => !after.includes(target)),
        ...after.filter((target) => !successors.includes(target) && features.kept.has(target)),
      ]
      if (!differing.length) continue
      // A load fills subsets just as the file has them.
      const isInFiles = relation === 'redefines' && differing.some((target) => !isComputed(target))
      const harm = isInFiles && harms.misread('the redefined feature may have other values after a load')
      tell(now.at, changes.relationChanged(labelOf(now), relation, harm))
    }
}
