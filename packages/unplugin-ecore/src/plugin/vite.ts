import path from 'node:path'
import { createVitePlugin, type UnpluginOptions } from 'unplugin'
import type { DevEnvironment, Plugin, Rolldown, UserConfig } from 'vite'
import { checkVersion, installedVersion, NAME, RUNTIME_IMPORT } from '../common/installation.js'
import type { JavaScript } from '../compiler/index.js'
import { checkedOptions } from '../options/check.js'
import type { Options } from '../options/options.js'
import { buildHooks, documentHooks, MODEL_ID, toModule } from './rollup.js'
import { Session } from './session.js'
import { serverConfig, viteConfig } from './vite-config.js'
import { DevServer } from './vite-dev.js'

const JSON_ID = /\.json$/

export const vitePlugin = (options?: Options): { name: string } =>
  createVitePlugin(factory)(checkedOptions(options)) as { name: string }

/** Before version 6, Vite did not tell plugins its version. The running Vite may not be the project's. */
function oldVersionIn(root: string): string {
  return /^[1-5]\..*/.exec(installedVersion('vite', root) ?? '')?.[0] ?? '0'
}

function isVitest({ plugins }: UserConfig): boolean {
  return ((plugins ?? []) as unknown[]).flat(Infinity).some((plugin) => /^vitest\b/.test((plugin as Plugin)?.name))
}

function factory(options: Options): UnpluginOptions {
  let session: Session
  let root: string
  let isHot = false
  let dev: DevServer | undefined
  const build = buildHooks(() => session)

  async function serve(context: Rolldown.PluginContext, id: string, addHotReload: typeof withHotReload) {
    const { environment } = context as typeof context & { environment: DevEnvironment }
    const compiled = await dev!.load(environment, id)
    if (!compiled?.output || !isHot) return compiled && toModule(context, session, compiled)
    const key = JSON.stringify(`${environment.name} ${dev!.ids.modelOf(id)}`)
    return toModule(context, session, { ...compiled, output: addHotReload(compiled.output, key) })
  }

  const { load, transform } = documentHooks(
    () => session,
    async (context, file, id) => {
      if (!devOf(context as typeof context & { environment: DevEnvironment })) return build.compile(context, file)
      dev!.ids.noteDocument(id, file)
      return serve(context, id, withDocumentReload)
    },
  )
  const documents: Plugin = {
    name: `${NAME}:documents`,
    load: {
      filter: transform.filter,
      // The dev server reads files in any encoding itself, and enforces `server.fs` when it does.
      handler(id) {
        return devOf(this) ? undefined : load(id)
      },
    },
    transform,
  }

  const vite: Partial<Plugin> = {
    config(config, { command }) {
      root = path.resolve(config.root ?? '.')
      // When Vitest evaluates a module again, the new classes must be independent of the earlier ones.
      isHot = command === 'serve' && !isVitest(config)
      return {
        ...viteConfig(config, options, command, this?.meta?.rolldownVersion !== undefined),
        // Each worker is a build of its own, which gets none of the app's plugins.
        worker: { plugins: () => [vitePlugin({ ...options, generators: [] })] },
      }
    },
    configEnvironment(name, config) {
      const consumer = config.consumer ?? (name === 'client' ? 'client' : 'server')
      return consumer === 'server' ? serverConfig(config, root, isHot) : undefined
    },
    configResolved(config) {
      if (!config.environments) checkVersion('Vite', oldVersionIn(root))
      session = new Session(config.root, options, 'vite')
      // This plugin runs before the app's, so a second one handles documents after them. `vite:define` expects code.
      const plugins = config.plugins as Plugin[]
      const index = plugins.findIndex(({ name }) => name === 'vite:define')
      plugins.splice(index < 0 ? plugins.length : index, 0, documents)
    },
    configureServer(server) {
      dev = new DevServer(server, session)
    },
    buildStart() {
      return devOf(this) ? dev!.start() : build.buildStart.call(this)
    },
    resolveId: {
      filter: { id: [RUNTIME_IMPORT, MODEL_ID, JSON_ID] },
      async handler(specifier, importer, options) {
        if (RUNTIME_IMPORT.test(specifier)) return build.resolveId.handler.call(this, specifier, importer, options)
        if (specifier.startsWith(`\0${NAME}/`)) return specifier
        if (JSON_ID.test(specifier) && devOf(this) && session.project.documents.extensions.includes('.json')) {
          const resolved = await this.resolve(specifier, importer, { ...options, skipSelf: true })
          return dev!.standInForJson(resolved?.id, importer) ?? resolved
        }
        // Vite ignores `filter` before 6.3.
        if (!MODEL_ID.test(specifier)) return undefined
        return devOf(this)?.ids.note(await this.resolve(specifier, importer, { ...options, skipSelf: true }), importer)
      },
    },
    load: {
      filter: { id: MODEL_ID },
      async handler(id) {
        return devOf(this) ? serve(this, id, withHotReload) : build.load.handler.call(this, id)
      },
    },
    watchChange(file) {
      devOf(this)?.fileChanged(file)
    },
    hotUpdate(update) {
      return dev?.hotUpdate(this.environment, update)
    },
    buildEnd() {
      devOf(this)?.close()
    },
    closeWatcher: build.closeWatcher,
  }
  return { name: NAME, enforce: 'pre', vite }

  /** Frameworks use one plugin for a dev server and then for a build. */
  function devOf({ environment }: { environment: { mode: string } }): DevServer | undefined {
    return environment.mode === 'build' ? undefined : dev
  }
}

/**
 * Appends a call that passes a model's classes to the runtime, which migrates live objects to them. Appending keeps the
 * source map valid. `key` includes the environment, since several may share one runtime.
 */
function withHotReload({ code, map }: JavaScript, key: string): JavaScript {
  const [, metamodel] = /^export default (.+);$/m.exec(code)!
  // No model name can clash with this one: a name that starts with `$` gets a trailing underscore.
  const footer = [
    `import { modelHasRun as $$modelHasRun } from '${NAME}/support/hot';`,
    `$$modelHasRun(${key}, ${metamodel});`,
  ]
  return { code: `${code}${footer.join('\n')}\n`, map }
}

/** Appends a call by which the runtime unlinks the document's previous objects from other documents. */
function withDocumentReload({ code, map }: JavaScript, key: string): JavaScript {
  const call = `documentHasRun(${key}, resource);`
  return { code: `${code}import { documentHasRun } from '${NAME}/support/hot';\n${call}\n`, map }
}
