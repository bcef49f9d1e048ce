import fs from 'node:fs'
import path from 'node:path'
import type ignore from 'ignore'
import { isUnchanged, stampOf, type FileStamp } from '../common/files.js'
import { statOf } from '../compiler/host.js'
import { load } from '../compiler/load.js'
import { isIndexed } from './metadata.js'

/** The names in one folder that matter to the search. */
interface FolderEntries {
  readonly stamp: FileStamp
  readonly folders: string[]
  readonly linkedFolders: string[]
  readonly files: string[]
}

/** A `.gitignore`, and those above it. */
interface IgnoreRules {
  readonly folder: string
  readonly patterns: ignore.Ignore
  readonly outer: IgnoreRules | undefined
}

/** Far more than a repository has. Beyond it, the search warns and skips the rest. */
export const MAX_FOLDERS = 200_000
const SYSTEM_FOLDERS = new Set(['/proc', '/sys', '/dev'])

/** The folders below a root, and the files in them that the search reads. Unchanged folders are not listed again. */
export class FolderTree {
  readonly root: string
  folders = new Map<string, FolderEntries>()
  files = new Map<string, FileStamp | undefined>()
  isTruncated = false

  constructor(root: string) {
    this.root = root
  }

  /** Returns whether anything has changed. Unless `isFull`, only known files are checked, and new ones are missed. */
  refresh(isFull: boolean): boolean {
    const edited = [...this.files].filter(([file, stamp]) => !isUnchanged(stamp, stampOf(file))).map(([file]) => file)
    for (const file of edited) this.files.set(file, stampOf(file))
    const mustWalk =
      !this.folders.size ||
      edited.some((file) => file.endsWith('.gitignore') || !this.files.get(file)) ||
      (isFull && [...this.folders].some(([folder, { stamp }]) => !isUnchanged(stamp, stampOf(folder))))
    if (mustWalk) this.walk()
    return mustWalk || edited.length > 0
  }

  private walk(): void {
    const known = this.folders
    this.folders = new Map()
    this.files = new Map()
    const seen = new Set<string>()
    // Symlinks are visited last, so that a folder is recorded under its real path.
    const linked: [string, IgnoreRules | undefined][] = []
    const visit = (directory: string, outer: IgnoreRules | undefined): void => {
      const stamp = stampOf(directory)
      if (!stamp) return
      const identity = stamp.ino ? `${stamp.dev} ${stamp.ino}` : fs.realpathSync(directory)
      if (seen.has(identity)) return
      seen.add(identity)
      if ((this.isTruncated = this.folders.size >= MAX_FOLDERS)) return
      const before = known.get(directory)
      const folder = before && isUnchanged(before.stamp, stamp) ? before : list(directory, stamp)
      this.folders.set(directory, folder)
      const start = directory.endsWith(path.sep) ? directory : directory + path.sep
      for (const name of folder.files) this.files.set(start + name, stampOf(start + name))
      const rules = folder.files.includes('.gitignore') ? readRules(start, outer) : outer
      for (const name of folder.folders) if (!isIgnored(start + name, rules)) visit(start + name, rules)
      for (const name of folder.linkedFolders) if (!isIgnored(start + name, rules)) linked.push([start + name, rules])
    }
    if (statOf(this.root)?.isDirectory()) visit(this.root, undefined)
    else this.files.set(this.root, stampOf(this.root))
    for (const [directory, rules] of linked) if (!leadsUp(directory)) visit(directory, rules)
  }
}

function list(directory: string, stamp: FileStamp): FolderEntries {
  const folder: FolderEntries = { stamp, folders: [], linkedFolders: [], files: [] }
  let entries: fs.Dirent[] = []
  try {
    entries = fs.readdirSync(directory, { withFileTypes: true })
  } catch {
    // What cannot be read is treated as outside the workspace.
  }
  for (const entry of entries) {
    const { name } = entry
    const kind = entry.isSymbolicLink() ? statOf(path.join(directory, name)) : entry
    if (kind?.isFile()) {
      if (isIndexed(name) || name.endsWith('.jar') || name === '.gitignore') folder.files.push(name)
    } else if (kind?.isDirectory() && !name.startsWith('.') && name !== 'node_modules')
      folder[kind === entry ? 'folders' : 'linkedFolders'].push(name)
  }
  return folder
}

function readRules(folder: string, outer: IgnoreRules | undefined): IgnoreRules | undefined {
  try {
    const create = load('ignore') as typeof ignore
    const patterns = create({ ignoreCase: false, allowRelativePaths: true })
    return { folder, patterns: patterns.add(fs.readFileSync(`${folder}.gitignore`, 'utf8')), outer }
  } catch {
    return outer
  }
}

/** The nearest `.gitignore` with a matching pattern decides. */
function isIgnored(directory: string, rules: IgnoreRules | undefined): boolean {
  for (; rules; rules = rules.outer) {
    const { ignored, unignored } = rules.patterns.test(
      `${directory.slice(rules.folder.length).replaceAll(path.sep, '/')}/`,
    )
    if (ignored || unignored) return ignored
  }
  return SYSTEM_FOLDERS.has(directory)
}

/** Following a symlink to one of its own ancestors would add everything beside the workspace. */
function leadsUp(link: string): boolean {
  try {
    return path
      .join(fs.realpathSync(path.dirname(link)), path.sep)
      .startsWith(path.join(fs.realpathSync(link), path.sep))
  } catch {
    return true
  }
}
