import { join } from 'node:path'
import * as files from '../diagnostics/catalogue/files.js'
import { startOfFile, type DiagnosticMessage, type Reporter } from '../diagnostics/diagnostic.js'
import { dialectOf } from '../dialects/index.js'
import { roughTextOf, tryReadFile, type Host, type SearchResult } from '../host.js'
import { packagesOf } from '../model/queries.js'
import type { ModelFile } from '../model/types.js'
import { readRegistrations } from '../read/plugin-xml.js'
import type { Settings } from '../settings.js'
import { foldersAbove } from './locate.js'

/** Asks the workspace of the file `from` for a URI. Undefined if the host or the settings have none. */
export function searchFor(uri: string, from: string, settings: Settings, host: Host): SearchResult | undefined {
  const { root, workspace = [], dialects } = settings
  if (root === undefined) return undefined
  return host.search?.({ uri, otherUris: dialectOf(uri, dialects).uris!, from, root, folders: workspace })
}

export function ambiguityOf(uri: string, { path, rivals }: SearchResult): DiagnosticMessage | undefined {
  return rivals.length ? files.ambiguousUri(uri, path!, rivals) : undefined
}

/** Gives a file's packages the other URIs that the nearest `plugin.xml` registers for them. */
export function addRegisteredUris(file: ModelFile, host: Host, report: Reporter): void {
  for (const folder of foldersAbove(file.path)) {
    const path = join(folder, 'plugin.xml')
    const bytes = tryReadFile(path, host)
    if (!bytes) continue
    try {
      const { packages } = readRegistrations(roughTextOf(bytes))
      for (const one of packagesOf(file))
        one.dialect = { uris: packages.find(({ uris }) => uris.includes(one.nsURI))?.uris }
    } catch (error) {
      report(startOfFile(path), files.damagedPlugin((error as Error).message))
    }
    return
  }
}
