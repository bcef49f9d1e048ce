import path from 'node:path'
import { createRolldownPlugin, createRollupPlugin, type UnpluginOptions } from 'unplugin'
import type { Rolldown } from 'vite'
import type { Options } from '../options/options.js'
import { NAME, ownFile, RUNTIME_IMPORT, runtimeHome } from '../project/installation.js'
import { checked } from './check-options.js'
import { toRollupError, toRollupLog } from './messages.js'
import { WatchFiles } from './rollup-watch.js'
import { ASSET_QUERY, Session, type Compiled } from './session.js'
import { checkVersion } from './supported.js'

type Context = Rolldown.PluginContext

export const MODEL_ID = /(\.ecore|\.profile\.uml)(?:\?[^/\\]*)?$/

const DECLARATIONS = /\.d\.(ecore|uml)\.ts$/

/** The model that a module's id stands for, if it does. */
export function modelOf(id: string | undefined): string | undefined {
  const [ending] = MODEL_ID.exec(id ?? '') ?? []
  if (!id || !ending || id.startsWith('\0') || ASSET_QUERY.test(ending)) return undefined
  return path.resolve(id.replace(MODEL_ID, '$1'))
}

export const rollupPlugin = (options?: Options) => createRollupPlugin(factory)(checked(options)) as { name: string }
export const rolldownPlugin = (options?: Options) => createRolldownPlugin(factory)(checked(options)) as { name: string }

function factory(options: Options): UnpluginOptions {
  let session = new Session('.', options)
  const hooks = withoutDeclarations(buildHooks(() => session))
  const rolldown: Partial<Rolldown.Plugin> = {
    ...hooks,
    options({ cwd }) {
      if (cwd && path.resolve(cwd) !== session.project.root) session = new Session(cwd, options)
    },
  }
  const rollup = {
    ...hooks,
    options(this: Context): void {
      checkVersion('Rollup', this.meta.rollupVersion)
    },
  }
  // Rolldown copies the part of Rollup's interface that is used here.
  return { name: NAME, rollup: rollup as object, rolldown }
}

/** A plugin that resolves as TypeScript does takes a model's declarations for the model, wherever it stands in the list. */
function withoutDeclarations(hooks: ReturnType<typeof buildHooks>) {
  const resolveId = {
    order: 'pre' as const,
    filter: { id: [RUNTIME_IMPORT, MODEL_ID] },
    async handler(this: Context, specifier: string, importer: string | undefined, options: object) {
      if (!MODEL_ID.test(specifier)) return hooks.resolveId.handler.call(this, specifier, importer, options)
      const resolved = await this.resolve(specifier, importer, { ...options, skipSelf: true })
      if (!resolved || !DECLARATIONS.test(resolved.id)) return resolved
      // Under `rootDirs`, the declarations do not lie beside the model.
      const isRelative = importer && specifier.startsWith('.')
      return isRelative ? path.resolve(path.dirname(importer), specifier) : resolved.id.replace(DECLARATIONS, '.$1')
    },
  }
  return { ...hooks, resolveId }
}

/** The hooks of a build, which Rollup, Rolldown and Vite have in common. */
export function buildHooks(sessionOf: () => Session) {
  const watchFiles = new WatchFiles()
  return {
    async buildStart(this: Context): Promise<void> {
      const { seen, generators, project } = sessionOf()
      seen.clear()
      watchFiles.startBuild()
      const { errors, failures, watch } = await generators.run()
      watchFiles.add(this, watch)
      if (errors.length) this.error(toRollupError(errors, project.root))
      if (failures[0]) this.error(failures[0])
    },

    resolveId: {
      filter: { id: RUNTIME_IMPORT },
      async handler(this: Context, specifier: string, importer: string | undefined, options: object) {
        // Rollup knows `filter` only from 4.40 on.
        if (!RUNTIME_IMPORT.test(specifier)) return undefined
        const isModel = MODEL_ID.test(importer ?? '')
        const from = isModel ? path.join(runtimeHome(sessionOf().project.root), 'package.json') : importer
        const resolved = await this.resolve(specifier, from, { ...options, skipSelf: true })
        // Rollup by itself resolves no package.
        return resolved ?? { id: ownFile(specifier), moduleSideEffects: false }
      },
    },

    load: {
      filter: { id: MODEL_ID },
      async handler(this: Context, id: string) {
        const model = modelOf(id)
        if (!model) return undefined
        const loaded = await sessionOf().load(model)
        watchFiles.add(this, loaded.watch)
        for (const notice of loaded.notices) this.warn(notice)
        return toModule(this, sessionOf(), loaded)
      },
    },

    closeWatcher: (): void => watchFiles.close(),
  }
}

/** Reports the diagnostics, and gives what the hook `load` returns. */
export function toModule(context: Context, { seen, project }: Session, compiled: Compiled): Rolldown.SourceDescription {
  const { output, errors, warnings } = compiled
  for (const warning of seen.takeNew(warnings)) context.warn(toRollupLog(warning))
  if (!output) return context.error(toRollupError(errors, project.root))
  // Vite changes the map that it gets.
  return { code: output.code, map: { ...output.map, sources: [...output.map.sources] }, moduleType: 'js' }
}
