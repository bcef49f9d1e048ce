import path from 'node:path'
import { diagnosticAt, type Diagnostic } from '../compiler/diagnostics/diagnostic.js'
import type { SourceFile } from '../compiler/diagnostics/source.js'
import type { Host } from '../compiler/host.js'
import { ancestorsOf, CONFIG_FILE } from '../project/paths.js'
import { modelOptionChecks, objectOf, optional, OptionError, text } from './check.js'
import type { ModelOptions } from './options.js'

export type Config = SourceFile

/** A fault in the settings, reported as a fault in a model is, so that watchers recover from it alike. */
export class SettingsError extends Error {
  readonly diagnostic: Diagnostic

  constructor(source: Config, offset: number, message: string, hint: string) {
    super(message)
    this.diagnostic = diagnosticAt({ source, offset }, { code: 'invalid-config', severity: 'error', message, hint })
  }
}

/** The config file in this folder or the nearest one above it. */
export function findConfig(folder: string, host: Host): Config | undefined {
  for (const ancestor of ancestorsOf(folder)) {
    const file = path.join(ancestor, CONFIG_FILE)
    const bytes = host.readFile(file)
    if (bytes) return { path: file, text: new TextDecoder().decode(bytes).replaceAll('\r\n', '\n') }
  }
}

/** A file with no config file above it takes the project's. */
export function configFor(file: string, root: string, host: Host): Config | undefined {
  return findConfig(path.dirname(file), host) ?? findConfig(root, host)
}

const checkConfig = objectOf({ ...modelOptionChecks, $schema: optional(text('a URL')) })
const PLUGIN_ONLY = ['dts', 'generators']

export function parseConfig(config: Config): ModelOptions {
  try {
    const options: ModelOptions = JSON.parse(config.text)
    const misplaced = PLUGIN_ONLY.find((key) => key in Object(options))
    if (misplaced)
      throw new OptionError([misplaced], `${misplaced} is an option of the plugin: pass it to ecore({ … }).`)
    checkConfig(options, [])
    return options
  } catch (error) {
    const { message } = error as Error
    if (error instanceof OptionError)
      throw new SettingsError(
        config,
        offsetOf(config, error.keys),
        message,
        `This file takes ${Object.keys(modelOptionChecks).join(', ')}.`,
      )
    const offset = Number(/position (\d+)/.exec(message)?.[1] ?? 0)
    throw new SettingsError(config, offset, `This is not JSON: ${message}`, 'JSON has no comments or trailing commas.')
  }
}

/** Where the innermost of these nested keys is written. */
export function offsetOf(config: Config, keys: readonly string[]): number {
  return keys.reduce((offset, key) => Math.max(offset, config.text.indexOf(JSON.stringify(key), offset)), 0)
}
