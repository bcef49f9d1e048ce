// Watchers watch files, but a search may come to another answer by a change anywhere in the workspace. So each answer
// has a bell: a missing file, which appears when the answer changes.

import { randomUUID } from 'node:crypto'
import { rmSync } from 'node:fs'
import path from 'node:path'
import { writeAtomically } from '#runtime/common/files'
import { scratchFolderOf } from '../common/installation.js'
import { diskHost } from '../workspace/hosts.js'
import { Catalogue } from '../workspace/workspace-index.js'
import { areUnchanged, type Input } from './inputs.js'

const POLL_MS = 300
/** Polling takes no more than one part in so many of the time. */
const POLL_RATIO = 50

const bells = new Map<string, { readonly search: Input; readonly file: string }>()
const rung: string[] = []
let timer: NodeJS.Timeout | undefined

export function bellsFor(inputs: readonly Input[], root: string): string[] {
  const searches = inputs.filter(([question]) => question === 'search')
  if (searches.length) timer ??= setTimeout(poll, POLL_MS).unref()
  return searches.map((search) => {
    const key = JSON.stringify(search)
    if (!bells.has(key)) bells.set(key, { search, file: path.join(scratchFolderOf(root), `${randomUUID()}.changed`) })
    return bells.get(key)!.file
  })
}

/** This lists no folder and reads no file that has not changed. */
function poll(): void {
  const start = performance.now()
  Catalogue.distrustAll()
  for (const [key, { search, file }] of bells) if (!areUnchanged([search], diskHost) && bells.delete(key)) ring(file)
  const pause = Math.max(POLL_MS, POLL_RATIO * (performance.now() - start))
  timer = bells.size ? setTimeout(poll, Math.min(pause, 5000)).unref() : undefined
}

function ring(file: string): void {
  if (!rung.length) process.once('exit', () => rung.forEach((each) => rmSync(each, { force: true })))
  rung.push(file)
  try {
    writeAtomically(file, '')
  } catch {
    // With a cache that cannot be written, the next build for another reason notices the change.
  }
}
