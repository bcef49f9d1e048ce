import { parentPort } from 'node:worker_threads'
import type { CompileRequest, CompileResponse } from '../hooks/compile-sync.js'

parentPort!.on('message', async ({ file, format, port, isAnswered }: CompileRequest) => {
  try {
    // Imported inside `try`, so that the blocked thread gets an answer even if the import fails.
    const { compileModel } = await import('./compile.js')
    port.postMessage({ compiled: await compileModel(file, format) } satisfies CompileResponse)
  } catch (error) {
    port.postMessage({ error } satisfies CompileResponse)
  } finally {
    Atomics.store(isAnswered, 0, 1)
    Atomics.notify(isAnswered, 0)
  }
})
