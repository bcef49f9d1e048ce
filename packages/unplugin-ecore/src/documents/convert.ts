import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { LoadError } from '#runtime/common/errors'
import { writeAtomically } from '#runtime/common/files'
import { originalOf } from '#runtime/documents/original'
import type { Resource } from '#runtime/documents/resource'
import { isSchemaRoot, xmlFormat } from '#runtime/formats/schema/format'
import { formatByName } from '#runtime/formats/xmi/format'
import { inOrder } from '../compiler/analyze.js'
import type { Diagnostic } from '../compiler/diagnostics/diagnostic.js'
import { nodeHost } from '../compiler/host.js'
import { locateProblems, toDiagnostics } from './diagnostics.js'
import { formatInWorkspace } from './formats.js'
import { inOtherFormat, lossesOf } from './losses.js'
import { loadProblemsOf } from './problems.js'
import { ResourceSetFactory } from './set-factory.js'

export interface Conversion {
  /** Anything that the conversion would lose is an error. */
  readonly diagnostics: Diagnostic[]
  /** Absent if nothing could be read. */
  readonly write?: () => void
}

const FORMATS = { xmi: formatByName('.xmi'), json: formatByName('.json'), xml: xmlFormat }

export async function convertDocument(input: string, output: string): Promise<Conversion> {
  let content: string | Uint8Array = ''
  const { set } = new ResourceSetFactory().setFor(
    input,
    { write: (_, text, bytes) => (content = bytes ?? text) },
    (uri) => ({
      read: formatInWorkspace(uri).read,
      save: (document, options) => FORMATS[formatFor(document, input, output)].save(document, options),
    }),
  )
  const resource = await set.load(pathToFileURL(input)).catch((error) => {
    if (error instanceof LoadError) return error
    throw error
  })
  if (resource instanceof LoadError) return { diagnostics: toDiagnostics(resource.problems, 'error', input, nodeHost) }

  const format = formatFor(resource, input, output)
  const ofLoad = loadProblemsOf(resource).filter(({ code }) => code !== 'former-name')
  const problems =
    originalOf(resource)!.format === format ? ofLoad : [...ofLoad.map(inOtherFormat), ...lossesOf(resource, format)]
  const diagnostics = inOrder(locateProblems(problems, input, nodeHost))
  if (!resource.contents.length && problems.some(({ severity }) => severity === 'error')) return { diagnostics }
  await set.save(resource, { uri: pathToFileURL(output) })
  return { diagnostics, write: () => writeAtomically(output, content) }
}

/** An extension such as `.bpmn` or `.uml` means the usual format of the document's metamodel. */
function formatFor(resource: Resource, input: string, output: string): keyof typeof FORMATS {
  const [from, to] = [input, output].map((file) => path.extname(file).toLowerCase())
  const { format } = originalOf(resource)!
  if (to === from) return format as keyof typeof FORMATS
  if (to === '.json') return 'json'
  return to !== '.xmi' && to !== '.ecore' && (format === 'xml' || isSchemaRoot(resource.contents[0])) ? 'xml' : 'xmi'
}
