import type { Problem } from '#runtime/imported'
import { decodeXml } from '#runtime/spelling'
import type { Diagnostic } from '../compiler/diagnostics/diagnostic.js'
import { frameOf, type Source } from '../compiler/diagnostics/source.js'
import type { Host } from '../compiler/host.js'
import { pathOf } from './loading.js'

/** A wrong file can have a fault in each of its lines. */
const MOST_SHOWN = 50

const HINTS: Partial<Record<Problem['code'], string>> = {
  'unknown-package': 'Put the metamodel into the workspace, or give its file in the option uriMap.',
  'unknown-class': 'If the class was renamed, give its former name under `formerly` in the metamodel.',
  'unknown-feature': 'If the feature was renamed, give its former name under `formerly` in the metamodel.',
  'unresolved-reference': 'Correct the reference, or add what it refers to.',
  workspace: 'The option uriMap can name the file that is meant.',
}

/** The problems of a load, in the form of a model's. `file` stands for any place that is in no file. */
export function toDiagnostics(
  problems: readonly Problem[],
  severity: Diagnostic['severity'],
  file: string,
  host: Host,
): Diagnostic[] {
  const sources = new Map<string, Source>()
  const more = problems.length > MOST_SHOWN ? ` There are ${problems.length - MOST_SHOWN} more.` : ''
  return problems.slice(0, MOST_SHOWN).map(({ code, message, uri, line, column }, index) => {
    const path = pathOf(uri) ?? file
    if (!sources.has(path)) sources.set(path, { path, text: textOf(host.readFile(path)) })
    const hint = (HINTS[code] ?? 'Correct the document, or its metamodel.') + (index === MOST_SHOWN - 1 ? more : '')
    return {
      code,
      severity,
      message,
      hint,
      file: path,
      line,
      column,
      frame: frameOf(sources.get(path)!, { line, column }),
    }
  })
}

function textOf(bytes: Uint8Array = new Uint8Array()): string {
  let text: string
  try {
    text = decodeXml(bytes, () => {}).join('')
  } catch {
    // The problem is about those bytes, and the frame shows what is around them.
    text = new TextDecoder().decode(bytes)
  }
  return text.replace(/\r\n?/g, '\n')
}
