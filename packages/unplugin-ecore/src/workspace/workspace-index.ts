import { readFileSync } from 'node:fs'
import path from 'node:path'
import { isUnchanged, type FileStamp } from '../common/files.js'
import { getOrInsert } from '../compiler/collections.js'
import { statOf, type DamagedPlugin } from '../compiler/host.js'
import { FolderTree, MAX_FOLDERS } from './folder-tree.js'
import { Jar } from './jar.js'
import { isIndexed, metadataOf, type FileMetadata } from './metadata.js'

/** A file or folder. For an entry of an archive, the path continues the archive's as if that were a folder. */
export interface WorkspacePath {
  readonly path: string
  readonly jar?: Jar | undefined
}

export type IndexedFile = WorkspacePath & FileMetadata

/** What one file or archive contributes to the index. */
interface IndexEntry {
  readonly stamp: FileStamp | undefined
  readonly files: IndexedFile[]
  readonly damaged: DamagedPlugin[]
}

/** With more folders than this, checking them all would noticeably delay each rebuild. */
const MANY_FOLDERS = 1000
/** So for this long, such a tree is checked for new files only by a failed search, and by watch mode's polling. */
const FRESH_MS = 10_000

const indexes = new Map<string, WorkspaceIndex>()

/** The index of one workspace folder or archive. It is kept for the process, and updated incrementally. */
export class WorkspaceIndex {
  files: IndexedFile[] = []
  damaged: DamagedPlugin[] = []
  private readonly tree: FolderTree
  private readonly opensJars: boolean
  private entries = new Map<string, IndexEntry>()
  private freshUntil = 0
  /** The kind of refresh that was done in the current synchronous run, which need not be repeated. */
  private lastRefresh: 'quick' | 'full' | undefined

  static of(root: string, opensJars: boolean): WorkspaceIndex {
    return getOrInsert(indexes, `${opensJars} ${root}`, () => new WorkspaceIndex(root, opensJars))
  }

  /** Makes the next search check every folder. */
  static expireAll(): void {
    for (const index of indexes.values()) index.freshUntil = 0
  }

  private constructor(root: string, opensJars: boolean) {
    this.tree = new FolderTree(root)
    this.opensJars = opensJars
  }

  foldersNamed(name: string): WorkspacePath[] {
    const ending = path.sep + name
    return [...this.tree.folders.keys()].filter((folder) => folder.endsWith(ending)).map((path) => ({ path }))
  }

  /** Updates the index, and returns whether anything has changed. */
  refresh(mustBeFull: boolean): boolean {
    const isFull = mustBeFull || performance.now() >= this.freshUntil
    if (this.lastRefresh === 'full' || (this.lastRefresh && !isFull)) return false
    this.lastRefresh = isFull ? 'full' : 'quick'
    queueMicrotask(() => (this.lastRefresh = undefined))
    const hasChanged = this.tree.refresh(isFull)
    if (hasChanged) this.read()
    if (isFull && this.tree.folders.size > MANY_FOLDERS) this.freshUntil = performance.now() + FRESH_MS
    return hasChanged
  }

  private read(): void {
    const { root, files, isTruncated } = this.tree
    const known = this.entries
    this.entries = new Map()
    for (const [file, stamp] of files) {
      const before = known.get(file)
      if (before && isUnchanged(before.stamp, stamp)) this.entries.set(file, before)
      else if (file === root || isIndexed(path.basename(file)) || (this.opensJars && file.endsWith('.jar')))
        this.entries.set(file, indexFile(file, stamp))
    }
    this.files = [...this.entries.values()].flatMap((indexed) => indexed.files)
    this.damaged = [...this.entries.values()].flatMap((indexed) => indexed.damaged)
    if (isTruncated)
      this.damaged.push({ path: root, reason: `it has more than ${MAX_FOLDERS.toLocaleString('en')} folders` })
  }
}

function indexFile(file: string, stamp: FileStamp | undefined): IndexEntry {
  const indexed: IndexEntry = { stamp, files: [], damaged: [] }
  const attempt = (path: string, read: () => void): void => {
    try {
      read()
    } catch (error) {
      indexed.damaged.push({ path, reason: (error as Error).message })
    }
  }
  const add = (place: WorkspacePath, bytes: () => Uint8Array): void =>
    attempt(place.path, () => indexed.files.push({ ...place, ...metadataOf(path.basename(place.path), bytes()) }))

  if (!statOf(file)?.isFile()) indexed.damaged.push({ path: file, reason: 'there is no such folder or archive' })
  else if (isIndexed(path.basename(file))) add({ path: file }, () => readFileSync(file))
  else
    attempt(file, () => {
      const jar = new Jar(file)
      const entries = Object.entries(jar.read((entry) => isIndexed(path.posix.basename(entry))))
      for (const [entry, bytes] of entries) add({ path: path.join(file, entry), jar }, () => bytes)
    })
  return indexed.files.some(({ isSourceBundle }) => isSourceBundle) ? { ...indexed, files: [] } : indexed
}
