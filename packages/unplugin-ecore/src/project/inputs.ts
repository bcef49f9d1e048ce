import { createHash } from 'node:crypto'
import type { Host, SearchQuery, SearchResult } from '../compiler/host.js'

/**
 * A question that a compilation asked of the file system, with the answer. For a file, that is its hash. A search and
 * its finding are JSON.
 */
export type Input = readonly [question: keyof Host, subject: string, answer: string | boolean | null]

export function hashOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('base64url')
}

/** A host that notes what is asked of it. It answers each question once, so a compilation sees one state. */
export class Recorder implements Host {
  readonly inputs: Input[] = []
  private readonly host: Host
  private readonly answers = new Map<string, unknown>()

  constructor(host: Host) {
    this.host = host
  }

  readFile = (path: string): Uint8Array | undefined => this.ask('readFile', path)
  realPath = (path: string): string => this.ask('realPath', path)
  isDirectory = (path: string): boolean => this.ask('isDirectory', path)
  search = (search: SearchQuery): SearchResult | undefined => this.ask('search', JSON.stringify(search))

  private ask<Answer>(question: keyof Host, subject: string): Answer {
    const key = `${question} ${subject}`
    if (!this.answers.has(key)) {
      // If the host throws, this answer stays, and no later one equals it.
      const index = this.inputs.push([question, subject, 'unreadable']) - 1
      const answer = answerOf(this.host, question, subject)
      this.answers.set(key, answer)
      this.inputs[index] = [question, subject, summarize(answer)]
    }
    return this.answers.get(key) as Answer
  }
}

function answerOf(host: Host, question: keyof Host, subject: string) {
  return question === 'search' ? host.search?.(JSON.parse(subject)) : host[question](subject)
}

/** A host may give the same bytes for as long as a file is unchanged. */
const hashes = new WeakMap<Uint8Array, string>()

function summarize(answer: ReturnType<typeof answerOf>): Input[2] {
  if (answer instanceof Uint8Array) return hashes.get(answer) ?? hashes.set(answer, hashOf(answer)).get(answer)!
  return typeof answer === 'object' ? JSON.stringify(answer) : (answer ?? null)
}

export function areUnchanged(inputs: readonly Input[], host: Host): boolean {
  try {
    return inputs.every(([question, subject, answer]) => summarize(answerOf(host, question, subject)) === answer)
  } catch {
    // Compiling anew tells what is wrong with the file.
    return false
  }
}

/** The files that were read, and those that were looked for in vain. */
export function filesOf(inputs: readonly Input[]): { present: string[]; missing: string[] } {
  const read = inputs.filter(([question]) => question === 'readFile')
  return {
    present: read.filter(([, , hash]) => hash).map(([, path]) => path),
    missing: read.filter(([, , hash]) => !hash).map(([, path]) => path),
  }
}
