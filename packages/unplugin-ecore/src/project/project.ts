import { randomUUID } from 'node:crypto'
import { existsSync, rmSync } from 'node:fs'
import path from 'node:path'
import { writeAtomically } from '#runtime/common/files'
import { isError } from '../common/diagnostics.js'
import { scratchFolderOf } from '../common/installation.js'
import { CONFIG_FILE, isInside } from '../common/paths.js'
import { getOrInsert } from '../compiler/collections.js'
import { useDiskCache } from '../compiler/disk-cache.js'
import { nodeHost, type Host } from '../compiler/host.js'
import type * as Compiler from '../compiler/index.js'
import type { ModelOptions } from '../options/options.js'
import { diskHost } from '../workspace/hosts.js'
import { WorkspaceIndex } from '../workspace/workspace-index.js'
import type { ConfiguredAnalysis } from './analysis.js'
import { FileCache } from './disk-cache.js'
import { DocumentFiles } from './document-files.js'
import { areUnchanged, filesOf, type BuildInput } from './inputs.js'

/** Writing the cache waits this long after an edit, so that the hot update goes out first. */
const STORE_DELAY_MS = 100

/** A kind of output that is generated from a model, such as JavaScript or declarations. */
export interface Target<Output> {
  /** The cache key. It must cover everything that `emit` depends on, other than the model. */
  readonly key: string
  emit(compiler: typeof Compiler, file: Compiler.ModelFile, reuse?: Compiler.Reuse<Output>): Promise<Output>
}

export interface Build<Output> {
  /** Absent if there are errors. */
  readonly output: Output | undefined
  readonly diagnostics: readonly Compiler.Diagnostic[]
  /** The real paths of the model and of all models that it refers to, directly or indirectly. */
  readonly models: readonly string[]
  readonly inputs: readonly BuildInput[]
  /** Lets a later build reuse the output if an edit to another file has not affected it. */
  readonly fingerprint?: string
}

/** `earlier` is the last build, which is out of date. */
type MakeBuild<Output> = (earlier: Build<Output> | undefined) => Promise<Build<Output>>

export interface WatchList extends ReturnType<typeof filesOf> {
  readonly all: string[]
  /** The build searched the workspace, so another process cannot tell from the files alone whether it is current. */
  readonly isSearched: boolean
}

/** Compiles models for all bundlers and commands, and caches each result until one of its inputs changes. */
export class Project {
  readonly root: string
  readonly documents: DocumentFiles
  readonly options: ModelOptions
  readonly host: Host
  private readonly disk: FileCache | undefined
  private readonly analyses = new Map<string, ConfiguredAnalysis>()
  private readonly builds = new Map<string, Promise<Build<unknown> | undefined>>()

  /** With another host, the disk cache is off by default: results for in-memory text are not worth keeping. */
  constructor(
    root: string,
    { uriMap, dataTypes, workspace, dialects, documents }: ModelOptions = {},
    host: Host = diskHost,
    isSaved = host === diskHost,
  ) {
    this.root = nodeHost.realPath(path.resolve(root))
    this.options = { uriMap, dataTypes, workspace, dialects }
    this.documents = new DocumentFiles(this.root, documents)
    this.host = host
    this.disk = isSaved ? new FileCache(this.root) : undefined
  }

  async analyze(file: string): Promise<ConfiguredAnalysis> {
    useDiskCache(this.disk)
    // A build from the cache loads no part of the compiler.
    const { analyzeConfigured, sharedWith, withRulesChecked } = await import('./analysis.js')
    const { root, options, host, analyses } = this
    const borrowed = () => {
      for (const other of analyses.values()) {
        const shared = sharedWith(file, other, root, host)
        if (this.isCurrent(shared)) return shared
      }
    }
    // No `await` before the analysis is stored, so that concurrent requests share it.
    if (!this.isCurrent(analyses.get(file)))
      analyses.set(file, borrowed() ?? analyzeConfigured(file, root, options, host))
    return withRulesChecked(analyses.get(file)!)
  }

  /** Compiles for the diagnostics only. */
  check(file: string): Promise<Build<unknown>> {
    return this.build(file, { key: 'check', emit: async () => null })
  }

