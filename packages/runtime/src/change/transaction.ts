import { expectFunction } from '../core/arguments.js'
import { wrapBareSetters } from './bare-setters.js'
import { atomically, startRecording } from './recorder.js'

/**
 * Runs `edits` as one edit, and gives its result. Listeners hear of the changes when it ends, and they are one step of
 * a history. If it throws, all is as before and nobody hears. Transactions nest.
 */
export function transaction<T>(edits: () => T): T {
  expectFunction('transaction()', edits)
  if (/Async|Generator/.test(Object.prototype.toString.call(edits)))
    throw new TypeError('transaction() ends when its function returns, so that cannot be async or a generator')
  startRecording()
  wrapBareSetters()
  return atomically(edits)
}
