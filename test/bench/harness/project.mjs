import { build } from 'esbuild'
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ecore from 'unplugin-ecore/esbuild'

const ROOT = fileURLToPath(new URL('../../..', import.meta.url))
const bundles = new Map()
let scratch

/** A path within test/bench. */
export const benchPath = (path) => join(ROOT, 'test/bench', path)

/** A path within the folder of published models and EMF that may lie beside the checkout, if it is there. */
export function sharedPath(path) {
  const found = join(ROOT, '../shared', path)
  return existsSync(found) ? found : undefined
}

/** A path within a folder that has the package installed, and is removed when the process ends. */
export function scratchPath(path) {
  if (!scratch) {
    scratch = realpathSync(mkdtempSync(join(tmpdir(), 'ecore-bench-')))
    process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))
    writeScratch('package.json', '{ "type": "module" }')
    mkdirSync(join(scratch, 'node_modules'))
    symlinkSync(ROOT, join(scratch, 'node_modules/unplugin-ecore'), 'junction')
  }
  return join(scratch, path)
}

export function writeScratch(path, content) {
  mkdirSync(dirname(scratchPath(path)), { recursive: true })
  writeFileSync(scratchPath(path), content)
  return scratchPath(path)
}

/** Bundles a module with the plugin, as an app is, once per run. Resolves to the path of the bundle. */
export async function bundled(entry) {
  if (!bundles.has(entry)) {
    const outfile = scratchPath(`bundles/${bundles.size}.mjs`)
    const plugins = [ecore({ dts: false })]
    await build({ entryPoints: [entry], outfile, plugins, bundle: true, format: 'esm', platform: 'node' })
    bundles.set(entry, outfile)
  }
  return bundles.get(entry)
}
