import type { EPackage } from '#runtime/ecore/index'
import type { Metamodel } from '#runtime/objects/metamodel'
import { outputOf } from '../common/diagnostics.js'
import { asImportedByTypeScript, relativeSpecifier } from '../common/paths.js'
import type { Diagnostic } from '../compiler/diagnostics/diagnostic.js'
import { mappedPath } from '../compiler/resolve/locate.js'
import { modelOptionChecks, objectOf, optional, text } from '../options/check.js'
import { settingsFor } from '../options/config.js'
import type { ModelOptions } from '../options/options.js'
import { Declarations } from '../outputs/declarations.js'
import { javaScript } from '../outputs/javascript.js'
import { buildModule } from '../outputs/module.js'
import { Recorder } from '../project/inputs.js'
import { Project, type Target } from '../project/project.js'
import { Models, type ModelModule } from '../runner/model-runner.js'
import { hostWith } from '../workspace/hosts.js'
import { openSource } from './source.js'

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
  /** The same module as `code`, in TypeScript and with the model's documentation. */
  typescript(): Promise<string>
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
  source: string | URL | Uint8Array | EPackage,
  options: CompileOptions = {},
): Promise<Compilation> {
  checkOptions(options, [])
  const isMapped = (uri: string, from: string): boolean => !!mappedPath(uri, settingsFor([from], options))
  const { file, contents, uriMap, imported } = await openSource(source, options.path, isMapped)
  // The recorder reads each file once, so that `load` and `typescript` do not see later edits.
  const host = new Recorder(hostWith(contents))
  const project = new Project('.', { ...options, uriMap: { ...options.uriMap, ...uriMap } }, host, !contents.size)

  const build = await buildModule(project, file, javaScript('path'))
  const { code, map } = outputOf(build)
  return {
    code,
    map: JSON.stringify(map),
    declarations: outputOf(await new Declarations(project).build(file)),
    diagnostics: build.diagnostics,
    typescript: async () => outputOf(await project.build(file, TYPESCRIPT)),
    async load<Exports>(...more: Metamodel[]) {
      if (!more.every((metamodel) => Array.isArray(metamodel?.packages)))
        throw new TypeError('load() takes the default exports of .ecore files.')
      return (await new Models(project, [...more, ...imported]).load(file, false)) as Exports
    },
  }
}

const TYPESCRIPT: Target<string> = {
  key: 'TypeScript',
  emit: ({ emitTypeScript }, file) =>
    emitTypeScript(file, { specifierOf: (other) => relativeSpecifier(file.path, asImportedByTypeScript(other)) }),
}
