import { dialectOf } from '../dialects/look-up.js'
import { packagesOf } from '../model/queries.js'
import type { ModelFile } from '../model/types.js'
import type { Settings } from '../settings.js'

/** Joins the table's entries with the URIs that each package is known to have already. */
export function applyDialects(file: ModelFile, { dialects }: Settings): void {
  for (const one of packagesOf(file)) one.dialect = dialectOf(one.nsURI, dialects, one.dialect.uris)
}
