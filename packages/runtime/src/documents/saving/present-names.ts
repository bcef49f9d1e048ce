import type { FormerNames } from '../former-names.js'
import { linkStateOf } from '../link-state.js'
import type { Original, Reading } from '../original.js'

/**
 * Replaces the former names that a saved text has kept from its `originals`. Doing so last, on a reading of that very
 * text, spares all that patches a document from knowing of them.
 */
export function replaceFormerNames(
  text: string,
  originals: Iterable<Original>,
  rename: (reading: Reading, former: FormerNames) => string,
): string {
  const reading = [...originals].find(({ links }) => links.formerNames)?.readAgain(text)
  const former = reading && linkStateOf(reading.resource).formerNames
  return former ? rename(reading, former) : text
}
