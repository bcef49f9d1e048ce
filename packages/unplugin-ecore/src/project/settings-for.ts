import path from 'node:path'
import { nodeHost } from '../compiler/host.js'
import type { Settings } from '../compiler/index.js'
import { configFor, SettingsError } from '../options/config.js'
import type { ModelOptions } from '../options/options.js'
import { settingsOf } from '../options/settings.js'
import { CompileError } from './compile-error.js'

/** The settings for some files, where they are needed before any model is read. */
export function settingsFor(files: readonly string[], options: ModelOptions = {}, root = process.cwd()): Settings {
  const configs = files.flatMap((file) => configFor(path.resolve(root, file), root, nodeHost) ?? [])
  try {
    return settingsOf(options, root, configs, nodeHost)
  } catch (error) {
    throw error instanceof SettingsError ? new CompileError([error.diagnostic]) : error
  }
}
