import path from 'node:path'
import { createRspackPlugin, createWebpackPlugin, type UnpluginContextMeta, type UnpluginOptions } from 'unplugin'
import { formatDiagnostic } from '../compiler/diagnostics/format.js'
import type { Diagnostic } from '../compiler/index.js'
import type { Options } from '../options/options.js'
import { NAME, RUNTIME_IMPORT, runtimeHome } from '../project/installation.js'
import { isModel } from '../project/paths.js'
import type { Generated } from './generators.js'
import { ASSET_QUERY, checked, Session } from './session.js'

type Compiler = Parameters<NonNullable<UnpluginOptions['webpack']>>[0]

export const webpackPlugin = (options?: Options) => createWebpackPlugin(factory)(checked(options))
export const rspackPlugin = (options?: Options) => createRspackPlugin(factory)(checked(options))

function factory(options: Options, meta: UnpluginContextMeta): UnpluginOptions {
  const tool = meta.framework === 'rspack' ? 'rspack' : 'webpack'
  // Rspack copies the part of webpack's interface that is used here.
  const { compiler } = (meta as Record<typeof tool, { compiler: Compiler }> & typeof meta)[tool]
  const session = new Session(compiler.context, options, 'webpack')
  const { root } = session.project
  const show = (diagnostic: Diagnostic): string => formatDiagnostic(diagnostic, { root })

  return {
    name: NAME,
    [tool]() {
      configure(compiler, root)
      if (options.generators?.length) runGenerators(compiler, session)
    },
    load: {
      filter: { id: /\.ecore(?:[?#][^/\\]*)?$/ },
      async handler() {
        const native = this.getNativeBuildContext?.()
        const loader = native && 'loaderContext' in native ? native.loaderContext : undefined
        if (!loader) throw new Error(`unplugin gave no loader context in ${tool}`)
        const { output, errors, warnings, notices, watch } = await session.load(path.resolve(loader.resourcePath))
        for (const file of watch.present) loader.addDependency(file)
        for (const file of watch.missing) loader.addMissingDependency(file)
        for (const warning of [...warnings.map(show), ...notices]) this.warn({ message: warning })
        for (const error of errors) this.error({ message: show(error) })
        return output ?? `throw new Error(${JSON.stringify(errors.map(show).join('\n\n'))})`
      },
    },
  }
}

function configure(compiler: Compiler, root: string): void {
  // unplugin has just put its rule first. It must leave `?raw` and `new URL('./x.ecore', …)` to the asset rules.
  Object.assign(compiler.options.module.rules[0]!, {
    resourceQuery: { not: [ASSET_QUERY] },
    dependency: { not: ['url'] },
  })

  compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory }) => {
    normalModuleFactory.hooks.beforeResolve.tap(NAME, (data) => {
      if (RUNTIME_IMPORT.test(data.request) && isModel(data.contextInfo.issuer)) data.context = runtimeHome(root)
    })
    // A module keeps its messages from build to build, so each has all of its own and the copies are dropped here.
    compilation.hooks.processWarnings.tap(NAME, withoutCopies)
    compilation.hooks.processErrors?.tap(NAME, withoutCopies)
  })
}

/** unplugin's `buildStart` runs beside the first modules, which may import what is generated. */
function runGenerators(compiler: Compiler, { generators, project }: Session): void {
  let generated: Generated
  compiler.hooks.beforeCompile.tapPromise(NAME, async () => {
    generated = await generators.run()
  })
  compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
    const { errors, failures, watch } = generated
    compilation.fileDependencies.addAll(watch.present)
    compilation.missingDependencies.addAll(watch.missing)
    const messages = errors.map((error) => formatDiagnostic(error, { root: project.root }))
    for (const message of [...messages, ...failures.map((failure) => failure.message)])
      compilation.errors.push(new compiler.webpack.WebpackError(message))
  })
}

function withoutCopies<Message extends Error>(messages: Message[]): Message[] {
  const seen = new Set<string>()
  return messages.filter(({ message }) => !/\.ecore:\d+/.test(message) || (!seen.has(message) && seen.add(message)))
}
