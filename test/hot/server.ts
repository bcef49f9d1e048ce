import { onTestFinished, vi } from 'vitest'
import { createApp } from '../plugin/app.js'
import { startDevServer } from '../plugin/dev-server.js'

/**
 * Runs `model.ecore` on Vite's server. `edit` saves files and gives the model's new exports, `dropped` the lines of
 * the console since the last edit.
 */
export async function serve(files) {
  const app = createApp({
    'runtime.js': `export * from 'unplugin-ecore/runtime'\nexport * from 'unplugin-ecore/xmi'`,
    ...(typeof files === 'string' ? { 'model.ecore': files } : files),
  })
  const { server } = await startDevServer(app, { dts: false }, { server: { watch: null } })
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const load = (file = 'model.ecore') => server.ssrLoadModule(`/${file}`)
  return {
    load,
    model: await load(),
    runtime: await load('runtime.js'),
    dropped: () => warn.mock.calls.flatMap(([text]) => text.split('\n  ').slice(1)),
    async edit(changes, file) {
      warn.mockClear()
      const written = typeof changes === 'string' ? { 'model.ecore': changes } : changes
      app.write(written)
      for (const name of Object.keys(written)) {
        await server.environments.client.pluginContainer.watchChange(app.at(name), { event: 'update' })
        server.environments.ssr.moduleGraph.onFileChange(app.at(name))
      }
      return load(file)
    },
  }
}
