// An import gives a module for a model or for a document. The project knows models only; documents are added here.

import type * as DocumentEmitter from '../imported/emit.js'
import type { ImportedDocument } from '../imported/emit.js'
import { documentBehind, standInFor } from '../project/document-files.js'
import type { Build, Project, Target } from '../project/project.js'

/** A target for both kinds of file. */
export interface ModuleTarget<Output> extends Target<Output> {
  /** Cheap, so only the document is cached, and not this output. */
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
