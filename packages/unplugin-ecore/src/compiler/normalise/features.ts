import { normalizeDate } from '#runtime/common/values/dates'
import { parseValue } from '#runtime/common/values/parse'
import type { ValueKind } from '#runtime/core/descriptors'
import * as structure from '../diagnostics/catalogue/structure.js'
import { invalidDefault } from '../diagnostics/catalogue/structure.js'
import { quote, type Reporter } from '../diagnostics/diagnostic.js'
import type { Hierarchy } from '../model/hierarchy.js'
import {
  atAttribute,
  classesOf,
  detailOf,
  erasureOf,
  EXTENDED_METADATA,
  featuresOf,
  fileOf,
  isMany,
  labelOf,
  modelElementsOf,
  selfAndSupertypesOf,
  superclassesOf,
  XML_TYPE_URI,
} from '../model/queries.js'
import type { DefaultValue, Enum, ModelClass, ModelDataType, ModelFeature, ModelFile, Typed } from '../model/types.js'
import { isFeatureMap, isPrimitive, kindOf } from '../model/value-kinds.js'
import { hasXmlMapping, isMixed, mixedOf, textViewOf, xmlDetailOf } from '../schema/annotations.js'

/** Gives each feature, operation and parameter valid bounds, and each feature the kind that its type calls for. */
export function normaliseTypedElements(file: ModelFile, report: Reporter): void {
  for (const part of modelElementsOf(file)) {
    if (!('upper' in part)) continue
    const label = part.kind === 'parameter' ? part.name : labelOf(part)
    fixBounds(part, label, report)
    if (part.kind === 'parameter') {
      if (!part.type) report(part.at, structure.missingType(label, 'any value'))
    } else if (part.kind !== 'operation') fixKind(part, report)
    else if (!part.type && part.upper !== 1) report(atAttribute(part, 'upperBound'), structure.repeatedVoid(label))
  }
}

function fixBounds(typed: Typed, label: string, report: Reporter): void {
  if (typed.lower < 0) {
    report(atAttribute(typed, 'lowerBound'), structure.invalidBound(label, 'lower', typed.lower, 0))
    typed.lower = 0
  }
  // EMF reads every such bound as single-valued.
  if (typed.upper === 0 || typed.upper < -2) {
    report(atAttribute(typed, 'upperBound'), structure.invalidBound(label, 'upper', typed.upper, 1))
    typed.upper = 1
  }
  if (typed.upper > 0 && typed.lower > typed.upper) {
    report(atAttribute(typed, 'lowerBound'), structure.crossedBounds(label, typed.lower, typed.upper))
    typed.lower = typed.upper
  }
}

function fixKind(feature: ModelFeature, report: Reporter): void {
  const isReference = feature.kind === 'reference'
  if (!feature.type)
    return report(feature.at, structure.missingType(labelOf(feature), isReference ? 'any object' : 'text'))
  // EMF makes a list of a feature map whatever its bounds.
  if (isFeatureMap(feature) && !isMany(feature)) feature.upper = -1
  const type = erasureOf(feature.type)
  if (!type || isReference === (type.kind === 'class')) return
  const problem = isReference ? structure.referenceToDataType : structure.attributeOfClass
  report(feature.type.at, problem(labelOf(feature), type.name))
  feature.kind = isReference ? 'attribute' : 'reference'
  feature.containment = false
  feature.opposite = undefined
}

