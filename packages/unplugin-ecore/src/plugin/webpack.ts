import path from 'node:path'
import { fileURLToPath } from 'node:url'
import {
  createRspackPlugin,
  createWebpackPlugin,
  type NativeBuildContext,
  type UnpluginContextMeta,
  type UnpluginOptions,
} from 'unplugin'
import { CompileError, isError, SeenDiagnostics } from '../common/diagnostics.js'
import { checkVersion, NAME, RUNTIME_IMPORT, runtimeResolveDir, version } from '../common/installation.js'
import { MODEL_FILE } from '../common/paths.js'
import type { Diagnostic, JavaScript } from '../compiler/index.js'
import { checkedOptions } from '../options/check.js'
import type { Options } from '../options/options.js'
import { hashOf } from '../project/inputs.js'
import { toWebpackMessage } from './messages.js'
import { ASSET_QUERY, Session, type GeneratorResult } from './session.js'
import type { DocumentLoaderOptions } from './webpack-documents.js'

// Rspack copies the part of webpack's interface that is used here.
type WebpackCompiler = Parameters<NonNullable<UnpluginOptions['webpack']>>[0]
type WebpackCompilation = ReturnType<WebpackCompiler['newCompilation']>

/** Cached with a model's module. Errors that a loader emits itself would lack a position, and could be duplicated. */
interface ModuleBuildInfo {
  readonly model: string
  readonly diagnostics: readonly Diagnostic[]
}

type WebpackLoader = Pick<NativeLoader, 'resourcePath' | 'addDependency' | 'addMissingDependency' | 'cacheable'> & {
  readonly _module: { readonly type: string; readonly buildInfo: Record<string, unknown> }
}
type NativeLoader = NonNullable<Extract<NativeBuildContext, { framework: 'rspack' }>['loaderContext']>

const DOCUMENT_LOADER = fileURLToPath(new URL('./webpack-documents.js', import.meta.url))
const NOT_AS_ASSET = { resourceQuery: { not: [ASSET_QUERY] }, dependency: { not: ['url'] } }

export const webpackPlugin = (options?: Options) => createWebpackPlugin(factory)(checkedOptions(options))

export function rspackPlugin(options?: Options): { apply(compiler: unknown): void } {
  const plugin = createRspackPlugin(factory)(checkedOptions(options))
  return {
    ...plugin,
    apply(compiler: WebpackCompiler) {
      // Checked here, since unplugin fails on an old Rspack before it calls the factory.
      checkVersion('Rspack', (compiler.webpack as { rspackVersion?: string }).rspackVersion)
      plugin.apply(compiler as never)
    },
  }
}

