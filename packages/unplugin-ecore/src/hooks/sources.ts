import { readFileSync, writeSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import type * as Esbuild from 'esbuild'
import { CompileError, SeenDiagnostics } from '../common/diagnostics.js'
import { isModel } from '../common/paths.js'
import { formatDiagnostic } from '../compiler/diagnostics/format.js'
import { nodeHost } from '../compiler/host.js'
import { load } from '../compiler/load.js'
import { DocumentFiles } from '../project/document-files.js'
import type { Compiled } from './blocking.js'

const seen = new SeenDiagnostics()

export const documents = new DocumentFiles(nodeHost.realPath(process.cwd()))

/** Whether the code of this file is ours. */
export function isOwn(file: string): boolean {
  return isModel(file) || documents.has(file)
}

/** Throws the errors of a model, and shows each of its warnings once. */
export function codeOf({ code, diagnostics }: Compiled): string {
  if (code === undefined) throw new CompileError(diagnostics)
  // What the thread of Node's hooks writes to process.stderr is lost if the program ends soon after.
  for (const warning of seen.takeNew(diagnostics))
    writeSync(2, `${formatDiagnostic(warning, { root: process.cwd() })}\n\n`)
  return code
}

export function isTypeScript(file: string): boolean {
  return /\.m?ts$/.test(file)
}

/** The arguments of esbuild's `transform` that strip the types of a file. */
export function strippingOf(file: string): [Uint8Array, Esbuild.TransformOptions] {
  const target = `node${process.versions.node}`
  return [readFileSync(file), { loader: 'ts', target, sourcefile: pathToFileURL(file).href, sourcemap: 'inline' }]
}

/** Most runs never need it. */
export function esbuild(): typeof Esbuild {
  return load('esbuild') as typeof Esbuild
}
