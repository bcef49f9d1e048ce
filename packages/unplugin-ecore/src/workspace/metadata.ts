// Extracts what the workspace search needs from each kind of file.

import { roughTextOf } from '../compiler/host.js'
import { readRegistrations, type Registrations } from '../compiler/read/plugin-xml.js'

export interface FileMetadata extends Partial<Registrations> {
  /** An Eclipse source bundle, which duplicates the models of another plug-in. */
  readonly isSourceBundle?: boolean
  /** The URIs of the packages in a metamodel or a profile. */
  readonly uris?: readonly string[]
  /** The former URIs from its `formerly` annotations. */
  readonly formerUris?: readonly string[]
}

const INDEXED = /\.ecore$|profile.*\.uml$|^(\.project|plugin\.xml|fragment\.xml|MANIFEST\.MF)$/i

export function isIndexed(name: string): boolean {
  return INDEXED.test(name)
}

/** Throws for a malformed `plugin.xml`. Errors in a model are left to the compiler. */
export function metadataOf(name: string, bytes: Uint8Array): FileMetadata {
  if (/\.(ecore|uml)$/i.test(name)) return { uris: packageUrisIn(bytes), formerUris: formerUrisIn(bytes) }
  const text = roughTextOf(bytes)
  if (name.endsWith('.xml')) return readRegistrations(text)
  if (name === '.project') return { projectName: /<name>\s*([^<]*?)\s*<\/name>/.exec(text)?.[1] }
  // A manifest breaks its lines after 72 bytes, and starts each further one with a space.
  const headers = text.replace(/\r?\n /g, '')
  return {
    projectName: /^Bundle-SymbolicName:\s*([^;\s]+)/m.exec(headers)?.[1],
    isSourceBundle: /^Eclipse-SourceBundle:/m.test(headers),
  }
}

export function unescapeAmpersands(text: string): string {
  return text.replaceAll('&amp;', '&')
}

/** Scans with a regular expression, since parsing every model would take longer than the rest of the search. */
export function packageUrisIn(bytes: Uint8Array): string[] {
  const text = roughTextOf(bytes)
  const found = Array.from(text.matchAll(/nsURI(?:\s*=\s*(?:"([^"]*)"|'([^']*)')|>([^<]+)<\/)/g), (match) =>
    unescapeAmpersands(match[1] ?? match[2] ?? match[3]!),
  )
  // A package without a URI goes by its name.
  return found.some(Boolean) ? found : (/EPackage\s[^>]*?\bname="([^"]+)"/.exec(text)?.slice(1) ?? [])
}

/** The former URIs of packages and of moved classes. The result also has former names, which match no URI. */
export function formerUrisIn(bytes: Uint8Array): string[] {
  const text = roughTextOf(bytes)
  if (!text.includes('formerly')) return []
  const details = text.match(
    /<details(?=\s)(?:[^>"']|"[^"]*"|'[^']*')*?\skey\s*=\s*["']formerly["'](?:[^>"']|"[^"]*"|'[^']*')*/g,
  )
  return (details ?? []).flatMap((detail) => {
    const [, double, single] = /\svalue\s*=\s*(?:"([^"]*)"|'([^']*)')/.exec(detail) ?? []
    const words = unescapeAmpersands((double ?? single ?? '').replace(/&#(x[9AD]|9|10|13);/gi, ' ')).match(/\S+/g) ?? []
    return words.map((word) => word.replace(/#\/\/.*/, ''))
  })
}