export function pairOpposites(files: readonly ModelFile[], hierarchy: Hierarchy, report: Reporter): void {
  const references = files.flatMap(featuresOf).filter(({ kind }) => kind === 'reference')
  const declared = new Map(references.map((reference) => [reference, reference.opposite]))
  const leadsTo = (end: ModelFeature, other: ModelFeature) => {
    const type = erasureOf(end.type)
    return other.kind === 'reference' && type?.kind === 'class' && hierarchy.inherits(type, other.owner)
  }

  for (const reference of references) reference.opposite = undefined
  for (const [end, other] of declared) {
    if (!other || end.opposite || end.type?.broken || other.type?.broken) continue
    const [at, name, otherName] = [atAttribute(end, 'eOpposite'), labelOf(end), labelOf(other)]
    const othersOpposite = declared.get(other) ?? other.opposite
    if (!leadsTo(end, other)) report(at, structure.foreignOpposite(name, otherName))
    else if (othersOpposite && othersOpposite !== end)
      report(at, structure.mismatchedOpposite(name, otherName, labelOf(othersOpposite)))
    else if (end.containment && other.containment) report(at, structure.doubleContainment(name, otherName))
    else {
      // The code of another file must not depend on whether this one is imported too.
      const paired = leadsTo(other, end) && (othersOpposite !== undefined || fileOf(end) === fileOf(other))
      if (!othersOpposite) report(at, structure.oneSidedOpposite(name, otherName, paired))
      if (paired) [end.opposite, other.opposite] = [other, end]
    }
  }
  for (const reference of references) {
    fixEnd(reference, report)
    dropForeignKeys(reference, hierarchy, report)
  }
}

function dropForeignKeys(reference: ModelFeature, hierarchy: Hierarchy, report: Reporter): void {
  const type = erasureOf(reference.type)
  reference.keys = reference.keys.filter((key) => {
    const fits = type?.kind === 'class' && hierarchy.inherits(type, key.owner)
    if (!fits && !reference.type?.broken)
      report(atAttribute(reference, 'eKeys'), structure.foreignKey(labelOf(reference), labelOf(key)))
    return fits
  })
}

function fixEnd(end: ModelFeature, report: Reporter): void {
  const { opposite } = end
  const type = erasureOf(end.type)
  if (opposite && type && type !== opposite.owner)
    report(atAttribute(end, 'eOpposite'), structure.inheritedOpposite(labelOf(end), type.name, labelOf(opposite)))
  if (opposite === end) report(atAttribute(end, 'eOpposite'), structure.ownOpposite(labelOf(end)))
  if (opposite?.containment && end.upper !== 1) {
    report(atAttribute(end, 'upperBound'), structure.manyContainers(labelOf(end)))
    end.upper = 1
    end.lower = Math.min(end.lower, 1)
  }
  if (opposite && end.transient && !opposite.transient && opposite.resolveProxies && !opposite.containment)
    report(atAttribute(end, 'transient'), structure.transientOpposite(labelOf(end), labelOf(opposite)))
  if (!end.unique && (opposite || end.containment)) {
    if (isMany(end) || end.upper === -2) report(atAttribute(end, 'unique'), structure.notUnique(labelOf(end)))
    end.unique = true
  }
}

/** Makes sure that the text of mixed content is stored once, where a metamodel leaves that to hand-written Java. */
export function normaliseMixedContent(file: ModelFile): void {
  if (!hasXmlMapping(file)) return
  const classes = classesOf(file)
  for (const one of classes) {
    const view = textViewOf(one)
    // The feature map holds the text, so its view must not be saved as well.
    if (view) Object.assign(view, { transient: true })
  }
  for (const one of classes) if (xmlDetailOf(one, 'kind') === 'mixed' && !mixedOf(one)) pullUpMixedMap(one, classes)
}

/** A mixed class without a feature map would lose its text, so it takes over the map of its only subclass. */
function pullUpMixedMap(one: ModelClass, classes: readonly ModelClass[]): void {
  const [subclass, ...others] = classes.filter((other) => superclassesOf(other).includes(one))
  if (!subclass || others.length || one.features.length || !subclass.features.some(isMixed)) return
  if (selfAndSupertypesOf(subclass).length !== selfAndSupertypesOf(one).length + 1) return
  const view = textViewOf(subclass)
  const isMoved = (feature: ModelFeature) => isMixed(feature) || feature === view
  one.features = subclass.features.filter(isMoved).map((feature) => Object.assign(feature, { owner: one }))
  subclass.features = subclass.features.filter((feature) => feature.owner === subclass)
}

// Default values.

