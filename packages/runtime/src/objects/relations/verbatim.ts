export let isVerbatim = false

/**
 * Makes edits that state every feature for themselves, so that subsets must add and remove nothing. Loading is such,
 * as in Eclipse UML2, and so are copying and undoing.
 */
export function verbatim<T>(edits: () => T): T {
  const before = isVerbatim
  isVerbatim = true
  try {
    return edits()
  } finally {
    isVerbatim = before
  }
}
