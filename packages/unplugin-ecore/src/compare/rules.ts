// Compares operations, invariants, formulas and subsets. Layout and renames within an expression are not changes.

import { addIfNew, memoized } from '../compiler/collections.js'
import { atAttribute, isComputed, isMany, labelOf } from '../compiler/model/queries.js'
import { ancestryOf } from '../compiler/model/hierarchy.js'
import type { ModelClass, ModelFeature, ModelOperation, Named, Typed } from '../compiler/model/types.js'
import { annotatedIn, isInvariant, type FormulaSource } from '../compiler/ocl/find/annotations.js'
import * as changes from './catalogue.js'
import { hasSameParameters } from './classifiers.js'
import type { Comparison } from './comparison.js'
import * as effects from './effects.js'
import { nameSimilarity, Pairs } from './pairing.js'
import { isWritten, named } from './version.js'

type Invariant = Extract<FormulaSource, { role: 'invariant' }>
type ExpressionMatcher = (old: string, now: string) => boolean

const TOKEN = /--.*|\/\*[^]*?\*\/|'(?:[^'\\]|\\.)*'|[\p{L}\p{N}_$]+|\S/gu

export function compareRules(comparison: Comparison): void {
  const members = [
    ...[...comparison.features].map(({ old, now }) => [old, now] as const),
    ...compareOperations(comparison),
  ]
  const literals = [...comparison.classifiers].flatMap(([old]) =>
    old.kind === 'enum' ? [...comparison.literalsOf(old)] : [],
  )
  const isSame = matcherIgnoringRenames([...comparison.packages, ...comparison.classifiers, ...literals, ...members])
  // The compiler has already reported any errors in the annotations.
  const formulasOf = memoized((one: ModelClass) => annotatedIn(one, () => {}))

  compareInvariants(comparison, (one) => formulasOf(one).filter((rule) => rule.role === 'invariant'), isSame)
  for (const [old, now] of members) {
    const [before, after] = [old, now].map(
      (member) => formulasOf(member.owner).find((rule) => rule.role === 'body' && rule.member === member)?.text.source,
    )
    if (before && after ? isSame(before, after) : before === after) continue
    // A formula on a saved feature is its default value.
    const isInFiles = old.kind !== 'operation' && isWritten(old) && !old.containment && !old.opposite
    const how = !after ? 'is gone' : before ? 'has changed' : 'is new'
    const effect = isInFiles && effects.misread('every file that omits the value may mean something else')
    comparison.report(now.at, changes.formulaChanged(labelOf(now), how, effect, !after))
  }
  compareRelations(comparison)
}

function matcherIgnoringRenames(pairs: readonly (readonly [Named, Named])[]): ExpressionMatcher {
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

function compareInvariants(
  comparison: Comparison,
  invariantsOf: (one: ModelClass) => Invariant[],
  isSame: ExpressionMatcher,
): void {
  const allOf = (one: ModelClass) => [...ancestryOf(one)].flatMap(invariantsOf)
  const reported = new Set<Invariant>()
  const report = (rule: Invariant, how: string, isStricter: boolean) => {
    if (addIfNew(reported, rule))
      comparison.report(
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
      report(now, hasChanged ? 'has changed' : `is new to '${newClass.name}'`, true)
    }
    for (const old of before)
      if (!after.some((now) => now.name === old.name || isSame(old.text.source!, now.text.source!)))
        report(old, `no longer holds for '${newClass.name}'`, false)
  }
}

function compareRelations({ features, report }: Comparison): void {
  const targetsOf = (feature: ModelFeature | undefined, relation: string) =>
    feature?.annotations.flatMap(({ source, references }) =>
      source !== relation
        ? []
        : relation === 'union'
          ? [feature]
          : references.flatMap(({ part }) => (part && 'containment' in part ? part : [])),
    ) ?? []
  const added = [...features.added.keys()].filter((now) => !features.kept.has(now))
  for (const { old, now } of [...features, ...added.map((now) => ({ old: undefined, now }))])
    for (const relation of old ? ['union', 'subsets', 'redefines'] : ['redefines']) {
      const [before, after] = [targetsOf(old, relation), targetsOf(now, relation)]
      const successors = before.flatMap((target) => features.successorsOf(target))
      const differing = [
        ...successors.filter((target) => !after.includes(target)),
        ...after.filter((target) => !successors.includes(target) && features.kept.has(target)),
      ]
      if (!differing.length) continue
      // A load fills subsets exactly as the file states them, so only a redefinition changes what is loaded.
      const isInFiles = relation === 'redefines' && differing.some((target) => !isComputed(target))
      const effect = isInFiles && effects.misread('the redefined feature may have other values after a load')
      report(now.at, changes.relationChanged(labelOf(now), relation, effect))
    }
}

/** Reports changed operations, and returns the pairs of those that both versions have. */
function compareOperations(comparison: Comparison): [old: ModelOperation, now: ModelOperation][] {
  const { report } = comparison
  const isSame = (old: Typed, now: Typed) =>
    comparison.isSameType(old.type, now.type) && isMany(old) === isMany(now) && !old.lower === !now.lower
  const haveSameSignature = (old: ModelOperation, now: ModelOperation) =>
    isSame(old, now) &&
    hasSameParameters(comparison, old.typeParameters, now.typeParameters) &&
    old.parameters.length === now.parameters.length &&
    old.parameters.every((parameter, index) => isSame(parameter, now.parameters[index]!))
  const isAmong = (one: ModelClass, test: (operation: ModelOperation) => boolean) =>
    [...ancestryOf(one)].some(({ operations }) => operations.some(test))

  return comparison.classes.flatMap(([oldClass, newClass]) => {
    const candidatesFor = ({ name }: ModelOperation) => named(newClass.operations, name)
    const pairs = new Pairs(oldClass.operations, newClass.operations)
      .match((old) => candidatesFor(old).filter((now) => haveSameSignature(old, now)))
      .match(candidatesFor)
      .guess((old, now) =>
        haveSameSignature(old, now) && !isInvariant(old) ? 1 + nameSimilarity(old.name, now.name) : 0,
      )
    for (const [old, now] of pairs) {
      if (old.name !== now.name)
        report(atAttribute(now, 'name'), changes.operationRenamed(labelOf(old), now.name, pairs.isGuess(old)))
      else if (old.key !== now.key) report(now.at, changes.exportChanged(labelOf(now), old.key, now.key))
      if (!haveSameSignature(old, now)) report(now.at, changes.operationChanged(labelOf(now)))
    }
    for (const old of pairs.removed)
      if (!isAmong(newClass, (now) => now.name === old.name && haveSameSignature(old, now)))
        report(old.at, changes.operationRemoved(labelOf(old)))
    for (const now of pairs.added) report(now.at, changes.operationAdded(labelOf(now)))
    return [...pairs]
  })
}
