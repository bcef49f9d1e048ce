import { BUILT_INS, type BuiltInModel } from '../builtin/index.js'
import * as files from '../diagnostics/catalogue/files.js'
import type { Report } from '../diagnostics/diagnostic.js'
import type { Host } from '../host.js'
import { packagesOf } from '../model/queries.js'
import { readDocument } from '../read/document.js'
import { readFile, type ReadFile } from '../read/file.js'
import type { Settings } from '../settings.js'
import { Fragments } from './fragments.js'
import { candidatePaths, mappedPath } from './locate.js'

export interface OpenFile extends ReadFile {
  readonly fragments: Fragments
}

/** A `faulty` file has had its own diagnostic. */
export type Opened = OpenFile | 'missing' | 'faulty' | 'not-ecore'

/** Opens each file of a model once, however many ways lead to it. */
export class Workspace {
  /** In the order of opening. */
  readonly files: OpenFile[] = []
  /** Every path that was read or looked for. */
  readonly inputs = new Set<string>()
  readonly #opened = new Map<string, Opened>()
  readonly #settings: Settings
  readonly #host: Host
  readonly #report: Report

  constructor(settings: Settings, host: Host, report: Report) {
    this.#settings = settings
    this.#host = host
    this.#report = report
  }

  openPath(path: string): Opened {
    this.inputs.add(path)
    const real = this.#host.realPath(path)
    this.inputs.add(real)
    return this.#once(real, () => this.#read(real))
  }

  openBuiltIn({ id, uri, define }: BuiltInModel): Opened {
    return this.#once(uri, () => this.#add(readFile({ path: uri, text: '' }, define(), this.#report, id)))
  }

  /** Opens the file that `uri`, which has no fragment, means in `from`. */
  open(uri: string, from: OpenFile): Opened {
    const found = this.locate(uri, from)
    if (found === undefined) return 'missing'
    if (typeof found === 'string') return found.endsWith('.ecore') ? this.openPath(found) : 'not-ecore'
    return 'file' in found ? found : this.openBuiltIn(found)
  }

  locate(uri: string, from: OpenFile): string | BuiltInModel | OpenFile | undefined {
    if (uri === '') return from
    const mapped = mappedPath(uri, this.#settings)
    const byUri = BUILT_INS.find((model) => model.uri === uri)
    if (byUri && !mapped) return byUri
    const path = (mapped ? [mapped] : candidatePaths(uri, from.file.path)).find((candidate) => this.#exists(candidate))
    if (path || packagesOf(from.file).some(({ nsURI }) => nsURI === uri)) return path ?? from
    return BUILT_INS.find(({ fileName }) => fileName === uri.split(/[/\\]/).at(-1))
  }

  #exists(path: string): boolean {
    this.inputs.add(path)
    try {
      return this.#host.readFile(path) !== undefined
    } catch {
      // Opening it says why it cannot be read.
      return true
    }
  }

  #once(key: string, open: () => Opened): Opened {
    if (!this.#opened.has(key)) this.#opened.set(key, open())
    return this.#opened.get(key)!
  }

  #read(path: string): Opened {
    let bytes: Uint8Array | undefined
    try {
      bytes = this.#host.readFile(path)
    } catch (error) {
      this.#report({ source: { path, text: '' }, offset: 0 }, files.unreadableFile((error as Error).message))
      return 'faulty'
    }
    if (!bytes) return 'missing'
    const { source, root, fault } = readDocument(path, bytes)
    if (fault) this.#report({ source, offset: fault.offset }, fault.problem)
    return this.#add(root && readFile(source, root, this.#report))
  }

  #add(read: ReadFile | undefined): Opened {
    if (!read) return 'faulty'
    const open = { ...read, fragments: new Fragments(read.roots) }
    for (const { id, offset } of open.fragments.repeatedIds)
      this.#report({ source: read.file.source, offset }, files.duplicateXmiId(id!))
    this.files.push(open)
    return open
  }
}
