import { createHash } from 'node:crypto'
import type { Host, SearchQuery, SearchResult } from '../compiler/host.js'

/** A call that a compilation made to the host, with its result. File contents are hashed; searches are JSON. */
export type BuildInput = readonly [method: keyof Host, argument: string, result: string | boolean | null]

export function hashOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('base64url')
}

/** Records the calls to a host, and memoizes them, so that a compilation sees one consistent state. */
export class RecordingHost implements Host {
  readonly inputs: BuildInput[] = []
  private readonly host: Host
  private readonly results = new Map<string, unknown>()

  constructor(host: Host) {
    this.host = host
  }

  readFile = (path: string): Uint8Array | undefined => this.record('readFile', path)
  realPath = (path: string): string => this.record('realPath', path)
  isDirectory = (path: string): boolean => this.record('isDirectory', path)
  search = (search: SearchQuery): SearchResult | undefined => this.record('search', JSON.stringify(search))

  private record<Result>(method: keyof Host, argument: string): Result {
    const key = `${method} ${argument}`
    if (!this.results.has(key)) {
      // If the host throws, this placeholder stays, and never matches, so the build counts as stale.
      const index = this.inputs.push([method, argument, 'unreadable']) - 1
      const result = callHost(this.host, method, argument)
      this.results.set(key, result)
      this.inputs[index] = [method, argument, summarize(result)]
    }
    return this.results.get(key) as Result
  }
}

function callHost(host: Host, method: keyof Host, argument: string) {
  return method === 'search' ? host.search?.(JSON.parse(argument)) : host[method](argument)
}

/** Saves hashing again: a host may return the same array while a file is unchanged. */
const hashes = new WeakMap<Uint8Array, string>()

function summarize(result: ReturnType<typeof callHost>): BuildInput[2] {
  if (result instanceof Uint8Array) return hashes.get(result) ?? hashes.set(result, hashOf(result)).get(result)!
  return typeof result === 'object' ? JSON.stringify(result) : (result ?? null)
}

export function areUnchanged(inputs: readonly BuildInput[], host: Host): boolean {
  try {
    return inputs.every(([method, argument, result]) => summarize(callHost(host, method, argument)) === result)
  } catch {
    // Compiling again will report the error.
    return false
  }
}

/** The files that were read, and those that were looked for but not found. */
export function filesOf(inputs: readonly BuildInput[]): { present: string[]; missing: string[] } {
  const read = inputs.filter(([method]) => method === 'readFile')
  return {
    present: read.filter(([, , hash]) => hash).map(([, path]) => path),
    missing: read.filter(([, , hash]) => !hash).map(([, path]) => path),
  }
}
