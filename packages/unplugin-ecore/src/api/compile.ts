import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { inspect } from 'node:util'
import type { EObject, Metamodel } from '../../../runtime/src/index.js'
import type { Diagnostic } from '../compiler/diagnostics/diagnostic.js'
import { nodeHost } from '../compiler/host.js'
import { modelOptionChecks, objectOf, optional, text } from '../options/check.js'
import type { ModelOptions } from '../options/options.js'
import { CompileError } from '../project/compile-error.js'
import { Declarations } from '../project/declarations.js'
import { javaScript } from '../project/javascript.js'
import { Project } from '../project/project.js'
import { bytesOfText, hostWith } from '../project/text-host.js'
import { loadModule, type ModelModule } from './load.js'

export interface CompileOptions extends ModelOptions {
  /** For a source that is no path: the file that it stands for, from which its references lead on. */
  path?: string | undefined
}

export interface Compilation {
  /** An ES module, which imports other models by their `.ecore` files. */
  readonly code: string
  /** The source map of `code`, as JSON. */
  readonly map: string
  /** The text of `x.d.ecore.ts`. */
  readonly declarations: string
  /** The warnings. */
  readonly diagnostics: readonly Diagnostic[]
  /**
   * Runs the code, and gives what importing the model would. Pass the default exports of the models that you have
   * imported yourself, so that the new classes extend those very classes.
   */
  load<Exports = ModelModule>(...imported: Metamodel[]): Promise<Exports>
}

const checkOptions = objectOf({ ...modelOptionChecks, path: optional(text('a path')) })

/**
 * Compiles a metamodel, given as a path, as the text or bytes of an `.ecore` file, or as an `EPackage`.
 * Throws a `CompileError` if it has errors.
 */
export async function compile(
  source: string | URL | Uint8Array | EObject,
  options: CompileOptions = {},
): Promise<Compilation> {
  checkOptions(options, [])
  const stated = pathOf(source)
  if (stated !== undefined && options.path) throw new TypeError('The option path is for a source that is no path.')
  const file = nodeHost.realPath(path.resolve(stated ?? options.path ?? 'unnamed.ecore'))
  const host = stated === undefined ? hostWith(new Map([[file, await bytesOf(source, file)]])) : nodeHost
  const project = new Project('.', options, host)

  const { output, diagnostics } = await project.build(file, javaScript('path'))
  if (!output) throw new CompileError(diagnostics)
  const declared = await new Declarations(project).build(file)
  if (declared.output === undefined) throw new CompileError(declared.diagnostics)
  return {
    code: output.code,
    map: JSON.stringify(output.map),
    declarations: declared.output,
    diagnostics,
    load: <Exports>(...imported: Metamodel[]) => loadModule(project, file, imported) as Promise<Exports>,
  }
}

function pathOf(source: unknown): string | undefined {
  if (source instanceof URL) return fileURLToPath(source)
  return typeof source === 'string' && !/^\s*(<|$)|\n/.test(source) ? source : undefined
}

async function bytesOf(source: unknown, _file: string): Promise<Uint8Array> {
  if (typeof source === 'string') return bytesOfText(source)
  if (source instanceof Uint8Array) return source
  throw new TypeError(`compile() takes a path, text, bytes or an EPackage, not ${inspect(source, { depth: 0 })}.`)
}
