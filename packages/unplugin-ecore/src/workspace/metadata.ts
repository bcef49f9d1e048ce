// What the search learns from each kind of file that it reads.

import { readRegistrations, type Registrations } from '../compiler/read/plugin-xml.js'
import { roughTextOf } from '../compiler/read/rough-text.js'

export interface FileMetadata extends Partial<Registrations> {
  /** It is the sources of another plug-in, and repeats that one's models. */
  readonly isSourceBundle?: boolean
  /** Of the packages in a metamodel or a profile. */
  readonly uris?: readonly string[]
  /** What its annotations give as earlier URIs. */
  readonly formerUris?: readonly string[]
}

const INDEXED = /\.ecore$|profile.*\.uml$|^(\.project|plugin\.xml|fragment\.xml|MANIFEST\.MF)$/i

export function isIndexed(name: string): boolean {
  return INDEXED.test(name)
}

/** Throws for a `plugin.xml` that is not XML. A model with faults is for the compiler to report. */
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

export function unescapeUri(text: string): string {
  return text.replaceAll('&amp;', '&')
}

/** Parsing every model of a repository would take longer than all the rest of the search. */
export function packageUrisIn(bytes: Uint8Array): string[] {
  const text = roughTextOf(bytes)
  const found = Array.from(text.matchAll(/nsURI(?:\s*=\s*(?:"([^"]*)"|'([^']*)')|>([^<]+)<\/)/g), (match) =>
    unescapeUri(match[1] ?? match[2] ?? match[3]!),
  )
  // A package without a URI goes by its name.
  return found.some(Boolean) ? found : (/EPackage\s[^>]*?\bname="([^"]+)"/.exec(text)?.slice(1) ?? [])
}

/** The earlier URIs of packages, and those of the packages that classes were in. Earlier names come along, and do no harm. */
export function formerUrisIn(bytes: Uint8Array): string[] {
  const text = roughTextOf(bytes)
  if (!text.includes('formerly')) return []
  const details = text.match(
    /<details(?=\s)(?:[^>"']|"[^"]*"|'[^']*')*?\skey\s*=\s*["']formerly["'](?:[^>"']|"[^"]*"|'[^']*')*/g,
  )
  return (details ?? []).flatMap((detail) => {
    const [, double, single] = /\svalue\s*=\s*(?:"([^"]*)"|'([^']*)')/.exec(detail) ?? []
    const words = unescapeUri((double ?? single ?? '').replace(/&#(x[9AD]|9|10|13);/gi, ' ')).match(/\S+/g) ?? []
    return words.map((word) => word.replace(/#\/\/.*/, ''))
  })
}
