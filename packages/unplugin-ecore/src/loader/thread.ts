import { parentPort } from 'node:worker_threads'
import type { CompileRequest, CompileResponse } from '../hooks/compile-sync.js'

parentPort!.on('message', async ({ file, format, port, isAnswered }: CompileRequest) => {
  try {
    // Imported here, so that a failure is an answer too.
    const { compileModel } = await import('./compile.js')
    port.postMessage({ compiled: await compileModel(file, format) } satisfies CompileResponse)
  } catch (error) {
    port.postMessage({ error } satisfies CompileResponse)
  } finally {
    Atomics.store(isAnswered, 0, 1)
    Atomics.notify(isAnswered, 0)
  }
})
