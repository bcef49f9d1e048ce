// fast-xml-parser silently accepts malformed XML, so the runtime's strict parser checks each file first.

import { SourceText, syntaxHintAt } from '#runtime/common/text/source'
import { tagStart } from '#runtime/common/xml/parse'
import { scanXml, type XmlSyntaxError } from '#runtime/common/xml/scan'
import * as files from '../diagnostics/catalogue/files.js'
import type { DiagnosticMessage } from '../diagnostics/diagnostic.js'
import { LIMITS } from '../settings.js'

export class ReadError extends Error {
  readonly problem: DiagnosticMessage
  readonly offset: number

  constructor(problem: DiagnosticMessage, offset: number) {
    super(problem.message)
    this.problem = problem
    this.offset = offset
  }
}

/** Returns where the root element starts, or throws a `ReadError` that names the cause. */
export function findRoot(text: string): number {
  // XML allows nothing before the declaration, but people leave blank lines there.
  const start = text.search(/\S/)
  if (start < 0) throw new ReadError(files.emptyFile(), 0)
  if (!text.startsWith('<', start)) throw knownCauseOf(text, start) ?? malformed('it does not start with a tag', start)
  const open: string[] = []
  let root: number | undefined
  const error = scanXml(new SourceText([text.slice(start)], undefined), {
    open(name, _attributes, end) {
      root ??= tagStart(text, start + end)
      if (open.push(name) > LIMITS.elementDepth)
        throw new ReadError(files.limitExceeded('nested elements', LIMITS.elementDepth), tagStart(text, start + end))
    },
    close: () => void open.pop(),
    text() {},
    ignoresBlanks: () => true,
  })
  if (!error) return root!
  const offset = start + error.offset
  throw knownCauseOf(text, offset) ?? readErrorFor(error, Math.min(offset, text.trimEnd().length), open.at(-1))
}

function readErrorFor({ kind, message }: XmlSyntaxError, offset: number, element: string | undefined): ReadError {
  if (kind === 'truncated') return new ReadError(files.truncatedFile(element), offset)
  if (kind === 'entity') return new ReadError(files.unknownEntity(message), offset)
  return kind === 'attribute-default' ? new ReadError(files.doctypeDefaults(), offset) : malformed(message, offset)
}

/** Recognises common causes, such as a merge conflict, which help the user more than the parser's message does. */
function knownCauseOf(text: string, offset: number): ReadError | undefined {
  const marker = text.search(/^(<{7}|>{7})( |$)/m)
  if (marker >= 0) return new ReadError(files.mergeConflict(), marker)
  const hint = syntaxHintAt(text, offset)
  return hint && malformed(hint.message[0]!.toLowerCase() + hint.message.slice(1), hint.offset)
}

function malformed(reason: string, offset: number): ReadError {
  return new ReadError(files.malformedXml(reason), offset)
}
