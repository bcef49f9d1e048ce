import { CompileError } from '../common/diagnostics.js'
import { ancestorsOf, isInside } from '../common/paths.js'
import type { SourceMap } from '../compiler/emit/options.js'
import { formatDiagnostic } from '../compiler/diagnostics/diagnostic.js'
import type { Options } from '../options/options.js'
import { documentBehind } from '../project/document-files.js'
import { ASSET_QUERY, Session } from './session.js'

export interface TurbopackLoaderOptions {
  readonly root: string
  /** As JSON, since Turbopack takes no `undefined`. */
  readonly options: string
  /** Only here to invalidate Turbopack's cache after an update. */
  readonly version: string
}

/** The part of webpack's interface that is used here, and that Turbopack has. */
interface TurbopackLoaderContext {
  readonly resourcePath: string
  readonly resourceQuery: string
  getOptions(): TurbopackLoaderOptions
  async(): (error: Error | null, code?: string, map?: SourceMap) => void
  addDependency(file: string): void
  emitWarning(warning: Error): void
}

const sessions = new Map<string, Session>()

export default function loader(this: TurbopackLoaderContext, source: string): void {
  const done = this.async()
  if (/[?&]raw\b/.test(this.resourceQuery)) return done(null, `export default ${JSON.stringify(source)}`)
  load(this, source).then(
    ({ code, map }) => done(null, code, map),
    // The plugin's stack trace would distract from the position in the model.
    (error) => done(error instanceof CompileError ? Object.assign(error, { stack: '' }) : error),
  )
}

async function load(context: TurbopackLoaderContext, source: string): Promise<{ code: string; map?: SourceMap }> {
  if (ASSET_QUERY.test(context.resourceQuery))
    throw new Error(`Turbopack cannot give a model as ${context.resourceQuery}. Use ?raw, or put a copy in public/.`)
  const { root, options } = context.getOptions()
  const session = sessions.get(root + options) ?? new Session(root, JSON.parse(options) as Options)
  sessions.set(root + options, session)
  // Turbopack's rules match base names, so they can catch files that the option `documents` does not match.
  if (!session.isOwn(context.resourcePath)) {
    if (context.resourcePath.endsWith('.json'))
      return { code: `module.exports = JSON.parse(${JSON.stringify(source)})` }
    throw new Error(`To import ${context.resourcePath}, add it to the option documents.`)
  }
  const { output, errors, warnings, notices, watch } = await session.load(context.resourcePath)
  // Turbopack fails on a dependency outside its root, which it does not expose. The root contains all imported files.
  const imported = [context.resourcePath, ...watch.present.filter((file) => session.isOwn(file))]
  const bound = ancestorsOf(root).find((folder) => imported.every((file) => isInside(folder, file))) ?? root
  for (const file of watch.all) if (isInside(bound, file)) context.addDependency(file)
  if (!output) throw new CompileError(errors)
  // Every referenced file passes through this loader too, so each reports only its own warnings.
  const own = warnings.filter(({ file }) => file === documentBehind(context.resourcePath))
  for (const text of [...own.map((warning) => formatDiagnostic(warning, { root })), ...notices])
    context.emitWarning(Object.assign(new Error(text), { stack: '' }))
  return output
}
