import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { isModel } from '../common/paths.js'
import { nodeHost, type Host, type SearchQuery, type SearchResult } from '../compiler/host.js'
import { byDistanceFrom, diskHost } from './hosts.js'
import { packageUrisIn } from './metadata.js'

/** A git command failed. */
export class GitError extends Error {}

/**
 * Reads a repository at a commit, without a checkout. Files that git does not track, such as node_modules and
 * submodules, are read from disk.
 */
export class GitHost implements Host {
  readonly root: string
  /** The blob hash of each file, by path. */
  private readonly blobs = new Map<string, string>()
  /** The files of the working tree that git does not ignore. */
  private readonly present: ReadonlySet<string>
  private readonly contents = new Map<string, Uint8Array>()
  private uris: Map<string, string[]> | undefined

  constructor(folder: string, revision: string) {
    this.root = nodeHost.realPath(revParse(folder, '--show-toplevel'))
    const entriesOf = (...args: string[]) => git(this.root, args).toString().split('\0')
    for (const entry of entriesOf('ls-tree', '-r', '-z', treeOf(this.root, revision))) {
      // Links and submodules have other modes.
      const [, blob, file] = /^100\d+ blob (\w+)\t(.*)$/s.exec(entry) ?? []
      if (blob) this.blobs.set(path.join(this.root, file!), blob)
    }
    const files = entriesOf('ls-files', '-z', '--cached', '--others', '--exclude-standard')
    this.present = new Set(
      files.filter((file) => !/(^|\/)node_modules\//.test(file)).map((file) => path.join(this.root, file)),
    )
    this.fetch(this.models)
  }

  get models(): string[] {
    return [...this.blobs.keys()].filter(isModel)
  }

  readFile(file: string): Uint8Array | undefined {
    const real = this.realPath(file)
    if (!this.blobs.has(real)) return this.present.has(real) ? undefined : nodeHost.readFile(real)
    if (!this.contents.has(real)) this.fetch([real])
    return this.contents.get(real)
  }

  realPath(file: string): string {
    return this.blobs.has(file) ? file : nodeHost.realPath(file)
  }

  isDirectory(file: string): boolean {
    return !this.blobs.has(file) && nodeHost.isDirectory(file)
  }

  /** Packages are looked up at the commit; projects and plug-ins are assumed to be where they are on disk. */
  search(search: SearchQuery): SearchResult | undefined {
    const onDisk = diskHost.search!(search)!
    const uris = (this.uris ??= new Map(this.models.map((file) => [file, packageUrisIn(this.readFile(file)!)])))
    const [nearest] = [...uris]
      .flatMap(([file, held]) => (held.includes(search.uri) ? { path: file } : []))
      .sort(byDistanceFrom(search.from))
    const isRight = onDisk.path !== undefined && uris.get(onDisk.path)?.includes(onDisk.nsURI ?? search.uri)
    return nearest && !isRight ? { ...onDisk, path: nearest.path, nsURI: undefined, rivals: [] } : onDisk
  }

  private fetch(files: readonly string[]): void {
    const output = git(this.root, ['cat-file', '--batch'], files.map((file) => `${this.blobs.get(file)}\n`).join(''))
    let start = 0
    for (const file of files) {
      const body = output.indexOf('\n', start) + 1
      const size = Number(output.toString('latin1', start, body).split(' ')[2])
      if (Number.isNaN(size)) throw new GitError(`The repository lacks the content of ${file}.`)
      this.contents.set(file, output.subarray(body, body + size))
      start = body + size + 1
    }
  }
}

function treeOf(root: string, revision: string): string {
  try {
    return revParse(root, '--verify', '--end-of-options', `${revision}^{commit}`)
  } catch {
    throw new GitError(
      `Git knows no commit ${revision}. In CI, fetch it first: a checkout there may have one commit only.`,
    )
  }
}

function revParse(folder: string, ...args: string[]): string {
  return String(git(folder, ['rev-parse', ...args])).replace(/\r?\n$/, '')
}

function git(folder: string, args: readonly string[], input = ''): Buffer {
  const { error, status, stdout, stderr } = spawnSync('git', args, { cwd: folder, input, maxBuffer: Infinity })
  if (error) throw new GitError(`Git could not be run: ${error.message}`)
  if (status !== 0) throw new GitError(`Git says: ${stderr.toString().trim()}`)
  return stdout
}
