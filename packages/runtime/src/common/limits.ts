/** The largest document, in bytes or characters. Engines hold no text much longer than twice this. */
export const MAX_SIZE = 256 * 1024 * 1024
export const TOO_LARGE = 'The document is larger than the limit of 256 MiB'

/** The most levels of containment in one document. */
export const MAX_DEPTH = 200_000
export const TOO_DEEP = 'The document is nested deeper than the limit of 200,000 levels'
