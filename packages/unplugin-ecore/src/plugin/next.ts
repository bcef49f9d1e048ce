import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { checkVersion, installedVersion, modelLibrariesOf, version } from '../common/installation.js'
import { checkedOptions } from '../options/check.js'
import type { Options } from '../options/options.js'
import { DocumentFiles } from '../project/document-files.js'
import { documentsIn, modelsIn } from '../project/find-files.js'
import { Session } from './session.js'
import type { TurbopackLoaderOptions } from './turbopack-loader.js'
import { webpackPlugin } from './webpack.js'

interface WebpackConfig {
  plugins?: unknown[]
}

/** The parts of a Next.js configuration that the plugin extends. */
interface NextConfig {
  transpilePackages?: string[]
  serverExternalPackages?: string[]
  turbopack?: { rules?: object }
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null
  compiler?: { runAfterProductionCompile?(build: unknown): Promise<void> }
}

const LOADER = fileURLToPath(new URL('./turbopack-loader.js', import.meta.url))

/** Returns the same kind of value that it gets, so that other wrappers can be applied to the result. */
export function wrapNextConfig(config: unknown = {}, options?: Options): unknown {
  const valid = checkedOptions(options)
  if (valid.generators?.length)
    throw new TypeError('Next.js has no hook for the option generators. Use `unplugin-ecore run` before `next`.')
  if (typeof config === 'function') return async (...call: unknown[]) => extend(await config(...call), valid)
  return config instanceof Promise ? config.then((found) => extend(found, valid)) : extend(config as NextConfig, valid)
}

function extend(config: NextConfig, options: Options): NextConfig {
  const root = process.cwd()
  checkVersion('Next.js', installedVersion('next', root))
  const loaderOptions: TurbopackLoaderOptions = { root, options: JSON.stringify(options), version: version() }
  const rule = { loaders: [{ loader: LOADER, options: loaderOptions }], as: '*.js' }
  const { globs } = new DocumentFiles(root, options.documents)
  const names = ['*.ecore', '*.profile.uml', '*.xmi', ...globs.map((glob) => path.posix.basename(glob))]
  const rules = { ...Object.fromEntries(names.map((name) => [name, rule])), ...config.turbopack?.rules }
  const libraries = modelLibrariesOf(root).filter((name) => !config.serverExternalPackages?.includes(name))
  return {
    ...config,
    transpilePackages: [...(config.transpilePackages ?? []), ...libraries],
    turbopack: { ...config.turbopack, rules },
    webpack(given, context) {
      ;(given.plugins ??= []).push(webpackPlugin(options))
      return config.webpack?.(given, context) ?? given
    },
    compiler: {
      ...config.compiler,
      // Next.js type-checks after this hook, including models that were cached or that no page imports.
      async runAfterProductionCompile(build) {
        const session = new Session(root, options)
        const documents = await documentsIn(root, session.project.documents, ['public/**'])
        for (const file of [...(await modelsIn(root, ['public/**'])), ...documents]) await session.declare(file)
        await config.compiler?.runAfterProductionCompile?.(build)
      },
    },
  }
}
