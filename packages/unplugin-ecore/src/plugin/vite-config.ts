import path from 'node:path'
import type { Plugin as EsbuildPlugin } from 'esbuild'
import { escapePath } from 'tinyglobby'
import type { EnvironmentOptions, Rolldown, UserConfig } from 'vite'
import { CompileError } from '../common/diagnostics.js'
import { findPackage, modelLibrariesOf, NAME } from '../common/installation.js'
import { isInstalled as isInNodeModules, withSlashes } from '../common/paths.js'
import { nodeHost } from '../compiler/host.js'
import { settingsFor } from '../options/config.js'
import type { Options } from '../options/options.js'
import { MODEL_ID } from './rollup.js'

/** The settings that Vite cannot infer, because its dependency scanner and optimizer do not look into models. */
export function viteConfig(config: UserConfig, options: Options, command: string, hasRolldown: boolean): UserConfig {
  const root = path.resolve(config.root ?? '.')
  const isInstalled = !!findPackage(NAME, root)
  const common = { resolve: { dedupe: isInstalled ? [NAME] : [] } }
  if (command === 'build') return common

  const converters = converterModulesOf(root, options)
  const files = converters.filter((module) => path.isAbsolute(module))
  const packages = converters.filter((module) => findPackage(/^(@[^/]+\/)?[^/]*/.exec(module)![0], root))
  return {
    ...common,
    optimizeDeps: {
      // Without pre-bundling there is one copy of the runtime, whenever each of its entries is first imported.
      exclude: [NAME],
      include: packages,
      ...(files.length && {
        entries: [...defaultEntriesOf(config), ...files.map((file) => escapePath(withSlashes(file)))],
      }),
      ...(hasRolldown
        ? { rolldownOptions: { plugins: [leaveModelsInRolldown] } }
        : { esbuildOptions: { plugins: [leaveModelsInEsbuild] } }),
    },
  }
}

/** Which packages a server environment externalizes, and which it must bundle. */
export function serverConfig({ resolve }: EnvironmentOptions, root: string, isHot: boolean): EnvironmentOptions {
  if (resolve?.noExternal === true) return {}
  const runtime = findPackage(NAME, root)
  // Vite would evaluate a linked runtime again on each reload, and the new copy would not know the live objects.
  const isLinked = !!runtime && !isInNodeModules(root, nodeHost.realPath(runtime))
  const isKept = isHot && isLinked && resolve?.external !== true
  return { resolve: { noExternal: modelLibrariesOf(root), ...(isKept && { external: [NAME] }) } }
}

/** The modules of the option `dataTypes`, which may be imported by nothing but generated code. */
function converterModulesOf(root: string, options: Options): string[] {
  try {
    const { dataTypes } = settingsFor(['index.html'], options, root)
    return [...new Set(Object.values(dataTypes).map(({ from }) => from))]
  } catch (error) {
    // The error is reported with the first model, where it can be fixed without a restart.
    if (error instanceof CompileError) return []
    throw error
  }
}

/** Vite's default entries for the scanner, which setting `optimizeDeps.entries` would replace. */
function defaultEntriesOf({ optimizeDeps, build }: UserConfig): string[] {
  if (optimizeDeps?.entries) return []
  const input = (build?.rolldownOptions ?? build?.rollupOptions)?.input
  if (!input) return ['**/*.html', '!**/__tests__/**', '!**/coverage/**']
  return (typeof input === 'string' ? [input] : Object.values(input)).map((file) => escapePath(withSlashes(file)))
}

// A model that a pre-bundled package imports must stay a separate module, or its classes would exist twice.

const OWN_ID = new RegExp(`${MODEL_ID.source}|\\.xmi$`)

/** A bare specifier can also resolve to a model, through the package's `exports`. */
const MAYBE_MODEL = new RegExp(`^[\\w@#]|${OWN_ID.source}`)

const leaveModelsInRolldown: Rolldown.Plugin = {
  name: NAME,
  resolveId: {
    filter: { id: MAYBE_MODEL },
    async handler(specifier, importer, options) {
      if (!importer?.includes('node_modules')) return undefined
      const resolved = await this.resolve(specifier, importer, { ...options, skipSelf: true })
      return resolved && OWN_ID.test(resolved.id) ? { id: withSlashes(resolved.id), external: 'absolute' } : resolved
    },
  },
}

const leaveModelsInEsbuild: EsbuildPlugin = {
  name: NAME,
  setup(build) {
    build.onResolve({ filter: MAYBE_MODEL }, async ({ path: specifier, importer, resolveDir, kind, pluginData }) => {
      // `build.resolve` below calls this hook again.
      if (!importer.includes('node_modules') || pluginData === NAME) return undefined
      const resolved = await build.resolve(specifier, { importer, resolveDir, kind, pluginData: NAME })
      return OWN_ID.test(resolved.path)
        ? { path: withSlashes(resolved.path) + resolved.suffix, external: true }
        : undefined
    })
  },
}
