import type { ValueKind } from '#runtime/core/descriptors'
import { addIfNew } from '../compiler/collections.js'
import { spellingsOf } from '../compiler/dialects/index.js'
import { atAttribute, erasureOf, isComputed, isMany, labelOf } from '../compiler/model/queries.js'
import type { DefaultValue, Enum, ModelClass, ModelDataType, ModelFeature } from '../compiler/model/types.js'
import { isPrimitive, kindOf, PLAIN_TYPES } from '../compiler/model/value-kinds.js'
import type { SchemaType } from '../compiler/schema/schema-types.js'
import { simpleTypeOf } from '../compiler/schema/simple-types.js'
import { isNillable, minCountOf } from './bounds.js'
import * as changes from './catalogue.js'
import type { Comparison, FeaturePair } from './comparison.js'
import * as effects from './effects.js'
import { isWritten, literalAt } from './version.js'

/** An attribute without a type holds text, and one whose type parameter is not bound holds anything. */
type AttributeType = ModelDataType | Enum | 'string' | 'object'

/** For each kind, the kinds that parse all its literals to the same number or text. */
const WIDER: Partial<Record<ValueKind, readonly ValueKind[]>> = {
  byte: ['short', 'int', 'long', 'bigint', 'float', 'double', 'decimal'],
  short: ['int', 'long', 'bigint', 'float', 'double', 'decimal'],
  int: ['long', 'bigint', 'double', 'decimal'],
  long: ['bigint', 'decimal'],
  bigint: ['decimal'],
  float: ['double'],
  string: ['object'],
}

const INTEGERS: readonly unknown[] = ['byte', 'short', 'int', 'long', 'bigint']

export function compareAttribute(
  comparison: Comparison,
  pair: FeaturePair,
  isInFiles: boolean,
  identifies: boolean,
): void {
  const { now } = pair
  const reported = new Set<string>()
  // Each class may bind a type parameter in its own way.
  for (const one of pair.old.type?.parameter || now.type?.parameter ? pair.classes : pair.classes.slice(0, 1)) {
    const [before, after] = [typeIn(one, pair.old), typeIn(comparison.classOf(one)!, now)]
    const verdict = compareValueTypes(comparison, before, after, identifies)
    const [from, to] = [nameOf(before), nameOf(after)]
    if (!verdict || !addIfNew(reported, `${from} ${to}`)) continue
    const effect =
      verdict.effect ??
      (losesNil(pair, before, after) ? effects.misread('files that say it has no value get the default') : undefined)
    comparison.report(
      atAttribute(now, 'eType'),
      changes.typeChanged(labelOf(now), from, to, isInFiles && effect, verdict.programs),
    )
  }
  compareDefault(comparison, pair, isInFiles)
}

function typeIn({ bindings }: ModelClass, { type }: ModelFeature): AttributeType {
  const found = erasureOf(type) ?? (type?.parameter && erasureOf(bindings.get(type.parameter)))
  return found && found.kind !== 'class' ? found : type ? 'object' : 'string'
}

function nameOf(type: AttributeType): string {
  return typeof type === 'string' ? (type === 'string' ? 'text' : 'any value') : type.name
}

/** The effect of a change of type, or undefined if there is none. Changed enum literals are reported separately. */
function compareValueTypes(comparison: Comparison, before: AttributeType, after: AttributeType, identifies: boolean) {
  const isSame =
    typeof before === 'string' || typeof after === 'string'
      ? before === after
      : comparison.isSameClassifier(before, after)
  const unreadable = effects.misread('values in files may fail to load, or load as others')
  if (isEnum(before) || isEnum(after)) {
    if (isSame) return undefined
    const isKept =
      isEnum(before) &&
      isEnum(after) &&
      before.literals.every(({ name, literal }) => {
        const meant = literalAt(after, literal)
        return meant?.name === name && (!identifies || meant.literal === literal)
      })
    return { effect: isKept ? undefined : unreadable, programs: true }
  }
  const [from, to] = [parsingOf(before), parsingOf(after)]
  if (from.converter !== to.converter || (from.spellings && from.spellings !== to.spellings))
    return { effect: unreadable, programs: from.converter !== to.converter }
  if (from.kind === to.kind && hasStricterFacets(before, after))
    return { effect: effects.maybeInvalid, programs: false }
  if (from.kind === to.kind || from.converter)
    return isSame && from.isPrimitive === to.isPrimitive ? undefined : { effect: undefined, programs: false }
  const isWider = WIDER[from.kind]?.includes(to.kind)
  const isStricter = hasStricterFacets(before, after)
  const changesIdText = identifies && !(INTEGERS.includes(from.kind) && INTEGERS.includes(to.kind))
  return {
    effect: !isWider
      ? unreadable
      : changesIdText
        ? effects.lostReferences
        : isStricter
          ? effects.maybeInvalid
          : undefined,
    programs: !isWider || PLAIN_TYPES[from.kind] !== PLAIN_TYPES[to.kind],
  }
}

