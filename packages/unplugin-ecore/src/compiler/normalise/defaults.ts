import { normalizeDate } from '#runtime/common/values/dates'
import { parseValue } from '#runtime/common/values/parse'
import type { ValueKind } from '#runtime/core/descriptors'
import { invalidDefault } from '../diagnostics/catalogue/structure.js'
import { quote, type Reporter } from '../diagnostics/diagnostic.js'
import {
  atAttribute,
  detailOf,
  erasureOf,
  EXTENDED_METADATA,
  featuresOf,
  isMany,
  labelOf,
  XML_TYPE_URI,
} from '../model/queries.js'
import type { DefaultValue, Enum, ModelDataType, ModelFeature, ModelFile } from '../model/types.js'
import { isPrimitive, kindOf } from '../model/value-kinds.js'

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