function factory(options: Options, meta: UnpluginContextMeta): UnpluginOptions {
  const tool = meta.framework === 'rspack' ? 'rspack' : 'webpack'
  const { compiler } = (meta as Record<typeof tool, { compiler: WebpackCompiler }> & typeof meta)[tool]
  if (tool === 'webpack') checkVersion('webpack', compiler.webpack?.version ?? '0')
  const session = new Session(compiler.context, options, 'webpack')
  return {
    name: NAME,
    [tool]() {
      configure(compiler, options)
      addDocumentRules(compiler, session)
      addHooks(compiler, session)
    },
    load: {
      filter: { id: /\.(?:ecore|profile\.uml)(?:[?#][^/\\]*)?$/ },
      async handler() {
        const native = this.getNativeBuildContext?.()
        const loader = native && 'loaderContext' in native ? native.loaderContext : undefined
        if (!loader?._module?.buildInfo) throw new Error(`unplugin gave no loader context in ${tool}`)
        return load(loader as WebpackLoader, session)
      },
    },
  }
}

async function load(loader: WebpackLoader, session: Session): Promise<JavaScript | string> {
  const model = path.resolve(loader.resourcePath)
  const { output, errors, warnings, watch } = await session.compile(model)
  for (const file of watch.present) loader.addDependency(file)
  for (const file of watch.missing) loader.addMissingDependency(file)
  if (watch.isSearched) loader.cacheable(false)
  loader._module.buildInfo[NAME] = { model, diagnostics: [...errors, ...warnings] } satisfies ModuleBuildInfo
  return output ?? `throw new Error(${JSON.stringify(new CompileError(errors).message)})`
}

function addDocumentRules({ options }: WebpackCompiler, session: Session): void {
  const { documents } = session.project
  const loaderOptions: DocumentLoaderOptions = {
    async load(context, content) {
      const loader = context as WebpackLoader
      const isOurs =
        loader._module.type.startsWith('javascript/') && documents.shouldCompile(loader.resourcePath, content)
      const loaded = isOurs ? await load(loader, session) : undefined
      return typeof loaded === 'object' ? loaded.code : loaded
    },
  }
  const use = [{ loader: DOCUMENT_LOADER, ident: `${NAME}-documents`, options: loaderOptions }]
  options.module.rules.push(
    { test: (file: string) => documents.has(file), ...NOT_AS_ASSET, enforce: 'post', use },
    { test: (file: string) => documents.isConfigured(file), ...NOT_AS_ASSET, type: 'javascript/auto' },
  )
}

function configure({ options }: WebpackCompiler, { uriMap, dataTypes, workspace, dialects, documents }: Options): void {
  // unplugin has just put its rule first. It must leave `?raw` and `new URL('./x.ecore', …)` to the asset rules.
  Object.assign(options.module.rules[0]!, NOT_AS_ASSET)

  // Many configurations end with a catch-all asset rule. The `type` of the last matching rule wins.
  options.module.rules.push({ test: MODEL_FILE, ...NOT_AS_ASSET, type: 'javascript/auto' })

  // The bundler's disk cache ignores plugin options, so they go into its version. Rspack 1 has it in `experiments`.
  const state = hashOf(JSON.stringify([version(), uriMap, dataTypes, workspace, dialects, documents]))
  for (const { cache } of [options, options.experiments] as { cache?: { type?: string; version?: string } }[])
    if (cache?.type && cache.type !== 'memory') cache.version = `${cache.version ?? ''} ${NAME} ${state}`
}

function addHooks(compiler: WebpackCompiler, session: Session): void {
  const { project } = session
  // unplugin's `buildStart` would run concurrently with the first modules, which may import the generated files.
  let generated: GeneratorResult
  const generate = async (): Promise<void> => void (generated = await session.generate())
  compiler.hooks.beforeRun.tapPromise(NAME, generate)
  compiler.hooks.watchRun.tapPromise(NAME, generate)

  compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory }) => {
    const seen = new SeenDiagnostics()
    const report = (diagnostics: readonly Diagnostic[]): void => {
      for (const diagnostic of seen.takeNew(diagnostics))
        add(compilation, isError(diagnostic) ? 'errors' : 'warnings', toWebpackMessage(diagnostic, project.root))
    }

    if (generated && compilation.compiler === compiler) {
      compilation.fileDependencies.addAll(generated.watch.present)
      compilation.missingDependencies.addAll(generated.watch.missing)
      report(generated.errors)
      for (const { message } of generated.failures) add(compilation, 'errors', { message })
    }

    normalModuleFactory.hooks.beforeResolve.tap(NAME, (data) => {
      if (RUNTIME_IMPORT.test(data.request) && session.isOwn(data.contextInfo.issuer))
        data.context = runtimeResolveDir(project.root)
    })

    // Declarations are written here, since no loader runs for a cached module, whose declarations may have been
    // deleted.
    compilation.hooks.finishModules.tapPromise(NAME, async (modules) => {
      const models = [...modules].flatMap((module) => (module.buildInfo?.[NAME] as ModuleBuildInfo | undefined) ?? [])
      for (const { model, diagnostics } of models) {
        report(diagnostics)
        for (const message of await session.declare(model)) add(compilation, 'warnings', { message })
      }
    })
  })
}

function add(compilation: WebpackCompilation, list: 'errors' | 'warnings', details: { message: string }): void {
  const { WebpackError } = compilation.compiler.webpack
  compilation[list].push(Object.assign(new WebpackError(details.message), details, { stack: '' }))
}
