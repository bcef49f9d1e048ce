import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import ecore from 'unplugin-ecore/esbuild'

async function cpuTimeOf(work) {
  const before = process.cpuUsage()
  await work()
  const { user, system } = process.cpuUsage(before)
  return (user + system) / 1000
}

/** A first run, as at the start of an app. It includes reading and compiling the bundle. */
export const importTime = (app) => cpuTimeOf(() => import(pathToFileURL(app)))

/** The same for a bundle that exports `metamodel` and `loadXmi`. */
export function loadTime(app, file) {
  return cpuTimeOf(async () => {
    const { metamodel, loadXmi } = await import(pathToFileURL(app))
    loadXmi(readFileSync(file), metamodel)
  })
}

/** The plugin's part of a build that has no cache but for the metamodel, which `warmUp` compiles. */
export async function buildTime(root, warmUp, entry) {
  const plugins = [ecore()]
  const bundle = (file) => build({ absWorkingDir: root, entryPoints: [file], bundle: true, write: false, plugins })
  await bundle(warmUp)
  return cpuTimeOf(() => bundle(entry))
}
