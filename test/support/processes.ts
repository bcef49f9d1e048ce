import { once } from 'node:events'
import { onTestFinished } from 'vitest'

/** Ends a detached child with all that it has started. It waits, since they write into a folder that is removed next. */
export function endWithTest(child) {
  onTestFinished(async () => {
    if (child.exitCode !== null || child.signalCode !== null) return
    process.kill(-child.pid, 'SIGKILL')
    await once(child, 'exit')
  })
}