  build<Output>(file: string, target: Target<Output>): Promise<Build<Output>> {
    return this.cached(file, target.key, async (earlier) => {
      const { entry, files, diagnostics, inputs } = await this.analyze(file)
      let fingerprint: string | undefined
      const reuse: Compiler.Reuse<Output> = async (planned, make) => {
        fingerprint = planned
        return (earlier?.fingerprint === planned && earlier.output) || make()
      }
      const output = entry && (await target.emit(await import('../compiler/index.js'), entry, reuse))
      return { output, diagnostics, models: files.map((model) => model.path), inputs, fingerprint }
    })
  }

  /** The last build of this `kind` for the file if its inputs are unchanged, or else a new one from `make`. */
  cached<Output>(file: string, kind: string, make: MakeBuild<Output>): Promise<Build<Output>> {
    const key = JSON.stringify([file, kind, this.root, this.options])
    // Requests for the same output are queued, so that it is built once.
    const previous = Promise.resolve(this.builds.get(key) as Promise<Build<Output> | undefined> | undefined)
    const build = previous.then((known) => (this.isCurrent(known) ? known : this.restoreOrMake(key, make, known)))
    const settled = build.catch(() => undefined)
    this.builds.set(key, settled)
    return build
  }

  /**
   * The files to watch for these builds. Most missing files are lookups in parent folders, so they are watched only
   * while the model has errors, or if they would be config files of this project.
   */
  watchListOf(...builds: Pick<Build<unknown>, 'inputs' | 'diagnostics'>[]): WatchList {
    const inputs = builds.flatMap((build) => build.inputs)
    const awaited = builds.flatMap(({ inputs, diagnostics }) => {
      const isBroken = diagnostics.some(isError)
      const matters = (file: string) => (path.basename(file) === CONFIG_FILE ? isInside(this.root, file) : isBroken)
      return filesOf(inputs).missing.filter(matters)
    })
    const sentinels = sentinelsFor(inputs, this.root)
    const [{ present }, missing] = [filesOf(inputs), [...awaited, ...sentinels]]
    return { present, missing, all: [...present, ...missing], isSearched: sentinels.length > 0 }
  }

  private isCurrent<Result extends { inputs: readonly BuildInput[] }>(result: Result | undefined): result is Result {
    return result !== undefined && areUnchanged(result.inputs, this.host)
  }

  private async restoreOrMake<Output>(
    key: string,
    make: MakeBuild<Output>,
    known: Build<Output> | undefined,
  ): Promise<Build<Output>> {
    const earlier = known ?? (this.disk?.read(key) as Build<Output> | undefined)
    if (!known && this.isCurrent(earlier)) return earlier
    const build = await make(earlier)
    const store = (): void => void (build.output !== undefined && this.disk?.write(key, build))
    // A rebuild means watch mode: a page is waiting, and the process lives long enough to write later.
    if (known) setTimeout(() => existsSync(this.root) && store(), STORE_DELAY_MS).unref()
    else store()
    return build
  }
}

// Bundlers watch files, but a change anywhere in the workspace can alter the result of a search. So each search is
// polled, and has a sentinel: a missing file that the bundler watches, and that is created when the result changes.

const POLL_MS = 300
/** Polling pauses for this multiple of its own duration. */
const POLL_RATIO = 50

const sentinels = new Map<string, { readonly search: BuildInput; readonly file: string }>()
const created: string[] = []
let timer: NodeJS.Timeout | undefined

function sentinelsFor(inputs: readonly BuildInput[], root: string): string[] {
  const searches = inputs.filter(([method]) => method === 'search')
  if (searches.length) timer ??= setTimeout(poll, POLL_MS).unref()
  const newFile = () => path.join(scratchFolderOf(root), `${randomUUID()}.changed`)
  return searches.map(
    (search) => getOrInsert(sentinels, JSON.stringify(search), () => ({ search, file: newFile() })).file,
  )
}

/** Cheap while nothing changes: unchanged folders are not listed again, and unchanged files are not read. */
function poll(): void {
  const start = performance.now()
  WorkspaceIndex.expireAll()
  for (const [key, { search, file }] of sentinels)
    if (!areUnchanged([search], diskHost) && sentinels.delete(key)) create(file)
  const pause = Math.max(POLL_MS, POLL_RATIO * (performance.now() - start))
  timer = sentinels.size ? setTimeout(poll, Math.min(pause, 5000)).unref() : undefined
}

function create(file: string): void {
  if (!created.length) process.once('exit', () => created.forEach((each) => rmSync(each, { force: true })))
  created.push(file)
  try {
    writeAtomically(file, '')
  } catch {
    // The cache folder is read-only. The next rebuild still notices the change.
  }
}
