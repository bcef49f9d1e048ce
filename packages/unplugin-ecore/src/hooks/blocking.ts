// `require`, Jest and Node's newer hooks cannot wait for a promise. So a thread compiles, while this one stands still.

import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads'
import { NAME } from '../common/installation.js'
import type { Diagnostic } from '../compiler/diagnostics/diagnostic.js'

export type Format = 'module' | 'commonjs'

export interface Compiled {
  /** Absent if there are errors. */
  readonly code: string | undefined
  /** The models, documents and modules of `dataTypes`, that the code imports by their paths. */
  readonly imports: readonly string[]
  readonly diagnostics: readonly Diagnostic[]
  /** The files whose change calls for a new run. */
  readonly inputs: readonly string[]
}

export interface Request {
  readonly file: string
  readonly format: Format
  readonly port: MessagePort
  /** Turns from 0 to 1 when the answer has been sent. */
  readonly isAnswered: Int32Array
}

export type Answer = { readonly compiled: Compiled } | { readonly error: unknown }

let worker: Worker | undefined

export function compileAndWait(file: string, format: Format): Compiled {
  worker ??= new Worker(new URL('../loader/thread.js', import.meta.url), { execArgv: [], workerData: NAME })
  worker.unref()
  const { port1, port2: port } = new MessageChannel()
  const isAnswered = new Int32Array(new SharedArrayBuffer(4))
  worker.postMessage({ file, format, port, isAnswered } satisfies Request, [port])
  Atomics.wait(isAnswered, 0, 0)
  const answer: Answer = receiveMessageOnPort(port1)!.message
  port1.close()
  if ('error' in answer) throw answer.error
  return answer.compiled
}
