import { readFileSync } from 'node:fs'
import path from 'node:path'
import type { DamagedPlugin } from '../compiler/host.js'
import { Listing, MAX_FOLDERS } from './folder-tree.js'
import { Jar } from './jar.js'
import { describe, isDescribed, type Description } from './metadata.js'
import { isUnchanged, statOf, type Stamp } from './stamps.js'

/** A file or folder. Within an archive, its path goes on from the archive's as if that were a folder. */
export interface Place {
  readonly path: string
  readonly jar?: Jar | undefined
}

export type Described = Place & Description

/** What one file, or one archive, adds. */
interface Reading {
  readonly stamp: Stamp | undefined
  readonly files: Described[]
  readonly damaged: DamagedPlugin[]
}

/** Above this size, a look at every folder would be felt after each edit. */
const MANY_FOLDERS = 1000
/** So for this long, new files there are noticed only by a search that finds nothing, and by watch mode's polling. */
const TRUST_MS = 10_000

const catalogues = new Map<string, Catalogue>()

/** What one folder or archive of a workspace holds. It lasts for the process, and reads again only what has changed. */
export class Catalogue {
  files: Described[] = []
  damaged: DamagedPlugin[] = []
  private readonly listing: Listing
  private readonly opensJars: boolean
  private readings = new Map<string, Reading>()
  private trustedUntil = 0
  /** How it has been refreshed since the program last paused. */
  private look: 'quick' | 'thorough' | undefined

  static of(root: string, opensJars: boolean): Catalogue {
    const key = `${opensJars} ${root}`
    if (!catalogues.has(key)) catalogues.set(key, new Catalogue(root, opensJars))
    return catalogues.get(key)!
  }

  /** The next search looks at every folder. */
  static distrustAll(): void {
    for (const catalogue of catalogues.values()) catalogue.trustedUntil = 0
  }

  private constructor(root: string, opensJars: boolean) {
    this.listing = new Listing(root)
    this.opensJars = opensJars
  }

  foldersNamed(name: string): Place[] {
    const ending = path.sep + name
    return [...this.listing.folders.keys()].filter((folder) => folder.endsWith(ending)).map((path) => ({ path }))
  }

  /** Tells whether anything has changed. */
  refresh(mustBeThorough: boolean): boolean {
    const isThorough = mustBeThorough || performance.now() >= this.trustedUntil
    if (this.look === 'thorough' || (this.look && !isThorough)) return false
    this.look = isThorough ? 'thorough' : 'quick'
    queueMicrotask(() => (this.look = undefined))
    const hasChanged = this.listing.refresh(isThorough)
    if (hasChanged) this.read()
    if (isThorough && this.listing.folders.size > MANY_FOLDERS) this.trustedUntil = performance.now() + TRUST_MS
    return hasChanged
  }

  private read(): void {
    const { root, files, isCutShort } = this.listing
    const known = this.readings
    this.readings = new Map()
    for (const [file, stamp] of files) {
      const before = known.get(file)
      if (before && isUnchanged(before.stamp, stamp)) this.readings.set(file, before)
      else if (file === root || isDescribed(path.basename(file)) || (this.opensJars && file.endsWith('.jar')))
        this.readings.set(file, readingOf(file, stamp))
    }
    this.files = [...this.readings.values()].flatMap((reading) => reading.files)
    this.damaged = [...this.readings.values()].flatMap((reading) => reading.damaged)
    if (isCutShort)
      this.damaged.push({ path: root, reason: `it has more than ${MAX_FOLDERS.toLocaleString('en')} folders` })
  }
}

function readingOf(file: string, stamp: Stamp | undefined): Reading {
  const reading: Reading = { stamp, files: [], damaged: [] }
  const attempt = (path: string, read: () => void): void => {
    try {
      read()
    } catch (error) {
      reading.damaged.push({ path, reason: (error as Error).message })
    }
  }
  const add = (place: Place, bytes: () => Uint8Array): void =>
    attempt(place.path, () => reading.files.push({ ...place, ...describe(path.basename(place.path), bytes()) }))

  if (!statOf(file)?.isFile()) reading.damaged.push({ path: file, reason: 'there is no such folder or archive' })
  else if (isDescribed(path.basename(file))) add({ path: file }, () => readFileSync(file))
  else
    attempt(file, () => {
      const jar = new Jar(file)
      const entries = Object.entries(jar.read((entry) => isDescribed(path.posix.basename(entry))))
      for (const [entry, bytes] of entries) add({ path: path.join(file, entry), jar }, () => bytes)
    })
  return reading.files.some(({ isSourceBundle }) => isSourceBundle) ? { ...reading, files: [] } : reading
}
