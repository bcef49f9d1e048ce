import { addressOf } from '../../objects/placeholder.js'
import { quote } from '../../common/errors.js'
import { linkStateOf, type OpenReference } from '../link-state.js'
import { readDocument, type Reader } from '../loading/load.js'
import type { Registry } from '../registry.js'
import type { Resource } from '../resource.js'
import { isPortable, resolveUri, splitHref, uriKey } from '../../common/uri.js'
import type { UriConverter } from './uri-converter.js'

export type DocumentContent = string | Uint8Array | undefined

/** Why a document is read that the user did not ask for. */
type ReadReason = 'referred' | 'extra'

export interface SetLoaderOptions {
  readonly registry: Registry
  readonly uris: UriConverter
  /** The documents of the set, by the key of their URI. */
  readonly known: ReadonlyMap<string, Resource>
  readonly lenient: boolean
  read(uri: string): DocumentContent | Promise<DocumentContent>
  readerOf(uri: string): Reader
}

/** Reads the documents of one load: the one that is asked for, and those that it leads to. It does not link them. */
export async function readDocuments(given: string, follow: boolean, options: SetLoaderOptions) {
  const { registry, uris, known, lenient, read, readerOf } = options
  const fresh: Resource[] = []
  /**
   * The documents that only the workspace search found, in a set whose metamodels the user chose. Such a library may
   * need other metamodels, so its problems are listed but do not fail the load.
   */
  const extras = new Set<Resource>()
  const visited = new Map<string, Resource | undefined>()
  const foreign = new Set<string>()

  const uri = uris.locate(given)
  let start = await open(uri)
  if (!start) {
    const found = uri.startsWith('file:') ? undefined : await uris.workspace?.find(uri, undefined)
    start = found?.uri === undefined ? undefined : await open(found.uri)
    if (!start) throw new Error([`There is no document at ${uri}`, ...(found?.warnings ?? [])].join('\n'))
    uris.redirect(uri, found!.uri!)
  }
  if (follow) for (const resource of visited.values()) if (resource) await followAll(resource)
  if (isPortable(given) && given !== start.uri) linkStateOf(start).portable ??= { written: given, uri: start.uri }
  return { start, fresh, extras }

  async function followAll(from: Resource): Promise<void> {
    for (const [written, { placeholder, source, offset, field }] of firstReferencesOf(from)) {
      if (!written) continue
      const uri = resolveUri(written, addressOf(placeholder)!.base ?? from.uri)
      const warnings = await followReference(written, uri, from)
      for (const text of fresh.includes(from) ? warnings : [])
        linkStateOf(from).warnings.push(source.problem('workspace', text, offset, field.name))
    }
  }

  /** Reads the document that a reference leads to, and returns the warnings about the search for it. */
  async function followReference(written: string, uri: string, from: Resource): Promise<readonly string[]> {
    const builtIn = registry.$document(uri)
    if (builtIn?.uri === uri) return []
    let location = uris.locateFrom(uri, from.uri!)
    const warnings: string[] = []
    const isThere = await open(location, extras.has(from) ? 'extra' : 'referred')
    const workspace = isThere || builtIn || foreign.has(location) ? undefined : uris.workspace
    if (workspace) {
      const found = await workspace.find(location === uri ? written : location, from.uri)
      warnings.push(...found.warnings)
      location = found.uri ?? location
      if (await open(location, workspace.prepare ? 'referred' : 'extra')) uris.redirect(uri, location)
    }
    const unread = `${quote(written)} is neither XML nor JSON, so the references into it stay placeholders`
    return foreign.has(location) ? [...warnings, unread] : warnings
  }

  async function open(uri: string, reason?: ReadReason): Promise<Resource | undefined> {
    const key = uriKey(uri)
    if (!visited.has(key)) visited.set(key, known.get(key) ?? (await readNew(uri, reason)))
    return visited.get(key)
  }

  async function readNew(uri: string, reason: ReadReason | undefined): Promise<Resource | undefined> {
    const content = await read(uri)
    if (content == null) return undefined
    if (reason && uris.given?.isForeign?.(content)) return void foreign.add(uri)
    const warnings = (await uris.given?.prepare?.(content, uri)) ?? []
    const resource = readDocument(
      readerOf(uri),
      content,
      registry.$forDocument(uri),
      uri,
      lenient || reason === 'extra',
    )
    for (const message of warnings)
      linkStateOf(resource).warnings.push({ code: 'workspace', message, uri, line: 1, column: 1 })
    if (reason === 'extra' && !resource.contents.length) return undefined
    if (reason === 'extra') extras.add(resource)
    fresh.push(resource)
    return resource
  }
}

/** The first unresolved reference into each document, by that document's URI as written. */
export function firstReferencesOf(resource: Resource): Map<string, OpenReference> {
  const firsts = new Map<string, OpenReference>()
  for (const reference of linkStateOf(resource).open) {
    const [written] = splitHref(addressOf(reference.placeholder)!.href)
    if (!firsts.has(written)) firsts.set(written, reference)
  }
  return firsts
}
