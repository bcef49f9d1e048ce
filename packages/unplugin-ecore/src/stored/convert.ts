import { pathToFileURL } from 'node:url'
import { writeAtomically } from '#runtime/files'
import { LoadError, originalOf } from '#runtime/stored'
import { inOrder } from '../compiler/analyze.js'
import type { Diagnostic } from '../compiler/diagnostics/diagnostic.js'
import { nodeHost } from '../compiler/host.js'
import { placeFaults, toDiagnostics } from '../imported/diagnostics.js'
import { faultsOfLoad } from './faults.js'
import { lossesOf } from './losses.js'
import { Opener } from './opener.js'

export interface Conversion {
  /** What would be lost is an error. */
  readonly diagnostics: Diagnostic[]
  /** Absent if nothing could be read. */
  readonly write?: () => void
}

export async function convertDocument(input: string, output: string): Promise<Conversion> {
  let content: string | Uint8Array = ''
  const { set } = new Opener().setFor(input, { write: (_, text, bytes) => (content = bytes ?? text) })
  const resource = await set.load(pathToFileURL(input)).catch((error) => {
    if (error instanceof LoadError) return error
    throw error
  })
  if (resource instanceof LoadError) return { diagnostics: toDiagnostics(resource.problems, 'error', input, nodeHost) }

  const format = /\.json$/i.test(output) ? 'json' : 'xmi'
  const isOther = originalOf(resource)!.format !== format
  const faults = [
    ...faultsOfLoad(resource).filter(({ code }) => code !== 'former-name'),
    ...(isOther ? lossesOf(resource, format) : []),
  ]
  const diagnostics = inOrder(placeFaults(faults, input, nodeHost))
  if (!resource.contents.length && faults.some(({ severity }) => severity === 'error')) return { diagnostics }
  await set.save(resource, { uri: pathToFileURL(output) })
  return { diagnostics, write: () => writeAtomically(output, content) }
}
