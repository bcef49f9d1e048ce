import type { Problem } from '#runtime/common/errors'
import { localPathOf } from '#runtime/common/files'
import { decodeXml } from '#runtime/common/text/decode'
import { getOrInsert } from '../compiler/collections.js'
import { frameOf, type Diagnostic, type SourceFile } from '../compiler/diagnostics/diagnostic.js'
import type { Host } from '../compiler/host.js'

/** A broken file can have a problem on every line. */
const MAX_SHOWN = 50

/** A problem of a load or of `validate`, or something that a conversion would lose. */
export interface DocumentProblem extends Omit<Problem, 'code'> {
  readonly code: string
  readonly severity: Diagnostic['severity']
  /** The path of the object that `validate` reports. */
  readonly path?: string
  /** The name of the invariant that it breaks. */
  readonly constraint?: string
}

const HINTS: Readonly<Record<string, string>> = {
  'unknown-package': 'Put the metamodel into the workspace, or give its file in the option uriMap.',
  'unknown-class': 'If the class was renamed, give its former name under `formerly` in the metamodel.',
  'unknown-feature': 'If the feature was renamed, give its former name under `formerly` in the metamodel.',
  'unresolved-reference': 'Correct the reference, or add what it refers to.',
  workspace: 'The option uriMap can name the file that is meant.',
  'former-name': "Save the file, or run 'unplugin-ecore convert FILE FILE'.",
  'missing-document': 'Correct the reference, or say in the option uriMap where that document is.',
  syntax: 'Correct the text of the document.',
  lost: 'Remove it, or pass --force to convert without it.',
  'left-out': 'The model is the same without it, but another tool may rely on it.',
}

/** Converts the first problems of a load to diagnostics. */
export function toDiagnostics(
  problems: readonly Problem[],
  severity: Diagnostic['severity'],
  file: string,
  host: Host,
): Diagnostic[] {
  const first = problems.slice(0, MAX_SHOWN).map((problem) => ({ ...problem, severity }))
  const shown = locateProblems(first, file, host)
  if (problems.length > MAX_SHOWN) shown.at(-1)!.hint += ` There are ${problems.length - MAX_SHOWN} more.`
  return shown
}

/** Adds a hint and a code frame to each problem. `file` is used for those that have no file of their own. */
export function locateProblems(problems: readonly DocumentProblem[], file: string, host: Host): Diagnostic[] {
  const sources = new Map<string | undefined, SourceFile>()
  return problems.map(({ uri, ...problem }) => {
    const source = getOrInsert(sources, uri, () => {
      const path = localPathOf(uri) ?? file
      return { path, text: textOf(host.readFile(path)) }
    })
    const hint = HINTS[problem.code] ?? 'Correct the document, or its metamodel.'
    return { ...problem, hint, file: source.path, frame: frameOf(source, problem) }
  })
}

function textOf(bytes: Uint8Array = new Uint8Array()): string {
  let text: string
  try {
    text = decodeXml(bytes, () => {}).join('')
  } catch {
    // The encoding error is the problem being reported, so decode leniently for its code frame.
    text = new TextDecoder().decode(bytes)
  }
  return text.replace(/\r\n?/g, '\n')
}
