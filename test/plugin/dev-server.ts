import { once } from 'node:events'
import { stripVTControlCharacters } from 'node:util'
import ecore from 'unplugin-ecore/vite'
import { createLogger, createServer } from 'vite'
import { onTestFinished } from 'vitest'

/** Starts Vite on a free port of this machine, and keeps what it logs and what it sends to pages. */
export async function startDevServer(app, options, config) {
  const log = []
  // Vite has colours on a terminal and in CI, even between a file and its line.
  const keep = (message) => log.push(stripVTControlCharacters(message))
  const server = await createServer({
    root: app.root,
    configFile: false,
    customLogger: { ...createLogger('silent'), info: keep, warn: keep, warnOnce: keep, error: keep },
    plugins: [ecore(options)],
    ...config,
    server: { host: '127.0.0.1', port: 0, ...config?.server },
  })
  onTestFinished(() => closeWhenIdle(server))
  await Promise.all([server.listen(), whenWatching(server)])
  const sent = []
  const { hot } = server.environments.client
  const send = hot.send.bind(hot)
  hot.send = (...message) => (sent.push(message[0]), send(...message))
  return { server, log, sent, url: server.resolvedUrls.local[0] }
}

/** A file that is made before the watcher has read its folder is not reported. */
async function whenWatching({ config, watcher }) {
  if (config.server.watch !== null && !watcher._readyEmitted) await once(watcher, 'ready')
}

/** Closed while it bundles dependencies, Vite removes the folder that it is still writing to, and fails unhandled. */
async function closeWhenIdle(server) {
  const { depsOptimizer } = server.environments.client
  await depsOptimizer.scanProcessing
  await Promise.all(Object.values(depsOptimizer.metadata.discovered).map(({ processing }) => processing))
  await server.close()
}
