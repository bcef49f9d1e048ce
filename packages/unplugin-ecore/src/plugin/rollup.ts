import { isUtf8 } from 'node:buffer'
import path from 'node:path'
import { createRolldownPlugin, createRollupPlugin, type UnpluginOptions } from 'unplugin'
import type { Rolldown } from 'vite'
import { checkVersion, NAME, ownFile, RUNTIME_IMPORT, runtimeResolveDir } from '../common/installation.js'
import { nodeHost } from '../compiler/host.js'
import { checkedOptions } from '../options/check.js'
import type { Options } from '../options/options.js'
import { toRollupError, toRollupLog } from './messages.js'
import { ASSET_QUERY, Session, type CompileResult } from './session.js'
import { WatchFiles } from './watch.js'

type PluginContext = Rolldown.PluginContext

export const MODEL_ID = /(\.ecore|\.profile\.uml)(?:\?[^/\\]*)?$/

const DECLARATIONS = /\.d\.([\w-]+)\.ts$/

/** The path of the model for a module id, or undefined for any other module. */
export function modelOf(id: string | undefined): string | undefined {
  const [extension] = MODEL_ID.exec(id ?? '') ?? []
  if (!id || !extension || id.startsWith('\0') || ASSET_QUERY.test(extension)) return undefined
  return path.resolve(id.replace(MODEL_ID, '$1'))
}

export const rollupPlugin = (options?: Options) =>
  createRollupPlugin(factory)(checkedOptions(options)) as { name: string }
export const rolldownPlugin = (options?: Options) =>
  createRolldownPlugin(factory)(checkedOptions(options)) as { name: string }

function factory(options: Options): UnpluginOptions {
  let session = new Session('.', options)
  const hooks = standaloneHooks(() => session)
  const rolldown: Partial<Rolldown.Plugin> = {
    ...hooks,
    options({ cwd }) {
      if (cwd && path.resolve(cwd) !== session.project.root) session = new Session(cwd, options)
    },
  }
  const rollup = {
    ...hooks,
    options(this: PluginContext): void {
      checkVersion('Rollup', this.meta.rollupVersion)
    },
  }
  // Rolldown copies the part of Rollup's interface that is used here.
  return { name: NAME, rollup: rollup as object, rolldown }
}

function standaloneHooks(sessionOf: () => Session) {
  const { compile, ...hooks } = buildHooks(sessionOf)
  const documents = documentHooks(sessionOf, compile)
  const load = {
    filter: documents.transform.filter,
    async handler(this: PluginContext, id: string) {
      return (await hooks.load.handler.call(this, id)) ?? (this.meta.rolldownVersion ? documents.load(id) : undefined)
    },
  }
  // Runs first: a plugin that resolves as TypeScript does would return a model's declarations instead of the model.
  const resolveId = {
    order: 'pre' as const,
    filter: { id: { exclude: SURELY_CODE } },
    async handler(this: PluginContext, specifier: string, importer: string | undefined, options: object) {
      const { extensions } = sessionOf().project.documents
      if (!MODEL_ID.test(specifier) && !extensions.some((extension) => specifier.endsWith(extension)))
        return hooks.resolveId.handler.call(this, specifier, importer, options)
      const resolved = await this.resolve(specifier, importer, { ...options, skipSelf: true })
      if (!resolved || !DECLARATIONS.test(resolved.id)) return resolved
      // Under `rootDirs`, the declarations are not beside the model.
      const isRelative = importer && specifier.startsWith('.')
      return isRelative ? path.resolve(path.dirname(importer), specifier) : resolved.id.replace(DECLARATIONS, '.$1')
    },
  }
  return { ...hooks, resolveId, load, transform: { ...documents.transform, order: 'post' as const } }
}

