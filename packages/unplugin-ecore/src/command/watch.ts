import { once } from 'node:events'
import { existsSync } from 'node:fs'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { watch as watchFiles } from 'chokidar'
import { NAME } from '../common/installation.js'
import { ancestorsOf, isInside, isModel } from '../common/paths.js'
import type { TaskResult } from './command.js'

/** An editor saves in several steps, and chokidar drops a second change to a file within 50 ms. */
const DEBOUNCE_MS = 60

/** Runs the task after every change to what it read, and for each new model in `folders`, until the process ends. */
export async function watch(task: () => Promise<TaskResult>, folders: readonly string[]): Promise<never> {
  let inputs: readonly string[] = []
  for (let isFirst = true; ; isFirst = false) {
    const started = Date.now()
    try {
      inputs = (await task()).inputs
    } catch (error) {
      if (isFirst) throw error
      console.error(`${NAME}: ${(error as Error).message}`)
    }
    await nextChange(inputs, folders, started)
  }
}

/** Waits for a change made after `since`, so that one during the last run is not missed. */
async function nextChange(inputs: readonly string[], folders: readonly string[], since: number): Promise<void> {
  const files = new Set(inputs)
  // Folders are watched, since a file may be missing or be replaced by another.
  const parents = new Set(
    [...inputs.map((file) => path.dirname(file)), ...folders].flatMap((file) => ancestorsOf(file)),
  )
  const isSearched = (file: string): boolean =>
    folders.some((folder) => isInside(folder, file) && !/(^|[\\/])(node_modules|\.)/.test(path.relative(folder, file)))
  const matters = (file: string): boolean => files.has(file) || (isModel(file) && isSearched(file))

  const nearest = [...inputs.map((file) => path.dirname(file)), ...folders].map((folder) =>
    ancestorsOf(folder).find(existsSync)!,
  )
  const watcher = watchFiles([...new Set(nearest)], {
    alwaysStat: true,
    ignorePermissionErrors: true,
    ignored: (file, stats) => {
      const native = path.resolve(file)
      return !!stats && !matters(native) && !(stats.isDirectory() && (parents.has(native) || isSearched(native)))
    },
  })
  let isReady = false
  const changed = new Promise<void>((resolve) => {
    watcher.on('all', (_event, file, stats) => {
      const changedAt = stats?.ctimeMs ?? 0
      if (matters(path.resolve(file)) && (isReady || (changedAt >= since && changedAt <= Date.now()))) resolve()
    })
  })
  await once(watcher, 'ready')
  isReady = true
  console.error('Watching for changes.')
  await changed
  await watcher.close()
  await setTimeout(DEBOUNCE_MS)
}
