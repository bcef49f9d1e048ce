import { labelOf } from '../model/queries.js'
import type { DataType, Enum, Feature } from '../model/types.js'

function own<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined
}

export function xmiNameOf(feature: Feature): string | undefined {
  return own(feature.owner.package.dialect.names, labelOf(feature))
}

export function spellingsOf(type: DataType | Enum): Readonly<Record<string, string>> | undefined {
  return own(type.package.dialect.spellings, type.name)
}

export function lendsName({ owner, name }: Feature): boolean {
  return own(owner.package.dialect.namedAfter, owner.name) === name
}
