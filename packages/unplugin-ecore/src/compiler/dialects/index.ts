import { labelOf } from '../model/queries.js'
import type { Enum, ModelDataType, ModelFeature } from '../model/types.js'
import type { Dialect, Dialects } from '../settings.js'
import { KNOWN_DIALECTS } from './known.js'

/**
 * Merges all entries that name this URI, or another URI of the same package. The user's entries come last, and so take
 * precedence. The result's `uris` lists every URI of the package except `nsURI`.
 */
export function dialectOf(nsURI: string, own: Dialects = {}, otherUris: readonly string[] = []): Dialect {
  const entries = [KNOWN_DIALECTS, own]
    .flatMap((table) => Object.entries(table))
    .map(([uri, dialect]) => ({ ...dialect, uris: [uri, ...(dialect.uris ?? [])] }))
  const uris = new Set([nsURI, ...otherUris])
  for (const uri of uris) for (const entry of entries) if (entry.uris.includes(uri)) entry.uris.forEach(uris.add, uris)
  const joined = entries.filter((entry) => uris.has(entry.uris[0]!)).reduce<unknown>(join, {}) as Dialect
  return { ...joined, uris: [...uris].slice(1) }
}

/** Merges objects key by key. Any other value replaces the earlier one. */
function join(earlier: unknown, later: unknown): unknown {
  if (!isRecord(earlier) || !isRecord(later)) return later ?? earlier
  const joined = new Map(Object.entries(earlier))
  for (const [key, value] of Object.entries(later)) joined.set(key, join(joined.get(key), value))
  return Object.fromEntries(joined)
}

function isRecord(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function own<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined
}

export function xmiNameOf(feature: ModelFeature): string | undefined {
  return own(feature.owner.package.dialect.names, labelOf(feature))
}

export function spellingsOf(type: ModelDataType | Enum): Readonly<Record<string, string>> | undefined {
  return own(type.package.dialect.spellings, type.name)
}

export function lendsName({ owner, name }: ModelFeature): boolean {
  return own(owner.package.dialect.namedAfter, owner.name) === name
}
