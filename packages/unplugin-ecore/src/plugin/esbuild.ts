import path from 'node:path'
import type { OnLoadArgs, OnLoadResult, PluginBuild } from 'esbuild'
import { checkVersion, NAME, RUNTIME_IMPORT, runtimeResolveDir } from '../common/installation.js'
import { MODEL_FILE } from '../common/paths.js'
import type { Diagnostic } from '../compiler/index.js'
import { checkedOptions } from '../options/check.js'
import type { Options } from '../options/options.js'
import { withInlineMap } from '../outputs/module.js'
import { toEsbuildMessage } from './messages.js'
import { ASSET_QUERY, Session } from './session.js'

/** Uses esbuild's API directly: unplugin drops a message's hint and source line, and is slow to import. */
export function esbuildPlugin(options?: Options): { name: string; setup(build: PluginBuild): void } {
  const valid = checkedOptions(options)
  return { name: NAME, setup: (build) => setUp(build, valid) }
}

function setUp(build: PluginBuild, options: Options): void {
  checkVersion('esbuild', build.esbuild?.version ?? '0')
  const { absWorkingDir = '.', sourcemap } = build.initialOptions
  const session = new Session(absWorkingDir, options)
  const { root } = session.project
  const report = (diagnostics: readonly Diagnostic[]) =>
    session.seen.takeNew(diagnostics).map((diagnostic) => toEsbuildMessage(diagnostic, root))

  let generatorInputs: string[] = []
  build.onStart(async () => {
    session.seen.clear()
    const { errors, failures, watch } = await session.generate()
    generatorInputs = watch.all
    return { errors: [...report(errors), ...failures.map((error) => ({ text: error.message, detail: error }))] }
  })

  // `onStart` cannot ask for files to be watched, and the app need not import a generator's model.
  if (options.generators?.length)
    build.onResolve({ filter: /./ }, ({ kind }) =>
      kind === 'entry-point' ? { watchFiles: generatorInputs } : undefined,
    )

  build.onResolve({ filter: RUNTIME_IMPORT }, ({ path: specifier, importer, kind }) =>
    session.isOwn(importer) ? build.resolve(specifier, { kind, resolveDir: runtimeResolveDir(root) }) : undefined,
  )

  async function load(args: OnLoadArgs): Promise<OnLoadResult | undefined> {
    if (ASSET_QUERY.test(args.suffix) || args.with?.type) return undefined
    const { output, errors, warnings, notices, watch } = await session.load(args.path)
    return {
      pluginName: NAME,
      // The errors may have been reported with another model. A CommonJS stub avoids errors about missing exports.
      contents: output ? (sourcemap ? withInlineMap(output) : output.code) : 'module.exports = {}',
      loader: 'js',
      resolveDir: path.dirname(args.path),
      errors: report(errors),
      warnings: [...report(warnings), ...notices.map((text) => ({ text }))],
      watchFiles: watch.all,
    }
  }

  const { documents } = session.project
  const filter = new RegExp(`(${documents.extensions.join('|').replaceAll('.', '\\.')})$`)
  const hasLoader = (file: string) =>
    Object.keys(build.initialOptions.loader ?? {}).some((end) => end && file.endsWith(end))
  build.onLoad({ filter: MODEL_FILE, namespace: 'file' }, load)
  build.onLoad({ filter, namespace: 'file' }, (args) => (documents.isConfigured(args.path) ? load(args) : undefined))
  afterOtherPlugins(build, (last) =>
    last.onLoad({ filter: /\.xmi$/, namespace: 'file' }, (args) => (hasLoader(args.path) ? undefined : load(args))),
  )
}

/** esbuild calls plugins in order, with no way to defer to later ones, so this wraps the last plugin's `setup`. */
function afterOtherPlugins(build: PluginBuild, addHooks: (build: PluginBuild) => void): void {
  const last = build.initialOptions.plugins?.at(-1)
  if (!last || last.name === NAME) return addHooks(build)
  const { setup } = last
  const setUpBoth = async (theirs: PluginBuild): Promise<void> => {
    last.setup = setup
    await setup(theirs)
    addHooks(theirs)
  }
  if (!Reflect.set(last, 'setup', setUpBoth)) addHooks(build)
}
