import { createVitePlugin, type UnpluginOptions } from 'unplugin'
import type { Plugin } from 'vite'
import type { Options } from '../options/options.js'
import { NAME } from '../project/installation.js'
import { loadAndWatch, rollupHooks } from './rollup.js'
import { checked, Session } from './session.js'
import { viteConfig } from './vite-config.js'
import { DevServer } from './vite-dev.js'

export const vitePlugin = (options?: Options) => createVitePlugin(factory)(checked(options)) as { name: string }

function factory(options: Options): UnpluginOptions {
  let session: Session
  let dev: DevServer | undefined
  const hooks = rollupHooks(
    () => session,
    (context, _, model) => (dev ? dev.load(context, model) : loadAndWatch(context, session, model)),
  )

  const vite: Partial<Plugin> = {
    ...hooks,
    config(config, { command }) {
      return viteConfig(config, options, command, this?.meta?.rolldownVersion !== undefined)
    },
    configResolved({ root }) {
      session = new Session(root, options)
      dev = undefined
    },
    configureServer(server) {
      dev = new DevServer(server, session)
    },
    buildStart() {
      return dev ? dev.start() : hooks.buildStart.call(this)
    },
    watchChange: (file) => dev?.fileChanged(file),
    hotUpdate(update) {
      return dev?.hotUpdate(this.environment, update)
    },
  }
  return { name: NAME, enforce: 'pre', vite }
}
