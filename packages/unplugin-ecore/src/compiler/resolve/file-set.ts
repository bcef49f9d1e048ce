import { BUILT_INS, type BuiltInModel } from '../builtin/index.js'
import { addIfNew, getOrInsert } from '../collections.js'
import * as files from '../diagnostics/catalogue/files.js'
import { startOfFile, type DiagnosticMessage, type Reporter } from '../diagnostics/diagnostic.js'
import type { Host, SearchResult } from '../host.js'
import { packagesOf } from '../model/queries.js'
import { readDocument } from '../read/document.js'
import { readFile, type ReadFile } from '../read/file.js'
import type { Settings } from '../settings.js'
import { FragmentIndex } from './fragments.js'
import { candidatePaths, hasScheme, mappedPath } from './locate.js'
import { pathsInPackage } from './packages.js'
import { addRegisteredUris, ambiguityOf, searchFor } from './workspace.js'

export interface OpenFile extends ReadFile {
  readonly fragments: FragmentIndex
}

/** `failed` means that an error has been reported for the file already. */
export type OpenResult = OpenFile | 'missing' | 'failed' | 'not-ecore'

/** Opens each file of a model once, whichever URIs refer to it. */
export class FileSet {
  /** In the order of opening. */
  readonly files: OpenFile[] = []
  readonly #opened = new Map<string, OpenResult>()
  readonly #missed = new Set<string>()
  readonly #searchResults = new Map<string, SearchResult>()
  readonly #settings: Settings
  readonly #host: Host
  readonly #report: Reporter

  constructor(settings: Settings, host: Host, report: Reporter) {
    this.#settings = settings
    this.#host = host
    this.#report = report
  }

  openPath(path: string): OpenResult {
    const real = this.#host.realPath(path)
    return getOrInsert(this.#opened, real, () => this.#read(real))
  }

  openBuiltIn({ id, uri, define }: BuiltInModel): OpenResult {
    const { source } = startOfFile(uri)
    return getOrInsert(this.#opened, uri, () => this.#add(readFile(source, define(), this.#report, id)))
  }

  /** Opens the file that `uri`, which has no fragment, means in `from`. */
  open(uri: string, from: OpenFile): OpenResult {
    const found = this.locate(uri, from)
    if (found === undefined) return 'missing'
    if (typeof found === 'string') return isImportable(found, from) ? this.openPath(found) : 'not-ecore'
    return 'file' in found ? found : this.openBuiltIn(found)
  }

  locate(uri: string, from: OpenFile): string | BuiltInModel | OpenFile | undefined {
    if (uri === '') return from
    const mapped = mappedPath(uri, this.#settings)
    const byUri = BUILT_INS.find((model) => model.uri === uri)
    if (byUri && !mapped) return byUri
    const path = (mapped ? [mapped] : candidatePaths(uri, from.file.path)).find((candidate) => this.#exists(candidate))
    if (path) return path
    if (packagesOf(from.file).some(({ nsURI }) => nsURI === uri)) return from
    const byName = BUILT_INS.find(({ fileName }) => fileName === uri.split(/[/\\]/).at(-1))
    if (byName || mapped) return byName
    const inPackage = pathsInPackage(uri, from.file.path, this.#host).find((candidate) => this.#exists(candidate))
    return inPackage ?? this.#search(uri, from)?.path
  }

  /** Whether this is the first reference to a missing file, which is reported only once. */
  isFirstToMiss(uri: string, from: OpenFile): boolean {
    const key = (hasScheme(uri) ? undefined : candidatePaths(uri, from.file.path)[0]) ?? uri
    return addIfNew(this.#missed, key)
  }

  /** For a URI that `locate` did not find. */
  failedLookupOf(uri: string, from: OpenFile): files.FailedLookup {
    const places = this.#searchResults.get(keyOf(uri, from))?.places
    return { isUri: hasScheme(uri), mapped: mappedPath(uri, this.#settings), places }
  }

  /** For a URI that `locate` found. */
  ambiguityOf(uri: string, from: OpenFile): DiagnosticMessage | undefined {
    const result = this.#searchResults.get(keyOf(uri, from))
    return result && ambiguityOf(uri, result)
  }

  #search(uri: string, from: OpenFile): SearchResult | undefined {
    const result = searchFor(uri, from.file.path, this.#settings, this.#host)
    if (result) this.#searchResults.set(keyOf(uri, from), result)
    for (const { path, reason } of result?.damaged ?? []) this.#report(startOfFile(path), files.damagedPlugin(reason))
    return result
  }

  #exists(path: string): boolean {
    try {
      return this.#host.readFile(path) !== undefined
    } catch {
      // The file exists but is unreadable, which `#read` will report.
      return true
    }
  }

  #read(path: string): OpenResult {
    let bytes: Uint8Array | undefined
    try {
      bytes = this.#host.readFile(path)
    } catch (error) {
      this.#report(startOfFile(path), files.unreadableFile((error as Error).message))
      return 'failed'
    }
    if (!bytes) return 'missing'
    const { source, root, error } = readDocument(path, bytes)
    if (error) this.#report({ source, offset: error.offset }, error.problem)
    return this.#add(root && readFile(source, root, this.#report))
  }

  #add(read: ReadFile | undefined): OpenResult {
    if (!read) return 'failed'
    const open = { ...read, fragments: new FragmentIndex(read.roots) }
    for (const { id, offset } of open.fragments.repeatedIds)
      this.#report({ source: read.file.source, offset }, files.duplicateXmiId(id!))
    if (!read.file.builtIn) addRegisteredUris(read.file, this.#host, this.#report)
    this.files.push(open)
    return open
  }
}

function keyOf(uri: string, from: OpenFile): string {
  return `${from.file.path}\0${uri}`
}

/** A plain `.uml` file cannot be imported as a module, so it may refer to other plain `.uml` files. */
function isImportable(path: string, from: OpenFile): boolean {
  const isModel = (file: string) => /\.(ecore|profile\.uml)$/.test(file)
  return isModel(path) || (path.endsWith('.uml') && from.file.path.endsWith('.uml') && !isModel(from.file.path))
}