const ZEROS: Partial<Record<ValueKind, unknown>> = { boolean: false, char: '\0', long: 0n }

/** Literals that XML Schema and the runtime's parser accept, but Java does not. */
const SCHEMA_ONLY: Partial<Record<ValueKind, RegExp>> = {
  boolean: /^[01]$|^\s|\s$/,
  ...Object.fromEntries(['byte', 'short', 'int', 'long', 'bigint', 'decimal'].map((kind) => [kind, /^\s|\s$/])),
  float: /INF/,
  double: /INF/,
}

export function parseDefaults(file: ModelFile, report: Reporter): void {
  for (const feature of featuresOf(file)) {
    const value = feature.type?.broken ? undefined : readDefault(feature, report)
    // A default for a type parameter is parsed as its bound, and so may not fit the type argument.
    if (!isMany(feature) && !feature.type?.parameter) feature.default = value
  }
}

function readDefault(feature: ModelFeature, report: Reporter): DefaultValue | undefined {
  try {
    return defaultOf(feature)
  } catch (error) {
    const type = erasureOf(feature.type)
    const used = type?.kind === 'dataType' ? fallbackLiteralOf(type, feature.defaultLiteral!) : undefined
    const problem = invalidDefault(labelOf(feature), feature.defaultLiteral!, (error as Error).message, used)
    report(atAttribute(feature, 'defaultValueLiteral'), problem)
    return used === undefined ? undefined : defaultOf({ ...feature, defaultLiteral: used })
  }
}

/** The valid literal that EMF makes of an invalid one, for the types where it makes one. */
function fallbackLiteralOf(type: ModelDataType, text: string): string | undefined {
  const kind = kindOf(type)
  if (kind === 'boolean' && !type.package.file.builtIn && !isFromSchema(type)) return 'false'
  if (kind === 'char' && text) return /\d/.test(text[0]!) ? `${text.charCodeAt(0)}` : text[0]
  const day = kind === 'date' ? /^\d{4}-\d\d-\d\d/.exec(text)?.[0] : undefined
  return day && new Date(day).toJSON()?.startsWith(day) ? day : undefined
}

function isFromSchema(type: ModelDataType): boolean {
  return type.package.nsURI === XML_TYPE_URI || detailOf(type, EXTENDED_METADATA, 'baseType') !== undefined
}

function defaultOf({ kind, type: generic, defaultLiteral }: ModelFeature): DefaultValue | undefined {
  const type = erasureOf(generic)
  if (kind === 'reference' || type?.kind === 'class') {
    if (defaultLiteral) throw new Error('a reference takes no default')
    return undefined
  }
  if (!type) return defaultLiteral === undefined ? undefined : { kind: 'string', value: defaultLiteral }
  return type.kind === 'enum' ? defaultOfEnum(type, defaultLiteral) : defaultOfDataType(type, defaultLiteral)
}

function defaultOfEnum({ literals }: Enum, text: string | undefined): DefaultValue | undefined {
  const chosen = text === undefined ? literals[0] : literals.find(({ literal }) => literal === text)
  if (chosen || text === undefined) return chosen && { kind: 'enum', value: chosen.name }
  const spellings = literals.slice(0, 10).map(({ literal }) => quote(literal))
  throw new Error(`expected one of ${spellings.join(', ')}${literals.length > 10 ? ', …' : ''}`)
}

function defaultOfDataType(type: ModelDataType, text: string | undefined): DefaultValue | undefined {
  const kind = kindOf(type)
  if (type.custom) return text === undefined ? undefined : { kind: 'custom', value: text, option: type.custom }
  if (text === undefined) return isPrimitive(type) ? { kind, value: ZEROS[kind] ?? 0 } : undefined
  const refused = isFromSchema(type) ? undefined : SCHEMA_ONLY[kind]
  if (refused?.test(text)) throw new Error('only the types of XML Schema allow this spelling')
  // A date stays text, since one without a zone is local to where the code runs.
  return { kind, value: kind === 'date' ? normalizeDate(text.trim()) : parseValue(kind, text) }
}
