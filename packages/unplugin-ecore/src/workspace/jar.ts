import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import type * as Fflate from 'fflate'
import { load } from '../compiler/load.js'

/** The limit on the size of an archive, and on that of its unpacked content. */
const MAX_BYTES = 256 * 1024 * 1024
/** Code and images make up most of a plug-in, and no model refers to them. */
const NO_MODEL = /\/$|\.(class|java|jar|so|dll|jnilib|exe|png|gif|jpe?g|bmp|ico|svg|html?)$/i
const LEAVES_FOLDER = /^[/\\]|:|(^|[/\\])\.\.([/\\]|$)/

/** An archive cannot be read. The search warns and skips it. */
export class JarError extends Error {}

/** A plug-in in an archive. It is indexed in memory, and unpacked only when one of its files is needed. */
export class Jar {
  readonly path: string
  private readonly entries = new Set<string>()
  private hash: string | undefined

  constructor(file: string) {
    this.path = file
  }

  /** The wanted entries by name. Throws a `JarError` if the archive is invalid or too large. */
  read(isWanted: (entry: string) => boolean): Record<string, Uint8Array> {
    const tooLarge = new JarError(`it unpacks to more than the limit of ${MAX_BYTES / 1024 ** 2} MB`)
    let remaining = MAX_BYTES
    const filter = ({ name, size, originalSize }: Fflate.UnzipFileInfo): boolean => {
      // fflate never unpacks more than an entry's stated size, so the stated sizes can be trusted.
      if ((remaining -= Math.max(size, originalSize)) < 0) throw tooLarge
      if (LEAVES_FOLDER.test(name) && !NO_MODEL.test(name)) throw new JarError(`its entry ${name} leads out of it`)
      return !NO_MODEL.test(name) && this.entries.add(name) && isWanted(name)
    }
    try {
      if (fs.statSync(this.path).size > remaining) throw tooLarge
      return (load('fflate') as typeof Fflate).unzipSync(fs.readFileSync(this.path), { filter })
    } catch (error) {
      throw error instanceof JarError ? error : new JarError(`it cannot be unpacked (${(error as Error).message})`)
    }
  }

  has(entry: string): boolean {
    return this.entries.has(entry)
  }

  /** Returns the folder, which is named by the content's hash: the same on every machine, and never stale. */
  unpack(cache: string, name: string): string {
    this.hash ??= createHash('sha256').update(fs.readFileSync(this.path)).digest('hex').slice(0, 12)
    const folder = path.join(cache, this.hash, name.replace(/[^\w.-]|^\.+$/g, '_'))
    if (fs.existsSync(folder)) return folder
    const entries = this.read(() => true)
    fs.mkdirSync(path.dirname(folder), { recursive: true })
    const draft = fs.mkdtempSync(`${folder}-`)
    try {
      for (const [entry, bytes] of Object.entries(entries)) {
        fs.mkdirSync(path.dirname(path.join(draft, entry)), { recursive: true })
        fs.writeFileSync(path.join(draft, entry), bytes)
      }
      fs.chmodSync(draft, 0o755)
      fs.renameSync(draft, folder)
    } catch (error) {
      fs.rmSync(draft, { recursive: true, force: true })
      // A concurrent build may have unpacked it first.
      if (!fs.existsSync(folder)) throw new JarError(`it cannot be unpacked (${(error as Error).message})`)
    }
    return folder
  }
}
