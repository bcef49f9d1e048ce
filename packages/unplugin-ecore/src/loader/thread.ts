import { parentPort } from 'node:worker_threads'
import type { Answer, Request } from '../hooks/compile-sync.js'

parentPort!.on('message', async ({ file, format, port, isAnswered }: Request) => {
  try {
    // Imported here, so that a failure is an answer too.
    const { compileModel } = await import('./compile.js')
    port.postMessage({ compiled: await compileModel(file, format) } satisfies Answer)
  } catch (error) {
    port.postMessage({ error } satisfies Answer)
  } finally {
    Atomics.store(isAnswered, 0, 1)
    Atomics.notify(isAnswered, 0)
  }
})
