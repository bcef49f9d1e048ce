import { expectFunction } from '../../core/arguments.js'
import { atomically, closeJournal, openJournal } from './journal.js'

/**
 * Runs `edits` as one edit, and gives its result. Listeners hear of the changes when it ends, and they are one step of
 * a history. If it throws, all is as before and nobody hears. Transactions nest.
 */
export function transaction<T>(edits: () => T): T {
  expectFunction('transaction()', edits)
  if (/Async|Generator/.test(Object.prototype.toString.call(edits)))
    throw new TypeError('transaction() ends when its function returns, so that cannot be async or a generator')
  let result!: T
  openJournal()
  try {
    atomically(() => (result = edits()))
  } finally {
    closeJournal()
  }
  return result
}