function isEnum(type: AttributeType): type is Enum {
  return typeof type !== 'string' && type.kind === 'enum'
}

function parsingOf(type: Exclude<AttributeType, Enum>) {
  if (typeof type === 'string') return { kind: type }
  const { custom } = type
  return {
    kind: kindOf(type),
    isPrimitive: isPrimitive(type),
    // The converter's module is left out, since its path may differ between two checkouts.
    converter: custom && `${custom.type} ${custom.parse}`,
    spellings: JSON.stringify(spellingsOf(type)),
  }
}

function losesNil({ old }: FeaturePair, before: AttributeType, after: AttributeType): boolean {
  const [from, to] = [before, after].map((type) => typeof type === 'string' || isNillable(type))
  return !!old.default && from! && !to
}

function compareDefault(comparison: Comparison, { old, now }: FeaturePair, isInFiles: boolean): void {
  if ([old, now].some((feature) => isMany(feature) || (isComputed(feature) && !isWritten(feature)))) return
  if (isSameDefault(comparison, old, now)) return
  const isNeeded = old.lower === now.lower && minCountOf(now) > minCountOf(old)
  const effect = isInFiles ? effects.defaultMisread : isNeeded && effects.maybeInvalid
  comparison.report(
    atAttribute(now, 'defaultValueLiteral'),
    changes.defaultChanged(labelOf(now), textOf(old), textOf(now), effect),
  )
}

function isSameDefault(comparison: Comparison, old: ModelFeature, now: ModelFeature): boolean {
  const [before, after] = [old.default, now.default]
  if (!before || !after) return before === after
  const type = erasureOf(old.type)
  if (type?.kind === 'enum' && comparison.isSameClassifier(type, erasureOf(now.type)))
    return (
      comparison.literalsOf(type).get(type.literals.find(({ name }) => name === before.value))?.name === after.value
    )
  return canonical(before) === canonical(after)
}

/** A text for a default value in which equal numbers of different kinds compare equal. */
function canonical({ kind, value }: DefaultValue): string {
  if (Object.is(value, -0)) return '-0'
  return kind === 'decimal' ? String(value).replace(/^\+/, '') : String(value)
}

function textOf({ default: value, defaultLiteral }: ModelFeature): string | undefined {
  return value && (value.kind === 'enum' ? String(value.value) : (defaultLiteral ?? String(value.value)))
}

const LOWER_FACETS = ['minLength', 'minInclusive', 'minExclusive'] as const
const UPPER_FACETS = ['maxLength', 'maxInclusive', 'maxExclusive', 'totalDigits', 'fractionDigits'] as const

/** Whether the new XML Schema facets may reject a value that the old ones accepted. Untyped values have no facets. */
function hasStricterFacets(old: ModelDataType | string, now: ModelDataType | string): boolean {
  if (typeof now === 'string') return false
  return isStricter(typeof old === 'string' ? undefined : simpleTypeOf(old), simpleTypeOf(now))
}

function isStricter(before: SchemaType | undefined, after: SchemaType): boolean {
  // A bound that is missing, or is no number, compares as NaN.
  const narrows = (key: (typeof LOWER_FACETS | typeof UPPER_FACETS)[number], sign: number) =>
    after[key] !== undefined &&
    after[key] !== before?.[key] &&
    !(sign * (Number(before?.[key]) - Number(after[key])) > 0)
  return (
    LOWER_FACETS.some((key) => narrows(key, 1)) ||
    UPPER_FACETS.some((key) => narrows(key, -1)) ||
    !!after.patterns?.some(([pattern]) => !before?.patterns?.some(([earlier]) => earlier === pattern)) ||
    (!!after.enumeration && !before?.enumeration?.every((value) => after.enumeration!.includes(value))) ||
    (!!after.item && isStricter(before?.item, after.item))
  )
}
