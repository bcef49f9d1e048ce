import { fileUri, findBesideAncestors } from './file-system.js'
import { installedWorkspace, type Workspace } from './workspace.js'

/** Maps the URIs in references to the locations of documents, like EMF's `URIConverter`. */
export class UriConverter {
  /** The workspace that the set was made with. */
  readonly given: Workspace | undefined
  /** The option `uriMap`, with the longest prefix first. */
  private readonly mappings: [from: string, to: string][]
  private readonly redirects = new Map<string, string>()
  private readonly usesFiles: boolean
  private installed: Workspace | undefined

  constructor(uriMap: ReadonlyMap<string, string>, usesFiles: boolean, workspace: Workspace | undefined) {
    this.mappings = [...uriMap].sort(([a], [b]) => b.length - a.length)
    this.usesFiles = usesFiles
    this.given = workspace
  }

  get workspace(): Workspace | undefined {
    return this.given ?? (this.usesFiles ? (this.installed ??= installedWorkspace()) : undefined)
  }

  /** The URI of the document that a path or URI means. */
  locate(uri: string): string {
    return this.mapped(uri) ?? (this.usesFiles ? fileUri(uri) : uri)
  }

  /** Like `locate`, but also follows the redirects that earlier loads have found. */
  lookUp(uri: string): string {
    return this.redirects.get(uri) ?? this.locate(uri)
  }

  /** Where to look first for a document that the one at `from` refers to. */
  locateFrom(uri: string, from: string): string {
    const found = this.mapped(uri) ?? (this.usesFiles ? findBesideAncestors(uri, from) : undefined)
    if (found) this.redirect(uri, found)
    return found ?? uri
  }

  redirect(uri: string, to: string): void {
    this.redirects.set(uri, to)
  }

  private mapped(uri: string): string | undefined {
    const entry = this.mappings.find(([from]) => uri === from || (from.endsWith('/') && uri.startsWith(from)))
    if (!entry) return undefined
    const [from, to] = entry
    const start = this.usesFiles ? fileUri(to) : to
    return from.endsWith('/') ? start.replace(/\/?$/, '/') + uri.slice(from.length) : start
  }
}
