import path from 'node:path'
import { inspect, isDeepStrictEqual } from 'node:util'
import { CompileError } from '../common/diagnostics.js'
import { ancestorsOf, CONFIG_FILE, moduleCandidates } from '../common/paths.js'
import { diagnosticAt, type SourceFile } from '../compiler/diagnostics/diagnostic.js'
import { nodeHost, type Host } from '../compiler/host.js'
import type { Settings } from '../compiler/index.js'
import { modelOptionChecks, nameOf, objectOf, optional, OptionError, text } from './check.js'
import type { ModelOptions } from './options.js'

/** Invalid settings. They become a diagnostic, so that watch mode recovers as from an error in a model. */
function settingsError(source: SourceFile, offset: number, message: string, hint: string): CompileError {
  return new CompileError([
    diagnosticAt({ source, offset }, { code: 'invalid-config', severity: 'error', message, hint }),
  ])
}

/** The config file in this folder or the nearest one above it. */
export function findConfig(folder: string, host: Host): SourceFile | undefined {
  for (const ancestor of ancestorsOf(folder)) {
    const file = path.join(ancestor, CONFIG_FILE)
    const bytes = host.readFile(file)
    if (bytes) return { path: file, text: new TextDecoder().decode(bytes).replaceAll('\r\n', '\n') }
  }
}

/** The config file above `file`, or else that of the project. */
export function configFor(file: string, root: string, host: Host): SourceFile | undefined {
  return findConfig(path.dirname(file), host) ?? findConfig(root, host)
}

const checkConfig = objectOf({ ...modelOptionChecks, $schema: optional(text('a URL')) })
const PLUGIN_ONLY = ['dts', 'generators']

export function parseConfig(config: SourceFile): ModelOptions {
  try {
    const options: ModelOptions = JSON.parse(config.text)
    const misplaced = PLUGIN_ONLY.find((key) => key in Object(options))
    if (misplaced)
      throw new OptionError([misplaced], `${misplaced} is an option of the plugin: pass it to ecore({ … }).`)
    checkConfig(options, [])
    return options
  } catch (error) {
    const { message } = error as Error
    const hint = `This file takes ${Object.keys(modelOptionChecks).join(', ')}.`
    if (error instanceof OptionError) throw settingsError(config, offsetOf(config, error.keys), message, hint)
    const offset = Number(/position (\d+)/.exec(message)?.[1] ?? 0)
    throw settingsError(config, offset, `This is not JSON: ${message}`, 'JSON has no comments or trailing commas.')
  }
}

/** The offset of the last of these nested keys in the text. */
function offsetOf(config: SourceFile, keys: readonly string[]): number {
  return keys.reduce((offset, key) => Math.max(offset, config.text.indexOf(JSON.stringify(key), offset)), 0)
}

/** Merges the options, whose paths are relative to `root`, with the config files. Throws if two of them conflict. */
export function settingsOf(options: ModelOptions, root: string, configs: readonly SourceFile[], host: Host): Settings {
  const settings = withAbsolutePaths(options, root, host)
  const origins = new Map<string, string>()
  for (const config of configs) {
    const stated = withAbsolutePaths(parseConfig(config), path.dirname(config.path), host)
    settings.workspace = [...new Set([...settings.workspace, ...stated.workspace])]
    for (const option of ['uriMap', 'dataTypes', 'dialects'] as const) {
      const joined: Record<string, unknown> = settings[option]
      for (const [key, value] of Object.entries(stated[option])) {
        const name = nameOf([option, key])
        if (!Object.hasOwn(joined, key)) origins.set(name, config.path)
        else if (!isDeepStrictEqual(joined[key], value))
          throw settingsError(
            config,
            offsetOf(config, [option, key]),
            `${name} is ${show(value)} here, but ${show(joined[key])} in ${origins.get(name) ?? 'the options'}.`,
            'State it in one place, or the same in both.',
          )
        joined[key] = value
      }
    }
  }
  return settings
}

function show(value: unknown): string {
  return inspect(value, { breakLength: Infinity })
}

function withAbsolutePaths(options: ModelOptions, folder: string, host: Host): Required<Settings> {
  const { uriMap = {}, dataTypes = {}, dialects, workspace = [] } = options
  return {
    root: folder,
    workspace: workspace.map((location) => path.resolve(folder, location)),
    dialects: { ...dialects },
    uriMap: mapValues(uriMap, (target) => path.resolve(folder, target)),
    dataTypes: mapValues(dataTypes, (option) => ({ ...option, from: locateModule(option.from, folder, host) })),
  }
}

/** Resolves the exact file, since not every tool tries extensions. The bundler reports a missing one. */
function locateModule(specifier: string, folder: string, host: Host): string {
  if (!specifier.startsWith('.') && !path.isAbsolute(specifier)) return specifier
  const stated = path.resolve(folder, specifier)
  return moduleCandidates(stated).find((file) => !host.isDirectory(file) && host.readFile(file)) ?? stated
}

function mapValues<T>(record: Record<string, T>, map: (value: T) => T): Record<string, T> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]))
}

/** The merged settings of these files, for use before any model is read. */
export function settingsFor(files: readonly string[], options: ModelOptions = {}, root = process.cwd()): Settings {
  const configs = files.flatMap((file) => configFor(path.resolve(root, file), root, nodeHost) ?? [])
  return settingsOf(options, root, configs, nodeHost)
}