/** The hooks of a build, which Rollup, Rolldown and Vite have in common. */
export function buildHooks(sessionOf: () => Session) {
  const watchFiles = new WatchFiles()
  async function compile(context: PluginContext, file: string): Promise<Rolldown.SourceDescription> {
    const loaded = await sessionOf().load(file)
    watchFiles.add(context, loaded.watch)
    for (const notice of loaded.notices) context.warn(notice)
    return toModule(context, sessionOf(), loaded)
  }
  return {
    compile,

    async buildStart(this: PluginContext): Promise<void> {
      const { seen, project } = sessionOf()
      seen.clear()
      watchFiles.startBuild()
      const { errors, failures, watch } = await sessionOf().generate()
      watchFiles.add(this, watch)
      if (errors.length) this.error(toRollupError(errors, project.root))
      if (failures[0]) this.error(failures[0])
    },

    resolveId: {
      filter: { id: RUNTIME_IMPORT },
      async handler(this: PluginContext, specifier: string, importer: string | undefined, options: object) {
        // Rollup ignores `filter` before 4.40.
        if (!RUNTIME_IMPORT.test(specifier)) return undefined
        const isOwn = sessionOf().isOwn(withoutQuery(importer ?? ''))
        const from = isOwn ? path.join(runtimeResolveDir(sessionOf().project.root), 'package.json') : importer
        const resolved = await this.resolve(specifier, from, { ...options, skipSelf: true })
        // Rollup by itself resolves no package.
        return resolved ?? { id: ownFile(specifier), moduleSideEffects: false }
      },
    },

    load: {
      filter: { id: MODEL_ID },
      async handler(this: PluginContext, id: string) {
        const model = modelOf(id)
        return model === undefined ? undefined : compile(this, model)
      },
    },

    closeWatcher: (): void => watchFiles.close(),
  }
}

/** Reports the diagnostics, and returns the result for the `load` hook. */
export function toModule(
  context: PluginContext,
  { seen, project }: Session,
  compiled: CompileResult,
): Rolldown.SourceDescription {
  const { output, errors, warnings } = compiled
  for (const warning of seen.takeNew(warnings)) context.warn(toRollupLog(warning))
  if (!output) return context.error(toRollupError(errors, project.root))
  // The source map is copied, since Vite mutates it.
  return { code: output.code, map: { ...output.map, sources: [...output.map.sources] }, moduleType: 'js' }
}

// Documents in Rollup, Rolldown and Vite. These hooks run after the app's plugins, which may handle the file instead.

type CompileDocument = (
  context: PluginContext,
  file: string,
  id: string,
) => Promise<Rolldown.SourceDescription | undefined>

/** A static filter that spares most modules the hooks. The documents' extensions are not known until the root is. */
const SURELY_CODE = /\.([cm]?[jt]sx?|css)(\?[^/\\]*)?$/

function withoutQuery(id: string): string {
  return id.replace(/\?[^/\\]*$/, '')
}

export function documentHooks(sessionOf: () => Session, compile: CompileDocument) {
  function documentOf(id: string): string | undefined {
    const file = withoutQuery(id)
    const isOurs = !id.startsWith('\0') && !ASSET_QUERY.test(id.slice(file.length))
    return isOurs && sessionOf().project.documents.has(file) ? path.resolve(file) : undefined
  }
  const filter = { id: { exclude: SURELY_CODE } }
  return {
    /** Rolldown by itself refuses a file that is not in UTF-8. */
    load(id: string): string | undefined {
      const file = documentOf(id)
      const bytes = file && nodeHost.readFile(file)
      return bytes && !isUtf8(bytes) ? Buffer.from(bytes).toString() : undefined
    },
    transform: {
      filter,
      handler(this: PluginContext, code: string, id: string, meta?: { moduleType?: string }) {
        const file = documentOf(id)
        if (!file) return undefined
        const { documents } = sessionOf().project
        const isOurs =
          (meta?.moduleType ?? 'js') === 'js' ? documents.shouldCompile(file, code) : documents.isConfigured(file)
        return isOurs ? compile(this, file, id) : undefined
      },
    },
  }
}
