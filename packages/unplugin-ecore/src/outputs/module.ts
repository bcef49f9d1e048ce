// Builds the module for an imported file. `Project` compiles only models; this layer adds documents.

import { pathToFileURL } from 'node:url'
import { relativeSpecifier, withSlashes } from '../common/paths.js'
import type { JavaScript } from '../compiler/index.js'
import type * as DocumentEmitter from '../imported/emit.js'
import type { ImportedDocument } from '../imported/emit.js'
import { documentBehind, standInFor } from '../project/document-files.js'
import type { Build, Project, Target } from '../project/project.js'

/** A target for both kinds of file. */
export interface ModuleTarget<Output> extends Target<Output> {
  /** Emitting is cheap, so the loaded document is cached and this output is not. */
  emitDocument(emitter: typeof DocumentEmitter, document: ImportedDocument): Output | Promise<Output>
}

export async function buildModule<Output>(
  project: Project,
  imported: string,
  target: ModuleTarget<Output>,
): Promise<Build<Output>> {
  const { documents, root } = project
  if (!documents.has(imported)) return project.build(imported, target)
  const file = documentBehind(imported)
  // A build from the cache does not load the runtime's readers.
  const read = await project.cached<ImportedDocument>(file, 'document', async () =>
    (await import('../imported/read.js')).readDocument(file, project),
  )
  if (!read.output) return { ...read, output: undefined }
  const importable = (other: string) => (documents.has(other) ? other : standInFor(other, root))
  const neighbours = read.output.neighbours.map((each) => ('file' in each ? { file: importable(each.file) } : each))
  const document = { ...read.output, neighbours, ...(imported !== file && { path: imported }) }
  return { ...read, output: await target.emitDocument(await import('../imported/emit.js'), document) }
}

/** Import specifiers by tool. Each has its own way to escape a `#` or `?` in a path. */
const SPECIFIERS = {
  path: relativeSpecifier,
  webpack: (importer: string, target: string) => relativeSpecifier(importer, target).replace(/[#?]/g, '\0$&'),
  // In the dev server, a model with a `#` has a virtual id, against which relative paths do not resolve.
  vite: (importer: string, target: string) =>
    importer.includes('#') ? withSlashes(target) : relativeSpecifier(importer, target),
}

export function javaScript(specifiers: keyof typeof SPECIFIERS): ModuleTarget<JavaScript> {
  return {
    key: `JavaScript ${specifiers}`,
    emit({ emitJavaScript }, file, reuse) {
      const specifierOf = (target: string): string => SPECIFIERS[specifiers](file.path, target)
      return emitJavaScript(file, { specifierOf }, reuse)
    },
    emitDocument: ({ emitModule }, document) =>
      emitModule(document, { specifierOf: (target) => SPECIFIERS[specifiers](document.path, target) }),
  }
}

/** Appends the source map. In an inline map, the sources must be URLs. */
export function withInlineMap({ code, map }: JavaScript): string {
  const json = JSON.stringify({ ...map, sources: map.sources.map((source) => pathToFileURL(source).href) })
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString('base64')}`
}
