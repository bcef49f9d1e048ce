// Watchers watch files, but a search may come to another answer by a change anywhere in the workspace. So each answer
// has a bell: a missing file, which appears when the answer changes.

import { randomUUID } from 'node:crypto'
import { rmSync } from 'node:fs'
import path from 'node:path'
import { writeAtomically } from '#runtime/common/files'
import { scratchFolderOf } from '../common/installation.js'
import { diskHost } from '../workspace/hosts.js'
import { WorkspaceIndex } from '../workspace/workspace-index.js'
import { areUnchanged, type BuildInput } from './inputs.js'

const POLL_MS = 300
/** Polling takes no more than one part in so many of the time. */
const POLL_RATIO = 50

const sentinels = new Map<string, { readonly search: BuildInput; readonly file: string }>()
const created: string[] = []
let timer: NodeJS.Timeout | undefined

export function sentinelsFor(inputs: readonly BuildInput[], root: string): string[] {
  const searches = inputs.filter(([method]) => method === 'search')
  if (searches.length) timer ??= setTimeout(poll, POLL_MS).unref()
  return searches.map((search) => {
    const key = JSON.stringify(search)
    if (!sentinels.has(key))
      sentinels.set(key, { search, file: path.join(scratchFolderOf(root), `${randomUUID()}.changed`) })
    return sentinels.get(key)!.file
  })
}

/** This lists no folder and reads no file that has not changed. */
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
    // With a cache that cannot be written, the next build for another reason notices the change.
  }
}
