import { groupBy } from '../compiler/collections.js'
import { quote } from '../compiler/diagnostics/diagnostic.js'
import { formerNamesOf } from '../compiler/model/annotations.js'
import { atAttribute, erasureOf } from '../compiler/model/queries.js'
import type { Enum } from '../compiler/model/types.js'
import * as changes from './catalogue.js'
import type { Comparison } from './comparison.js'
import * as effects from './effects.js'
import type { FileEffect } from './effects.js'
import { isWritten, literalAt } from './version.js'

export function compareEnums(comparison: Comparison): void {
  const { features } = comparison
  const all = comparison.before.classes.flatMap((one) => one.features)
  const users = groupBy(all, ({ type }) => erasureOf(type))
  const typeArguments = new Set(
    comparison.before.classes.flatMap(({ bindings }) => [...bindings.values()].map((type) => erasureOf(type))),
  )
  for (const [old, now] of comparison.classifiers) {
    if (old.kind !== 'enum' || old.package.file.builtIn) continue
    // An enum that no feature here uses is assumed to be used by other models.
    const isInFiles = typeArguments.has(old) || (users.get(old)?.some(isWritten) ?? true)
    const identifies = users.get(old)?.some((feature) => features.identifies(feature)) ?? false
    compareLiterals(comparison, [old, now as Enum], isInFiles, identifies)
  }
}

function compareLiterals(
  comparison: Comparison,
  [oldEnum, newEnum]: readonly [Enum, Enum],
  isInFiles: boolean,
  identifies: boolean,
): void {
  const { report } = comparison
  const literals = comparison.literalsOf(oldEnum)
  for (const { at, name } of literals.added) report(at, changes.literalAdded(`${newEnum.name}.${name}`))
  for (const { at, name } of literals.removed) report(at, changes.literalRemoved(`${oldEnum.name}.${name}`, isInFiles))
  for (const [old, now] of literals) {
    const label = `${newEnum.name}.${now.name}`
    const meant = literalAt(newEnum, old.literal)
    let effect: FileEffect | undefined
    if (isInFiles && meant !== now && meant !== literals.get(literalAt(oldEnum, old.literal)))
      effect = meant ? effects.takenName(old.literal, meant.name) : effects.unknownName([old.literal])
    else if (isInFiles && !meant) effect = effects.unknownName([old.literal])
    else if (identifies && old.literal !== now.literal) effect = effects.lostReferences

    if (old.name !== now.name)
      report(
        atAttribute(now, 'name'),
        changes.literalRenamed(`${oldEnum.name}.${old.name}`, now.name, literals.isGuess(old), effect),
      )
    else if (old.literal !== now.literal)
      report(atAttribute(now, 'literal'), changes.literalChanged(label, `is spelled ${quote(now.literal)} now`, effect))
    else if (effect) report(now.at, changes.literalChanged(label, 'shares its spelling with another now', effect))
    if (old.value !== now.value)
      report(atAttribute(now, 'value'), changes.literalChanged(label, `has the number ${now.value} now`, false))
    for (const name of isInFiles ? formerNamesOf(old) : [])
      if (literalAt(oldEnum, name) === old && literalAt(newEnum, name) !== now)
        report(now.at, changes.formerNameRemoved(label, name))
  }
}
