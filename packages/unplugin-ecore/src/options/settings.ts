import path from 'node:path'
import { inspect, isDeepStrictEqual } from 'node:util'
import type { Host } from '../compiler/host.js'
import type { Settings } from '../compiler/index.js'
import { moduleCandidates } from '../project/paths.js'
import { nameOf } from './check.js'
import { offsetOf, parseConfig, SettingsError, type Config } from './config.js'
import type { ModelOptions } from './options.js'

/** Joins the options, whose paths start at `root`, with the config files. No two of them may disagree. */
export function settingsOf(options: ModelOptions, root: string, configs: readonly Config[], host: Host): Settings {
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
          throw new SettingsError(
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
    workspace: workspace.map((place) => path.resolve(folder, place)),
    dialects: { ...dialects },
    uriMap: mapValues(uriMap, (target) => path.resolve(folder, target)),
    dataTypes: mapValues(dataTypes, (option) => ({ ...option, from: locateModule(option.from, folder, host) })),
  }
}

/** Finds the very file, since not every tool tries extensions. One that is missing is the bundler's to report. */
function locateModule(specifier: string, folder: string, host: Host): string {
  if (!specifier.startsWith('.') && !path.isAbsolute(specifier)) return specifier
  const stated = path.resolve(folder, specifier)
  return moduleCandidates(stated).find((file) => !host.isDirectory(file) && host.readFile(file)) ?? stated
}

function mapValues<T>(record: Record<string, T>, map: (value: T) => T): Record<string, T> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]))
}
