import { formatDiagnostic } from '../compiler/diagnostics/format.js'
import type { Options } from '../options/options.js'
import { CompileError } from '../project/compile-error.js'
import { NAME } from '../project/installation.js'
import { withInlineMap } from '../project/javascript.js'
import { checked } from './check-options.js'
import { Session } from './session.js'

/** The part of Bun's interface that is used here, which its runtime and its bundler have in common. */
interface Builder {
  onLoad(
    which: { filter: RegExp },
    load: (file: { path: string }) => Promise<{ contents: string; loader: 'js' }>,
  ): unknown
}

export function bunPlugin(options?: Options): { name: string; setup(builder: Builder): Promise<void> } {
  const valid = checked(options)
  return { name: NAME, setup: (builder) => setUp(builder, new Session('.', valid)) }
}

async function setUp(builder: Builder, session: Session): Promise<void> {
  const { root } = session.project
  builder.onLoad({ filter: /\.(ecore|profile\.uml)$/ }, async ({ path }) => {
    const { output, errors, warnings, notices } = await session.load(path)
    if (!output) throw new CompileError(errors)
    for (const warning of session.seen.takeNew(warnings)) console.warn(formatDiagnostic(warning, { root }))
    for (const notice of notices) console.warn(notice)
    return { contents: withInlineMap(output), loader: 'js' }
  })
  const { errors, failures } = await session.generators.run()
  if (errors.length) throw new CompileError(errors)
  if (failures[0]) throw failures[0]
}
