import { labelOf } from '../model/queries.js'
import type { DataType, Feature } from '../model/types.js'

function own<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined
}

export function xmiNameOf(feature: Feature): string | undefined {
  return own(feature.owner.package.dialect.names, labelOf(feature))
}

export function spellingsOf(type: DataType): Readonly<Record<string, string>> | undefined {
  return own(type.package.dialect.spellings, type.name)
}
