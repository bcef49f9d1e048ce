import fs from 'node:fs'
import path from 'node:path'
import type ignore from 'ignore'
import { load } from '../compiler/load.js'
import { isDescribed } from './metadata.js'
import { isUnchanged, stampOf, statOf, type Stamp } from './stamps.js'

/** The names in one folder that matter to the search. */
interface Folder {
  readonly stamp: Stamp
  readonly folders: string[]
  readonly linkedFolders: string[]
  readonly files: string[]
}

/** A `.gitignore`, and those above it. */
interface Rules {
  readonly folder: string
  readonly patterns: ignore.Ignore
  readonly outer: Rules | undefined
}

/** Far more than a repository has. Beyond it, the search warns and skips the rest. */
export const MAX_FOLDERS = 200_000
const SYSTEM_FOLDERS = new Set(['/proc', '/sys', '/dev'])

/** The folders below one folder, and the files in them that the search reads. No folder is listed twice unchanged. */
export class Listing {
  readonly root: string
  folders = new Map<string, Folder>()
  files = new Map<string, Stamp | undefined>()
  isCutShort = false

  constructor(root: string) {
    this.root = root
  }

  /** Tells whether anything has changed. Unless `isThorough`, it looks at the known files only, and misses new ones. */
  refresh(isThorough: boolean): boolean {
    const edited = [...this.files].filter(([file, stamp]) => !isUnchanged(stamp, stampOf(file))).map(([file]) => file)
    for (const file of edited) this.files.set(file, stampOf(file))
    const mustWalk =
      !this.folders.size ||
      edited.some((file) => file.endsWith('.gitignore') || !this.files.get(file)) ||
      (isThorough && [...this.folders].some(([folder, { stamp }]) => !isUnchanged(stamp, stampOf(folder))))
    if (mustWalk) this.walk()
    return mustWalk || edited.length > 0
  }

  private walk(): void {
    const known = this.folders
    this.folders = new Map()
    this.files = new Map()
    const seen = new Set<string>()
    // Links wait until the end, so that a folder is known by its own path.
    const linked: [string, Rules | undefined][] = []
    const visit = (place: string, outer: Rules | undefined): void => {
      const stamp = stampOf(place)
      if (!stamp) return
      const identity = stamp.ino ? `${stamp.dev} ${stamp.ino}` : fs.realpathSync(place)
      if (seen.has(identity)) return
      seen.add(identity)
      if ((this.isCutShort = this.folders.size >= MAX_FOLDERS)) return
      const before = known.get(place)
      const folder = before && isUnchanged(before.stamp, stamp) ? before : list(place, stamp)
      this.folders.set(place, folder)
      const start = place.endsWith(path.sep) ? place : place + path.sep
      for (const name of folder.files) this.files.set(start + name, stampOf(start + name))
      const rules = folder.files.includes('.gitignore') ? readRules(start, outer) : outer
      for (const name of folder.folders) if (!isIgnored(start + name, rules)) visit(start + name, rules)
      for (const name of folder.linkedFolders) if (!isIgnored(start + name, rules)) linked.push([start + name, rules])
    }
    if (statOf(this.root)?.isDirectory()) visit(this.root, undefined)
    else this.files.set(this.root, stampOf(this.root))
    for (const [place, rules] of linked) if (!leadsUp(place)) visit(place, rules)
  }
}

function list(place: string, stamp: Stamp): Folder {
  const folder: Folder = { stamp, folders: [], linkedFolders: [], files: [] }
  let entries: fs.Dirent[] = []
  try {
    entries = fs.readdirSync(place, { withFileTypes: true })
  } catch {
    // What may not be read is no part of the workspace.
  }
  for (const entry of entries) {
    const { name } = entry
    const kind = entry.isSymbolicLink() ? statOf(path.join(place, name)) : entry
    if (kind?.isFile()) {
      if (isDescribed(name) || name.endsWith('.jar') || name === '.gitignore') folder.files.push(name)
    } else if (kind?.isDirectory() && !name.startsWith('.') && name !== 'node_modules')
      folder[kind === entry ? 'folders' : 'linkedFolders'].push(name)
  }
  return folder
}

function readRules(folder: string, outer: Rules | undefined): Rules | undefined {
  try {
    const create = load('ignore') as typeof ignore
    const patterns = create({ ignoreCase: false, allowRelativePaths: true })
    return { folder, patterns: patterns.add(fs.readFileSync(`${folder}.gitignore`, 'utf8')), outer }
  } catch {
    return outer
  }
}

/** The nearest file that speaks of the folder decides. */
function isIgnored(place: string, rules: Rules | undefined): boolean {
  for (; rules; rules = rules.outer) {
    const { ignored, unignored } = rules.patterns.test(`${place.slice(rules.folder.length).replaceAll(path.sep, '/')}/`)
    if (ignored || unignored) return ignored
  }
  return SYSTEM_FOLDERS.has(place)
}

/** A link to a folder above itself would bring in all that lies beside the workspace. */
function leadsUp(link: string): boolean {
  try {
    return path
      .join(fs.realpathSync(path.dirname(link)), path.sep)
      .startsWith(path.join(fs.realpathSync(link), path.sep))
  } catch {
    return true
  }
}
