// `require`, Jest and Node's synchronous hooks cannot await. A worker compiles for them while this thread blocks.

import { readFileSync, writeSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads'
import type * as Esbuild from 'esbuild'
import { CompileError, SeenDiagnostics } from '../common/diagnostics.js'
import { NAME } from '../common/installation.js'
import { isModel } from '../common/paths.js'
import { formatDiagnostic, type Diagnostic } from '../compiler/diagnostics/diagnostic.js'
import { nodeHost } from '../compiler/host.js'
import { load } from '../compiler/load.js'
import { DocumentFiles } from '../project/document-files.js'

export type ModuleFormat = 'module' | 'commonjs'

export interface CompiledModule {
  /** Absent if there are errors. */
  readonly code: string | undefined
  /** The paths of the models, documents and `dataTypes` modules that the code imports. */
  readonly imports: readonly string[]
  readonly diagnostics: readonly Diagnostic[]
  /** The files to watch. */
  readonly inputs: readonly string[]
}

export interface CompileRequest {
  readonly file: string
  readonly format: ModuleFormat
  readonly port: MessagePort
  /** Turns from 0 to 1 when the answer has been sent. */
  readonly isAnswered: Int32Array
}

export type CompileResponse = { readonly compiled: CompiledModule } | { readonly error: unknown }

let worker: Worker | undefined

export function compileAndWait(file: string, format: ModuleFormat): CompiledModule {
  worker ??= new Worker(new URL('../loader/thread.js', import.meta.url), { execArgv: [], workerData: NAME })
  worker.unref()
  const { port1, port2: port } = new MessageChannel()
  const isAnswered = new Int32Array(new SharedArrayBuffer(4))
  worker.postMessage({ file, format, port, isAnswered } satisfies CompileRequest, [port])
  Atomics.wait(isAnswered, 0, 0)
  const answer: CompileResponse = receiveMessageOnPort(port1)!.message
  port1.close()
  if ('error' in answer) throw answer.error
  return answer.compiled
}

const seen = new SeenDiagnostics()

export const documents = new DocumentFiles(nodeHost.realPath(process.cwd()))

/** Whether this plugin compiles the file: it is a model or a document. */
export function isOwn(file: string): boolean {
  return isModel(file) || documents.has(file)
}

/** Returns the code, or throws the model's errors. Each warning is printed once. */
export function codeOf({ code, diagnostics }: CompiledModule): string {
  if (code === undefined) throw new CompileError(diagnostics)
  // In the thread of Node's hooks, process.stderr is asynchronous, and loses output if the program exits soon after.
  for (const warning of seen.takeNew(diagnostics))
    writeSync(2, `${formatDiagnostic(warning, { root: process.cwd() })}\n\n`)
  return code
}

export function isTypeScript(file: string): boolean {
  return /\.m?ts$/.test(file)
}

/** The arguments of esbuild's `transform` that strip the types of a file. */
export function stripTypesArguments(file: string): [Uint8Array, Esbuild.TransformOptions] {
  const target = `node${process.versions.node}`
  return [readFileSync(file), { loader: 'ts', target, sourcefile: pathToFileURL(file).href, sourcemap: 'inline' }]
}

/** Loaded on first use, since most runs do not need esbuild. */
export function esbuild(): typeof Esbuild {
  return load('esbuild') as typeof Esbuild
}
