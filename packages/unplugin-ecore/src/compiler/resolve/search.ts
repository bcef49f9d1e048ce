import * as files from '../diagnostics/catalogue/files.js'
import type { Problem } from '../diagnostics/diagnostic.js'
import { dialectOf } from '../dialects/look-up.js'
import type { Finding, Host } from '../host.js'
import type { Settings } from '../settings.js'

/** Asks the workspace of the file `from` for a URI. Undefined if the host or the settings have none. */
export function searchFor(uri: string, from: string, settings: Settings, host: Host): Finding | undefined {
  const { root, workspace = [], dialects } = settings
  if (root === undefined) return undefined
  return host.search?.({ uri, otherUris: dialectOf(uri, dialects).uris!, from, root, folders: workspace })
}

export function ambiguityOf(uri: string, { path, rivals }: Finding): Problem | undefined {
  return rivals.length ? files.ambiguousUri(uri, path!, rivals) : undefined
}
