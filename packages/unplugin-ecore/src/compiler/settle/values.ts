import type { ValueKind } from '../../../../runtime/src/core/facts.js'
import { normalizeDate } from '../../../../runtime/src/values/dates.js'
import { parseValue } from '../../../../runtime/src/values/parse.js'
import { XML_TYPE_URI } from '../builtin/xml.js'
import { invalidDefault } from '../diagnostics/catalogue/structure.js'
import { quote, type Report } from '../diagnostics/diagnostic.js'
import {
  attributeOf,
  classifiersOf,
  detailOf,
  erasureOf,
  EXTENDED_METADATA,
  featuresOf,
  isMany,
  labelOf,
} from '../model/queries.js'
import type { DataType, DefaultValue, Enum, Feature, ModelFile } from '../model/types.js'
import { isPrimitive, kindOf } from '../model/value-kinds.js'
import type { Settings } from '../settings.js'

const ZEROS: Partial<Record<ValueKind, unknown>> = { boolean: false, char: '\0', long: 0n }

export function applyDataTypes(file: ModelFile, { dataTypes }: Settings): void {
  const options = new Map(Object.entries(dataTypes))
  for (const type of classifiersOf(file))
    if (type.kind === 'dataType')
      type.custom = options.get(`${type.package.nsURI}#//${type.name}`) ?? options.get(type.name)
}

export function settleDefaults(file: ModelFile, report: Report): void {
  for (const feature of featuresOf(file)) {
    if (feature.type?.broken) continue
    try {
      const value = defaultOf(feature)
      // A value of the bound need not be one of the type argument.
      if (!isMany(feature) && !feature.type?.parameter) feature.default = value
    } catch (error) {
      report(
        attributeOf(feature, 'defaultValueLiteral'),
        invalidDefault(labelOf(feature), feature.defaultLiteral!, (error as Error).message),
      )
    }
  }
}

function defaultOf({ kind, type: generic, defaultLiteral }: Feature): DefaultValue | undefined {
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

function defaultOfDataType(type: DataType, text: string | undefined): DefaultValue | undefined {
  const kind = kindOf(type)
  if (type.custom) return text === undefined ? undefined : { kind: 'custom', value: text, option: type.custom }
  if (text === undefined) return isPrimitive(type) ? { kind, value: ZEROS[kind] ?? 0 } : undefined
  const isFromSchema =
    type.package.nsURI === XML_TYPE_URI || detailOf(type, EXTENDED_METADATA, 'baseType') !== undefined
  if (kind === 'boolean' && !isFromSchema && /\d/.test(text)) throw new Error('expected true or false')
  // A date stays text, since one without a zone is local to where the code runs.
  return { kind, value: kind === 'date' ? normalizeDate(text.trim()) : parseValue(kind, text) }
}
