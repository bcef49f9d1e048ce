import { isAscii } from 'node:buffer'
import { readFileSync, statSync } from 'node:fs'
import { createRequire, isBuiltin, Module } from 'node:module'
import { dirname } from 'node:path'
import { runInThisContext, Script } from 'node:vm'
import { diskCache, type DiskCache } from './disk-cache.js'

const LARGE_BYTES = 500_000

/**
 * Loads a library as CommonJS. With `import`, Node first scans such a file for its exports, and reads a library of
 * many modules one by one, which together costs a tenth of a large build.
 */
export const load: (name: string) => unknown = requireFrom(import.meta.url)

/** Bun and Deno lack V8's code cache, and in a sandbox such as Jest's a script would get the wrong `Array`. */
function isPlainNode(): boolean {
  return !process.versions.bun && !process.versions.deno && runInThisContext('Array') === Array
}

function requireFrom(importer: string): NodeJS.Require {
  const require = createRequire(importer)
  const requireCompiled = (name: string): unknown => {
    const file = diskCache && !isBuiltin(name) && isPlainNode() && require.resolve(name)
    if (file && /\.c?js$/.test(file) && !require.cache[file] && statSync(file).size > LARGE_BYTES)
      require.cache[file] = runWithCodeCache(file, diskCache!)
    return require(name)
  }
  return Object.assign(requireCompiled, require)
}

/** Caches V8's bytecode for the file, which halves the time to load ts-morph. Node 20 has no such cache of its own. */
function runWithCodeCache(file: string, cache: DiskCache): Module {
  // V8 checks only the length of the source against cached bytecode, so the key must identify the file's version.
  const { ino, mtimeMs } = statSync(file)
  const key = JSON.stringify(['bytecode', file, ino, mtimeMs, process.version, process.arch])
  const cachedData = cache.read(key) as Buffer | undefined
  const bytes = readFileSync(file)
  const source = bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8')
  const wrapped = `(function (exports, require, module, __filename, __dirname) { ${source}\n});`
  const script = new Script(wrapped, { filename: file, cachedData })
  const module = Object.assign(new Module(file), { filename: file })
  script.runInThisContext().call(module.exports, module.exports, requireFrom(file), module, file, dirname(file))
  if (!cachedData || script.cachedDataRejected) cache.write(key, script.createCachedData())
  return Object.assign(module, { loaded: true })
}
