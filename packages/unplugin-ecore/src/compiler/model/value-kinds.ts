import type { ValueKind } from '#runtime/core/descriptors'
import { detailOf, EXTENDED_METADATA } from './queries.js'
import type { Classifier, ModelDataType, ModelFeature } from './types.js'

const PRIMITIVES = new Set(['boolean', 'byte', 'char', 'double', 'float', 'int', 'long', 'short'])

/** The type that the values of each kind have in TypeScript. */
export const PLAIN_TYPES: Record<ValueKind, string> = {
  string: 'string',
  char: 'string',
  decimal: 'string',
  boolean: 'boolean',
  byte: 'number',
  short: 'number',
  int: 'number',
  float: 'number',
  double: 'number',
  long: 'bigint',
  bigint: 'bigint',
  date: 'Date',
  hex: 'Uint8Array',
  base64: 'Uint8Array',
  object: 'unknown',
  featureMap: 'unknown',
}

const BY_INSTANCE_CLASS = new Map<string, ValueKind>([
  ['java.lang.String', 'string'],
  ['java.lang.Boolean', 'boolean'],
  ['java.lang.Byte', 'byte'],
  ['java.lang.Character', 'char'],
  ['java.lang.Double', 'double'],
  ['java.lang.Float', 'float'],
  ['java.lang.Integer', 'int'],
  ['java.lang.Long', 'long'],
  ['java.lang.Short', 'short'],
  ['java.lang.Object', 'object'],
  ['java.math.BigDecimal', 'decimal'],
  ['java.math.BigInteger', 'bigint'],
  ['java.util.Date', 'date'],
  ['byte[]', 'hex'],
  ['org.eclipse.emf.ecore.util.FeatureMap$Entry', 'featureMap'],
])

const BY_NAME = new Map<string, ValueKind>([
  ['Boolean', 'boolean'],
  ['Integer', 'int'],
  ['Double', 'double'],
  ['Real', 'double'],
])

const COLLECTION =
  /^(java\.util|org\.eclipse\.emf\.(common|ecore)\.util)\.(\w+\.)?\w*(Collection|List|Set|Map|Queue|Deque|Vector|Stack|Iterator|Hashtable)$|^java\.lang\.Iterable$/

export function isPrimitive({ instanceClass }: Pick<ModelDataType, 'instanceClass'>): boolean {
  return PRIMITIVES.has(instanceClass ?? '')
}

/** Whether its instance class has a counterpart in TypeScript, rather than being kept as text. */
export function hasNativeType(type: ModelDataType): boolean {
  return type.instanceClass === undefined || isPrimitive(type) || BY_INSTANCE_CLASS.has(type.instanceClass)
}

export function kindOf(type: ModelDataType): ValueKind {
  const { instanceClass, name } = type
  if (instanceClass === undefined) return BY_NAME.get(name) ?? 'string'
  if (isPrimitive(type)) return instanceClass as ValueKind
  const kind = BY_INSTANCE_CLASS.get(instanceClass) ?? (COLLECTION.test(instanceClass) ? 'object' : 'string')
  return kind === 'hex' && isBase64(type) ? 'base64' : kind
}

/** Whether both are data types whose values have one type in TypeScript. */
export function sameValueType(a: Classifier | undefined, b: Classifier | undefined): boolean {
  return a?.kind === 'dataType' && b?.kind === 'dataType' && kindOf(a) === kindOf(b) && a.custom === b.custom
}

function isBase64(type: ModelDataType): boolean {
  if (type.name === 'Base64Binary' && type.package.nsURI.endsWith('/XMLType')) return true
  return detailOf(type, EXTENDED_METADATA, 'baseType')?.endsWith('#base64Binary') ?? false
}

export function isFeatureMap({ type }: ModelFeature): boolean {
  return type?.classifier?.kind === 'dataType' && kindOf(type.classifier) === 'featureMap'
}
