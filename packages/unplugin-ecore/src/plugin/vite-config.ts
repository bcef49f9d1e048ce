import { readFileSync } from 'node:fs'
import path from 'node:path'
import type { Plugin as EsbuildPlugin } from 'esbuild'
import { escapePath } from 'tinyglobby'
import type { Rolldown, UserConfig } from 'vite'
import type { Options } from '../options/options.js'
import { CompileError } from '../project/compile-error.js'
import { findPackage, NAME } from '../project/installation.js'
import { withSlashes } from '../project/paths.js'
import { settingsFor } from '../project/settings-for.js'
import { MODEL_ID } from './rollup.js'

/** What Vite cannot find out by itself, because its scanner and its optimizer do not look into models. */
export function viteConfig(config: UserConfig, options: Options, command: string, hasRolldown: boolean): UserConfig {
  const root = path.resolve(config.root ?? '.')
  const isInstalled = !!findPackage(NAME, root)
  const common = {
    resolve: { dedupe: isInstalled ? [NAME] : [] },
    ssr: config.ssr?.noExternal === true ? {} : { noExternal: modelLibrariesOf(root) },
  }
  if (command === 'build') return common

  const converters = converterModulesOf(root, options)
  const files = converters.filter((module) => path.isAbsolute(module))
  const packages = converters.filter((module) => findPackage(/^(@[^/]+\/)?[^/]*/.exec(module)![0], root))
  return {
    ...common,
    optimizeDeps: {
      // Served as it is, the runtime is there once, whichever of its entries turn up and whenever they do.
      exclude: [NAME],
      include: [...(isInstalled ? [`${NAME} > saxes`] : []), ...packages],
      ...(files.length && {
        entries: [...defaultEntriesOf(config), ...files.map((file) => escapePath(withSlashes(file)))],
      }),
      ...(hasRolldown
        ? { rolldownOptions: { plugins: [leaveModelsInRolldown] } }
        : { esbuildOptions: { plugins: [leaveModelsInEsbuild] } }),
    },
  }
}

/** The modules of the option `dataTypes`, which may be imported by nothing but generated code. */
function converterModulesOf(root: string, options: Options): string[] {
  try {
    const { dataTypes } = settingsFor(['index.html'], options, root)
    return [...new Set(Object.values(dataTypes).map(({ from }) => from))]
  } catch (error) {
    // It is reported with the first model, where mending it needs no restart.
    if (error instanceof CompileError) return []
    throw error
  }
}

/** Naming any entry for the scanner switches off those that Vite would take. */
function defaultEntriesOf({ optimizeDeps, build }: UserConfig): string[] {
  if (optimizeDeps?.entries) return []
  const input = (build?.rolldownOptions ?? build?.rollupOptions)?.input
  if (!input) return ['**/*.html', '!**/__tests__/**', '!**/coverage/**']
  return (typeof input === 'string' ? [input] : Object.values(input)).map((file) => escapePath(withSlashes(file)))
}

/** The project's dependencies that are built on unplugin-ecore. Node alone could not import their models. */
function modelLibrariesOf(root: string): string[] {
  return dependenciesOf(root, ['dependencies', 'devDependencies']).filter((name) => {
    const folder = findPackage(name, root)
    return folder && dependenciesOf(folder, ['dependencies', 'peerDependencies']).includes(NAME)
  })
}

function dependenciesOf(folder: string, kinds: string[]): string[] {
  try {
    const manifest = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'))
    return kinds.flatMap((kind) => Object.keys(manifest[kind] ?? {}))
  } catch {
    return []
  }
}

// A model that an optimized package imports stays a module of its own, or its classes would exist twice.

const leaveModelsInRolldown: Rolldown.Plugin = {
  name: NAME,
  resolveId: {
    filter: { id: MODEL_ID },
    async handler(specifier, importer) {
      if (!importer?.includes('node_modules')) return undefined
      const resolved = await this.resolve(specifier, importer, { skipSelf: true })
      return resolved && { id: withSlashes(resolved.id), external: 'absolute' }
    },
  },
}

const leaveModelsInEsbuild: EsbuildPlugin = {
  name: NAME,
  setup(build) {
    build.onResolve({ filter: MODEL_ID }, async ({ path: specifier, importer, resolveDir, kind }) => {
      // The call below comes here too, without an importer.
      if (!importer.includes('node_modules')) return undefined
      const resolved = await build.resolve(specifier, { resolveDir, kind })
      return resolved.path ? { path: withSlashes(resolved.path) + resolved.suffix, external: true } : undefined
    })
  },
}
