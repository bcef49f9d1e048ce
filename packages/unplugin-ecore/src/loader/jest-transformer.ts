// Jest's transformer: compiles models, and converts this package's ES modules if Jest runs CommonJS.

import { pathToFileURL } from 'node:url'
import { version } from '../common/installation.js'
import { codeOf, compileAndWait, esbuild, isOwn } from '../hooks/compile-sync.js'
import { hashOf } from '../project/inputs.js'

interface JestOptions {
  readonly supportsStaticESM?: boolean
  readonly instrument?: boolean
}

function modelCode(file: string, { supportsStaticESM }: JestOptions): string {
  return codeOf(compileAndWait(file, supportsStaticESM ? 'module' : 'commonjs'))
}

export default {
  /** A model's key is its compiled code, since only compiling finds the other files that it depends on. */
  getCacheKey(source: string, file: string, options: JestOptions): string {
    const text = isOwn(file) ? modelCode(file, options) : source
    const key = JSON.stringify([version(), file, options.supportsStaticESM, options.instrument, text])
    return Buffer.from(hashOf(key), 'base64url').toString('hex', 0, 16)
  },

  process(source: string, file: string, options: JestOptions): { code: string } {
    if (isOwn(file)) return { code: modelCode(file, options) }
    if (options.supportsStaticESM) return { code: source }
    return esbuild().transformSync(source, {
      format: 'cjs',
      banner: "'use strict';",
      supported: { 'dynamic-import': false },
      define: { 'import.meta.url': JSON.stringify(pathToFileURL(file).href) },
      sourcefile: file,
      sourcemap: 'inline',
    })
  },
}
