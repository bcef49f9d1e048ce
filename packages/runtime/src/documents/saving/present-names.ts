import type { FormerNames } from '../former-names.js'
import { linkStateOf } from '../link-state.js'
import type { Original, DocumentSourceMap } from '../original.js'

/**
 * Replaces the former names that a saved text has kept from its `originals`. Doing so last, on a reading of that very
 * text, spares all that patches a document from knowing of them.
 */
export function replaceFormerNames(
  text: string,
  originals: Iterable<Original>,
  rename: (sourceMap: DocumentSourceMap, former: FormerNames) => string,
): string {
  const sourceMap = [...originals].find(({ links }) => links.formerNames)?.readAgain(text)
  const former = sourceMap && linkStateOf(sourceMap.resource).formerNames
  return former ? rename(sourceMap, former) : text
}
