import path from 'node:path'
import type { ParseArgsConfig } from 'node:util'
import { isError } from '../common/diagnostics.js'
import { statOf } from '../compiler/host.js'
import { formatDiagnostic, type Diagnostic, type Remark } from '../compiler/diagnostics/diagnostic.js'

/** The command line is wrong, as opposed to a model: exit code 2. */
export class UsageError extends Error {}

export interface CommandArguments {
  readonly positionals: readonly string[]
  readonly values: Readonly<Record<string, unknown>>
}

export interface TaskResult {
  readonly failed: boolean
  /** The files that `--watch` watches. */
  readonly inputs: readonly string[]
}

export interface Command {
  readonly usage: string
  readonly summary: string
  readonly flags: NonNullable<ParseArgsConfig['options']>
  /** The lines of its help that explain its flags. */
  readonly details: readonly string[]
  /** Checks the arguments, and returns the task, which `--watch` runs repeatedly. */
  prepare(args: CommandArguments): () => Promise<TaskResult>
}

export function isFile(file: string): boolean {
  return statOf(file)?.isDirectory() === false
}

export function formatOf({ format = 'text' }: CommandArguments['values']): 'text' | 'json' {
  if (format !== 'text' && format !== 'json') throw new UsageError(`--format is text or json, not ${format}.`)
  return format
}

const QUIET_MS = 1000
const LOG_INTERVAL_MS = 3000
const ERASE_LINE = '\r\x1b[K'

export function displayPath(file: string): string {
  return path.relative('.', file) || '.'
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`
}

export function printDiagnostics(stream: NodeJS.WriteStream, diagnostics: readonly Remark[]): void {
  const color = !!stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
  for (const diagnostic of diagnostics)
    stream.write(`${formatDiagnostic(diagnostic, { color, root: process.cwd() })}\n\n`)
}

export function countBySeverity(diagnostics: readonly Diagnostic[]): string {
  const errors = diagnostics.filter(isError).length
  return `${count(errors, 'error')}, ${count(diagnostics.length - errors, 'warning')}`
}

/**
 * Yields the items, and shows progress once a run has lasted a second: in one line that is rewritten on a terminal, or
 * in a new line every few seconds in a log.
 */
export function* withProgress<T>(
  items: Iterable<T>,
  statusOf: (item: T) => [done: number, total: number, file: string],
): Generator<T> {
  const { isTTY, columns } = process.stderr
  let next = Date.now() + QUIET_MS
  let isShown = false
  try {
    for (const item of items) {
      if (Date.now() >= next) {
        const [done, total, file] = statusOf(item)
        const line = `[${done + 1}/${total}] ${displayPath(file)}`
        process.stderr.write(isTTY ? ERASE_LINE + line.slice(0, (columns || 80) - 1) : `${line}\n`)
        if (!isTTY) next = Date.now() + LOG_INTERVAL_MS
        isShown = true
      }
      yield item
    }
  } finally {
    if (isTTY && isShown) process.stderr.write(ERASE_LINE)
  }
}
