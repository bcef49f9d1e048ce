// Bundlers watch files, but a change anywhere in the workspace can alter the result of a search. So each search is
// polled, and has a sentinel: a missing file that the bundler watches, and that is created when the result changes.

import { randomUUID } from 'node:crypto'
import { rmSync } from 'node:fs'
import path from 'node:path'
import { writeAtomically } from '#runtime/common/files'
import { scratchFolderOf } from '../common/installation.js'
import { getOrInsert } from '../compiler/collections.js'
import { diskHost } from '../workspace/hosts.js'
import { WorkspaceIndex } from '../workspace/workspace-index.js'
import { areUnchanged, type BuildInput } from './inputs.js'

const POLL_MS = 300
/** Polling pauses for this multiple of its own duration. */
const POLL_RATIO = 50

const sentinels = new Map<string, { readonly search: BuildInput; readonly file: string }>()
const created: string[] = []
let timer: NodeJS.Timeout | undefined

export function sentinelsFor(inputs: readonly BuildInput[], root: string): string[] {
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
