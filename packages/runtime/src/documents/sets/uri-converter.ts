import { fileUri, findBesideAncestors } from './file-system.js'
import { installedWorkspace, type Workspace } from './workspace.js'

/** Knows where the documents of a resource set are that references do not name by their own URI. */
export class UriConverter {
  /** The workspace that the set was made with. */
  readonly given: Workspace | undefined
  /** The longest first. */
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

  /** As `locate`, and also by what loads have found out. */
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
