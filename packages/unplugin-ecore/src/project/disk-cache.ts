import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { writeAtomically } from '../../../runtime/src/io/files.js'
import { hashOf } from './inputs.js'
import { NAME, version } from './installation.js'
import { ancestorsOf } from './paths.js'

const MAX_AGE_MS = 30 * 24 * 60 * 60 * 1000
let compilerHash: string | undefined

/** A linked or patched copy changes while its version stays. */
function hashOfCompiler(): string {
  const folder = fileURLToPath(new URL('../compiler', import.meta.url))
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.js'))
  return hashOf(version() + names.sort().map((name) => fs.readFileSync(path.join(folder, name), 'utf8')))
}

/**
 * JSON values under node_modules/.cache, one file each. A file is replaced in one step and starts with a checksum,
 * so other builds never see part of one, and any fault is no more than a miss.
 */
export class DiskCache {
  private readonly folder: string | undefined
  private pruned = false

  constructor(root: string) {
    const modules = ancestorsOf(root)
      .map((folder) => path.join(folder, 'node_modules'))
      .find((folder) => fs.existsSync(folder))
    this.folder = modules && path.join(modules, '.cache', NAME)
  }

  read(key: string): unknown {
    if (!this.folder) return undefined
    try {
      const content = fs.readFileSync(path.join(this.folder, hashOf(key)), 'utf8')
      const end = content.indexOf('\n')
      const json = content.slice(end + 1)
      return content.slice(0, end) === checksumOf(key, json) ? JSON.parse(json) : undefined
    } catch {
      return undefined
    }
  }

  write(key: string, value: unknown): void {
    if (!this.folder) return
    try {
      const json = JSON.stringify(value)
      writeAtomically(path.join(this.folder, hashOf(key)), `${checksumOf(key, json)}\n${json}`)
      if (!this.pruned) removeOldFiles(this.folder)
      this.pruned = true
    } catch {
      // The next build compiles again.
    }
  }
}

function checksumOf(key: string, json: string): string {
  return hashOf((compilerHash ??= hashOfCompiler()) + key + json)
}

/** Models get moved and deleted, and nothing else would clear their entries. */
function removeOldFiles(folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    const file = path.join(folder, name)
    if (Date.now() - fs.statSync(file).mtimeMs > MAX_AGE_MS) fs.rmSync(file, { force: true })
  }
}
