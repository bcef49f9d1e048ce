import path from 'node:path'
import type { Host } from '../compiler/host.js'
import { analyze, checkRules, inOrder, type Diagnostic, type ModelFile, type Settings } from '../compiler/index.js'
import { configFor, findConfig, SettingsError, type Config } from '../options/config.js'
import type { ModelOptions } from '../options/options.js'
import { settingsOf } from '../options/settings.js'
import { filesOf, Recorder, type Input } from './inputs.js'
import { isModel } from './paths.js'

export interface ConfiguredAnalysis {
  /** Absent if there are errors. */
  readonly entry: ModelFile | undefined
  /** The entry, then all that it reaches. */
  readonly files: readonly ModelFile[]
  readonly diagnostics: readonly Diagnostic[]
  readonly settings: Settings | undefined
  readonly inputs: readonly Input[]
}

/**
 * Analyzes a model under its config file. Each file that it refers to may bring one too, as a library does, and
 * that can lead to yet more files.
 */
export function analyzeConfigured(file: string, root: string, options: ModelOptions, host: Host): ConfiguredAnalysis {
  const recorder = new Recorder(host)
  const { inputs } = recorder
  const configs = new Map<string, Config>()
  const add = (config: Config | undefined): unknown => config && configs.set(config.path, config)

  add(configFor(file, root, recorder))
  try {
    for (;;) {
      const applied = configs.size
      const settings = settingsOf(options, root, [...configs.values()], recorder)
      const { entry, files, diagnostics } = analyze(file, settings, recorder)
      for (const model of filesOf(inputs).present.filter(isModel))
        add(findConfig(path.dirname(recorder.realPath(model)), recorder))
      if (configs.size === applied) return { entry, files, diagnostics, settings, inputs }
    }
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error
    return { entry: undefined, files: [], diagnostics: [error.diagnostic], settings: undefined, inputs }
  }
}

/** Rules are compiled apart from the rest, since only a model that has some should wait for that code to load. */
export async function withRulesChecked(analysis: ConfiguredAnalysis): Promise<ConfiguredAnalysis> {
  return { ...analysis, diagnostics: inOrder([...analysis.diagnostics, ...(await checkRules(analysis.files))]) }
}
