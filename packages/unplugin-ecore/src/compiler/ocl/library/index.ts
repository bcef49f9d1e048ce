import {
  ANY,
  BOOLEAN,
  collectionOf,
  isNumber,
  OBJECT,
  optional,
  required,
  STRING,
  type ObjectType,
  type Type,
} from '../types.js'
import { COLLECTIONS } from './collections.js'
import { NUMBERS, STRINGS } from './primitives.js'
import { comparisons, helper, signature, type OperationTable, type Resolver } from './signature.js'

const CLASS: Type = { kind: 'class', of: undefined }

const container: Resolver = () => signature([OBJECT], optional(OBJECT), helper('containerOf'))
const contents: Resolver = () => signature([OBJECT], collectionOf('OrderedSet', OBJECT), helper('contentsOf'))
const classOf = (type: Type) => ({ kind: 'class', of: type.kind === 'object' ? type.of : undefined }) as const

/** These may also be written without `()`. */
const OBJECTS: OperationTable<ObjectType> = {
  oclContainer: container,
  eContainer: container,
  oclContents: contents,
  eContents: contents,
  eAllContents: () => signature([OBJECT], collectionOf('OrderedSet', OBJECT), helper('allContentsOf')),
  eClass: (source) => signature([OBJECT], classOf(source), helper('typeOf')),
}

const CLASSES: OperationTable = {
  name: () => signature([CLASS], STRING, helper('toString')),
  conformsTo: () => signature([CLASS, CLASS], BOOLEAN, helper('conformsTo')),
  isSuperTypeOf: () => signature([CLASS, CLASS], BOOLEAN, (w, a, b) => w.helper('conformsTo', b, a)),
}

const BOOLEANS: OperationTable = {
  xor: () => signature([BOOLEAN, BOOLEAN], BOOLEAN, (w, a, b) => w.prefix('!', w.helper('same', a, b))),
}

const ANYTHING: OperationTable = {
  oclType: (source) => signature([ANY], classOf(source), helper('typeOf')),
  toString: (source: Type) => signature([source.kind === 'void' ? ANY : required(source)], STRING, helper('toString')),
}

const TABLES: Partial<Record<Type['kind'], OperationTable<never>>> = {
  collection: COLLECTIONS,
  string: STRINGS,
  object: OBJECTS,
  class: CLASSES,
  date: comparisons(() => ({ kind: 'date' })),
  boolean: BOOLEANS,
}

function tablesOf(type: Type): OperationTable[] {
  return [((isNumber(type) ? NUMBERS : TABLES[type.kind]) ?? {}) as OperationTable, ANYTHING]
}

export function resolverOf(type: Type, name: string): Resolver | undefined {
  return tablesOf(type).find((table) => Object.hasOwn(table, name))?.[name]
}

export function operationNamesOf(type: Type): string[] {
  return tablesOf(type).flatMap((table) => Object.keys(table))
}
