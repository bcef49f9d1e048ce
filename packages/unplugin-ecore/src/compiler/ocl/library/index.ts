import { isNumber, type Type } from '../type/types.js'
import { COLLECTIONS } from './collections.js'
import { NUMBERS } from './numbers.js'
import { ANYTHING, BOOLEANS, CLASSES, DATES, OBJECTS } from './objects.js'
import type { Entry, Table } from './signature.js'
import { STRINGS } from './strings.js'

const TABLES: Partial<Record<Type['kind'], Table<never>>> = {
  collection: COLLECTIONS,
  string: STRINGS,
  object: OBJECTS,
  class: CLASSES,
  date: DATES,
  boolean: BOOLEANS,
}

function tablesOf(type: Type): Table[] {
  return [((isNumber(type) ? NUMBERS : TABLES[type.kind]) ?? {}) as Table, ANYTHING]
}

export function entryOf(type: Type, name: string): Entry | undefined {
  return tablesOf(type).find((table) => Object.hasOwn(table, name))?.[name]
}

export function entryNamesOf(type: Type): string[] {
  return tablesOf(type).flatMap((table) => Object.keys(table))
}
