import path from 'node:path'
import { pathToFileURL } from 'node:url'
import type { DocumentSearchResult, Workspace } from '#runtime/documents/sets/workspace'
import { fileAt } from '../common/paths.js'
import { damagedPlugin, missingFile } from '../compiler/diagnostics/catalogue/files.js'
import type { DiagnosticMessage } from '../compiler/diagnostics/diagnostic.js'
import { statOf, type Host, type SearchResult } from '../compiler/host.js'
import { candidatePaths, hasScheme, mappedPath } from '../compiler/resolve/locate.js'
import { ambiguityOf, searchFor } from '../compiler/resolve/workspace.js'
import { settingsFor } from '../options/config.js'
import type { ModelOptions } from '../options/options.js'
import { diskHost } from './hosts.js'

export interface LookupResult extends Pick<SearchResult, 'path' | 'nsURI'> {
  readonly warnings: readonly string[]
  /** The message for when there is no `path`. */
  readonly notFound: DiagnosticMessage
}

/** Finds referenced files for one resource set, using each document's workspace and config file. */
export class DocumentFinder implements Workspace {
  private readonly root: string
  private readonly options: ModelOptions
  private readonly host: Host | undefined
  private readonly reportedDamaged = new Set<string>()

  /** A build passes a `host`, which records each file that is looked for. */
  constructor(root = process.cwd(), options: ModelOptions = {}, host?: Host) {
    this.root = root
    this.options = options
    this.host = host
  }

  find(reference: string, from: string | undefined): DocumentSearchResult {
    const { path, warnings, notFound } = this.locate(reference, from)
    if (path) return { uri: pathToFileURL(path).href, warnings }
    // A reference to a missing file stays a placeholder, so only a file that is loaded directly gets a hint.
    return { warnings: from === undefined ? [...warnings, notFound.hint] : warnings }
  }

  locate(reference: string, fromUri: string | undefined, { onlyMapped = false } = {}): LookupResult {
    const from = fileAt(fromUri) ?? path.join(this.root, 'document')
    const settings = settingsFor([from], this.options, this.root)
    const mapped = mappedPath(reference, settings)
    const isFile = (file: string): unknown => (this.host ? this.host.readFile(file) : statOf(file)?.isFile())
    const stated = (mapped ? [mapped] : candidatePaths(reference, from)).find(isFile)
    const finding =
      mapped || stated || onlyMapped ? undefined : searchFor(reference, from, settings, this.host ?? diskHost)

    const damaged = (finding?.damaged ?? []).filter(({ path }) => !this.reportedDamaged.has(path))
    for (const { path } of damaged) this.reportedDamaged.add(path)
    const warnings = damaged.map(({ path, reason }) => `${path}: ${textOf(damagedPlugin(reason))}`)
    const ambiguity = finding && ambiguityOf(reference, finding)
    return {
      path: stated ?? finding?.path,
      nsURI: finding?.nsURI,
      warnings: ambiguity ? [...warnings, textOf(ambiguity)] : warnings,
      notFound: missingFile(reference, { isUri: hasScheme(reference), mapped, places: finding?.places }),
    }
  }
}

export function textOf({ message, hint }: DiagnosticMessage): string {
  return `${message}. ${hint}`
}
