import { existsSync } from 'node:fs'
import type { ParseArgsConfig } from 'node:util'
import { nodeHost } from '../compiler/host.js'

/** The command line is wrong, as opposed to a model: exit code 2. */
export class UsageError extends Error {}

export interface Arguments {
  readonly positionals: readonly string[]
  readonly values: Readonly<Record<string, unknown>>
}

export interface Outcome {
  readonly failed: boolean
  /** The files whose change calls for another run. */
  readonly inputs: readonly string[]
}

export interface Task {
  run(): Promise<Outcome>
  /** Where a new model calls for another run. */
  readonly folders: readonly string[]
}

export interface Command {
  readonly usage: string
  readonly summary: string
  readonly flags: NonNullable<ParseArgsConfig['options']>
  /** The lines of its help that explain its flags. */
  readonly details: readonly string[]
  /** Checks the arguments. `--watch` runs the task again and again. */
  prepare(args: Arguments): Task
}

export function isFile(file: string): boolean {
  return existsSync(file) && !nodeHost.isDirectory(file)
}

export function formatOf({ format = 'text' }: Arguments['values']): 'text' | 'json' {
  if (format !== 'text' && format !== 'json') throw new UsageError(`--format is text or json, not ${format}.`)
  return format
}
