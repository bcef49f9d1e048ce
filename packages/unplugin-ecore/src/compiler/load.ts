import { createRequire } from 'node:module'

/**
 * Loads a library as CommonJS. With `import`, Node first scans such a file for its exports, and reads a library of
 * many modules one by one, which together costs a tenth of a large build.
 */
export const load: (name: string) => unknown = createRequire(import.meta.url)
