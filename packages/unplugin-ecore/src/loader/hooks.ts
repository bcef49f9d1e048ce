// Node runs these hooks in a thread of their own.

import { existsSync, readFileSync, writeSync } from 'node:fs'
import type { LoadHook, ResolveHook } from 'node:module'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { formatDiagnostic } from '../compiler/diagnostics/format.js'
import { outputOf } from '../project/compile-error.js'
import { RUNTIME_IMPORT } from '../project/installation.js'
import { javaScript, withInlineMap } from '../project/javascript.js'
import { isModel, moduleCandidates } from '../project/paths.js'
import { Project } from '../project/project.js'
import { SeenDiagnostics } from '../project/seen.js'

const project = new Project('.')
const seen = new SeenDiagnostics()

export const resolve: ResolveHook = async (specifier, context, next) => {
  const importer = fileOf(context.parentURL)
  const fromThisCopy = { ...context, parentURL: import.meta.url }
  if (RUNTIME_IMPORT.test(specifier) && isModel(importer)) return next(specifier, fromThisCopy)
  try {
    return await next(specifier, { ...context })
  } catch (error) {
    if (!/^ERR_(MODULE_NOT_FOUND|UNSUPPORTED_DIR_IMPORT)$/.test(codeOf(error))) throw error
    if (RUNTIME_IMPORT.test(specifier)) return next(specifier, fromThisCopy)
    if (!isTypeScript(importer) || !specifier.startsWith('.')) throw error
    const [, ...others] = moduleCandidates(fileURLToPath(new URL(specifier, context.parentURL)))
    const found = others.find((file) => existsSync(file))
    if (!found) throw error
    return next(pathToFileURL(found).href, context)
  }
}

export const load: LoadHook = async (url, context, next) => {
  const file = fileOf(url)
  if (isModel(file)) return { format: 'module', source: await compileModel(file), shortCircuit: true }
  if (!isTypeScript(file)) return next(url, context)
  try {
    const loaded = await next(url, context)
    if (!isLeftToNode(loaded.format, file)) return loaded
  } catch (error) {
    if (!/^ERR_(UNKNOWN_FILE_EXTENSION|UNSUPPORTED_\w*TYPE\w*)$/.test(codeOf(error))) throw error
  }
  return { format: 'module', source: await stripTypes(file), shortCircuit: true }
}

/**
 * Whether no other loader has turned this ES module into JavaScript. Newer versions of Node would try, and fail on an
 * enum, on a type among the imports, or in a package of the type `commonjs`.
 */
function isLeftToNode(format: string | null | undefined, file: string): boolean {
  if (format === 'commonjs-typescript') return /^(import|export)\s(?!type\s)/m.test(readFileSync(file, 'utf8'))
  return format === 'module-typescript'
}

async function compileModel(file: string): Promise<string> {
  const build = await project.build(file, javaScript('url'))
  const output = outputOf(build)
  // What this thread writes to process.stderr is lost if the program ends soon after.
  for (const warning of seen.takeNew(build.diagnostics))
    writeSync(2, `${formatDiagnostic(warning, { root: project.root })}\n\n`)
  return withInlineMap(output)
}

async function stripTypes(file: string): Promise<string> {
  const { transform } = await import('esbuild')
  const { code } = await transform(readFileSync(file), {
    loader: 'ts',
    target: `node${process.versions.node}`,
    sourcefile: pathToFileURL(file).href,
    sourcemap: 'inline',
  })
  return code
}

function fileOf(url: string | undefined): string {
  return url?.startsWith('file:') ? fileURLToPath(url) : ''
}

function isTypeScript(file: string): boolean {
  return /\.m?ts$/.test(file)
}

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? ''
}
