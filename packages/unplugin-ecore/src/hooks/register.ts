import nodeModule from 'node:module'
import { isMainThread, parentPort, workerData } from 'node:worker_threads'
import { NAME } from '../common/installation.js'
import { isAtLeast } from '../common/packages.js'
import { addRequireHooks } from './require.js'
import { syncHooks } from './steps.js'

/** Before these, the newer hooks break CommonJS wherever another tool has registered hooks of the older kind. */
const FIRST_SOUND: Record<string, string> = { 22: '22.22.3', 24: '24.11.1' }

let hasHooks = false

/** Whether the app imports its models through Node. */
export let isLoaderRegistered = false

function hasSyncHooks(): boolean {
  const { node } = process.versions
  return isAtLeast(node, FIRST_SOUND[parseInt(node)] ?? '25.1.0')
}

export function addHooks(): void {
  if (hasHooks) return
  hasHooks = true
  if (hasSyncHooks()) (nodeModule as unknown as { registerHooks(hooks: object): void }).registerHooks(syncHooks)
  else nodeModule.register('../loader/async-hooks.js', import.meta.url)
}

export function registerLoader(): void {
  // `--require` and NODE_OPTIONS also reach the threads that do the loader's own work.
  if (workerData === NAME || (!isMainThread && !parentPort)) return
  addHooks()
  addRequireHooks(hasSyncHooks())
  isLoaderRegistered = true
}
