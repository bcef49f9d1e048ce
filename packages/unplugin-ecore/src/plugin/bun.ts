import { CompileError } from '../common/diagnostics.js'
import { NAME } from '../common/installation.js'
import { MODEL_FILE } from '../common/paths.js'
import { checkedOptions } from '../options/check.js'
import type { Options } from '../options/options.js'
import { withInlineMap } from '../outputs/module.js'
import { Session } from './session.js'

/** The part of Bun's interface that is used here, which its runtime and its bundler have in common. */
interface BunBuilder {
  /** Present in the bundler only. */
  readonly config?: { readonly loader?: Record<string, string> }
  onLoad(
    which: { filter: RegExp },
    load: (file: { path: string }) => Promise<{ contents: string; loader: 'js' }>,
  ): unknown
}

export function bunPlugin(options?: Options): { name: string; setup(builder: BunBuilder): Promise<void> } {
  const valid = checkedOptions(options)
  return { name: NAME, setup: (builder) => setUp(builder, new Session('.', valid)) }
}

async function setUp(builder: BunBuilder, session: Session): Promise<void> {
  const { patterns } = session.project.documents
  const extensions = builder.config?.loader?.['.xmi'] ? MODEL_FILE : /\.(ecore|profile\.uml|xmi)$/
  const filter = new RegExp([extensions, ...patterns].map(({ source }) => source).join('|'))
  builder.onLoad({ filter }, async ({ path }) => {
    const { output, errors, warnings, notices, watch } = await session.load(path)
    const watching = isWatching() && !builder.config ? watch.present.map(importAsText).join('') : ''
    if (!output && !watching) throw new CompileError(errors)
    for (const text of [...session.formatNew(warnings), ...notices]) console.warn(text)
    const code = output ? withInlineMap(output) : failing(new CompileError(errors))
    return { contents: watching + code, loader: 'js' }
  })
  const { errors, failures } = await session.generate()
  if (errors.length) throw new CompileError(errors)
  if (failures[0]) throw failures[0]
}

function isWatching(): boolean {
  return process.execArgv.some((flag) => flag === '--watch' || flag === '--hot')
}

/** Bun watches only files that it has read itself. The import adds no line, so the source map stays valid. */
function importAsText(file: string): string {
  return `import ${JSON.stringify(`${file}?raw`)} with { type: 'text' };`
}

/** A module that loads, so that its files are watched. The error is printed here, as an importer may fail first. */
function failing({ message }: Error): string {
  console.error(message)
  return `throw new Error('A model has errors');`
}
