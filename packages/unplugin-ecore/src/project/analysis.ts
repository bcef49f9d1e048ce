import path from 'node:path'
import { CompileError } from '../common/diagnostics.js'
import { isModel } from '../common/paths.js'
import type { Host } from '../compiler/host.js'
import type { SourceFile } from '../compiler/diagnostics/diagnostic.js'
import { analyze, checkRules, inOrder, type Diagnostic, type ModelFile, type Settings } from '../compiler/index.js'
import { reachedFrom } from '../compiler/model/queries.js'
import { libraryOf } from '../compiler/resolve/packages.js'
import { configFor, findConfig, settingsOf } from '../options/config.js'
import type { ModelOptions } from '../options/options.js'
import { filesOf, RecordingHost, type BuildInput } from './inputs.js'

export interface ConfiguredAnalysis {
  /** Absent if there are errors. */
  readonly entry: ModelFile | undefined
  /** The entry, then all files that it refers to, directly or indirectly. */
  readonly files: readonly ModelFile[]
  readonly diagnostics: readonly Diagnostic[]
  readonly settings: Settings | undefined
  /** The paths of the config files that went into the settings. */
  readonly configs: readonly string[]
  readonly inputs: readonly BuildInput[]
}

/**
 * Analyzes a model with its config file. A referenced file, as in a library, may have a config file of its own that
 * maps to further files, so this repeats until no new one appears.
 */
export function analyzeConfigured(file: string, root: string, options: ModelOptions, host: Host): ConfiguredAnalysis {
  const recorder = new RecordingHost(host)
  const { inputs } = recorder
  const configs = new Map<string, SourceFile>()
  const add = (config: SourceFile | undefined): unknown => config && configs.set(config.path, config)

  add(configFor(file, root, recorder))
  try {
    for (;;) {
      const applied = configs.size
      const settings = settingsOf(options, root, [...configs.values()], recorder)
      const { entry, files, diagnostics } = analyze(file, settings, recorder)
      for (const model of filesOf(inputs).present.filter(isModel))
        add(findConfig(path.dirname(recorder.realPath(model)), recorder))
      if (configs.size === applied) return { entry, files, diagnostics, settings, configs: [...configs.keys()], inputs }
    }
  } catch (error) {
    if (!(error instanceof CompileError)) throw error
    return { entry: undefined, files: [], diagnostics: error.diagnostics, settings: undefined, configs: [], inputs }
  }
}

/**
 * Reuses an analysis for another file of the same reference cycle, since all of them reach the same files. Undefined if
 * `file` is not in a cycle with the entry, or if its settings or libraries could differ.
 */
export function sharedWith(
  file: string,
  analysis: ConfiguredAnalysis,
  root: string,
  host: Host,
): ConfiguredAnalysis | undefined {
  const entry = analysis.files.find((model) => model.path === file)
  if (!entry || analysis.configs.length > 1 || !reachedFrom(entry).has(analysis.entry!)) return undefined
  const recorder = new RecordingHost(host)
  if (configFor(file, root, recorder)?.path !== analysis.configs[0]) return undefined
  const isSeenAlike = ({ builtIn, path, library }: ModelFile) => builtIn || library === libraryOf(path, file, recorder)
  if (![...reachedFrom(entry)].every(isSeenAlike)) return undefined
  const asked = new Set(analysis.inputs.map(String))
  return {
    ...analysis,
    entry,
    files: [entry, ...analysis.files.filter((other) => other !== entry)],
    inputs: [...analysis.inputs, ...recorder.inputs.filter((input) => !asked.has(String(input)))],
  }
}

/** Rules are checked separately, so that their code is loaded only for a model that has some. */
export async function withRulesChecked(analysis: ConfiguredAnalysis): Promise<ConfiguredAnalysis> {
  return { ...analysis, diagnostics: inOrder([...analysis.diagnostics, ...(await checkRules(analysis.files))]) }
}
