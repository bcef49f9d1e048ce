import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { deserialize, serialize } from 'node:v8'
import { writeAtomically } from '#runtime/common/files'
import { cacheFolderOf, version } from '../common/installation.js'
import { hashOf } from './inputs.js'

const CHECKSUM_BYTES = 32
const MAX_AGE_MS = 30 * 24 * 60 * 60 * 1000
let compilerHash: string | undefined

/** Hashes the compiler's code, since a linked or patched copy can change without a new version. */
function hashOfCompiler(): string {
  const folder = fileURLToPath(new URL('../compiler', import.meta.url))
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.js'))
  return hashOf(version() + names.sort().map((name) => fs.readFileSync(path.join(folder, name), 'utf8')))
}

/**
 * Stores plain values under node_modules/.cache, one per file. Files are replaced atomically and start with a checksum,
 * so concurrent builds never read a partial one, and corruption is only a cache miss.
 */
export class FileCache {
  private readonly folder: string | undefined
  private pruned = false

  constructor(root: string) {
    this.folder = cacheFolderOf(root)
  }

  read(key: string): unknown {
    if (!this.folder) return undefined
    try {
      const content = fs.readFileSync(path.join(this.folder, hashOf(key)))
      const data = content.subarray(CHECKSUM_BYTES)
      return checksumOf(key, data).equals(content.subarray(0, CHECKSUM_BYTES)) ? deserialize(data) : undefined
    } catch {
      return undefined
    }
  }

  write(key: string, value: unknown): void {
    if (!this.folder) return
    try {
      const data = serialize(value)
      writeAtomically(path.join(this.folder, hashOf(key)), Buffer.concat([checksumOf(key, data), data]))
      if (!this.pruned) removeOldFiles(this.folder)
      this.pruned = true
    } catch {
      // The next build compiles again.
    }
  }
}

function checksumOf(key: string, data: Buffer): Buffer {
  compilerHash ??= hashOfCompiler()
  return createHash('sha256').update(compilerHash).update(key).update(data).digest()
}

/** Models get moved and deleted, and nothing else would clear their entries. */
function removeOldFiles(folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    const file = path.join(folder, name)
    const stats = fs.statSync(file)
    if (stats.isFile() && Date.now() - stats.mtimeMs > MAX_AGE_MS) fs.rmSync(file, { force: true })
  }
}
