// The file system, reached without an import, so that bundles for the browser need no polyfill.

import type * as Fs from 'node:fs'
import type * as Path from 'node:path'
import type * as Url from 'node:url'

interface NodeModules {
  fs: typeof Fs
  path: typeof Path
  url: typeof Url
}

export function hasFiles(): boolean {
  return typeof globalThis.process?.getBuiltinModule === 'function'
}

export function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] {
  if (!hasFiles()) throw new Error('Files can be read and written in Node only')
  return globalThis.process.getBuiltinModule(name) as NodeModules[Name]
}

/** The path of a local file. A URL with a host has none, since on Windows it would access the network. */
export function localPathOf(uri: string | undefined): string | undefined {
  if (!uri || !/^file:(\/\/\/|\/)(?![/\\])/i.test(uri)) return undefined
  try {
    const path = nodeModule('url').fileURLToPath(uri)
    return /^[/\\]{2}|\0/.test(path) ? undefined : path
  } catch {
    return undefined
  }
}

/** Readers see the old content or the new, never a part. A link stays a link, and the file keeps its permissions. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  const fs = nodeModule('fs')
  const path = nodeModule('path')
  const existing = fs.statSync(file, { throwIfNoEntry: false })
  const target = existing ? fs.realpathSync(file) : file
  const temporary = path.join(path.dirname(target), `.${crypto.randomUUID()}.tmp`)
  fs.mkdirSync(path.dirname(target), { recursive: true })
  try {
    fs.writeFileSync(temporary, content)
    if (existing) fs.chmodSync(temporary, existing.mode)
    fs.renameSync(temporary, target)
  } catch (error) {
    fs.rmSync(temporary, { force: true })
    throw error
  }
}

/** Leaves a file that has this text alone, so that watchers stay quiet. Returns whether it wrote. */
export function writeIfChanged(file: string, text: string): boolean {
  const fs = nodeModule('fs')
  if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === text) return false
  writeAtomically(file, text)
  return true
}
