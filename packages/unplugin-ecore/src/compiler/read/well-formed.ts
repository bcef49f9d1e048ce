// fast-xml-parser reads much that is not XML without a word, so a strict parser sees each file first.

import type * as Saxes from 'saxes'
import { Source } from '#runtime/common/text/source'
import { syntaxHintAt } from '#runtime/common/text/syntax-hints'
import { findAttributeDefault, findBareAmpersand } from '#runtime/common/xml/faults'
import { scanXml } from '#runtime/common/xml/scan'
import * as files from '../diagnostics/catalogue/files.js'
import type { DiagnosticMessage } from '../diagnostics/diagnostic.js'
import { load } from '../load.js'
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

/** Returns where the root element starts, or throws a `Fault` that names the cause. */
export function findRoot(text: string): number {
  // XML allows nothing before the declaration, but people leave blank lines there.
  const start = text.search(/\S/)
  if (start < 0) throw new ReadError(files.emptyFile(), 0)
  if (!text.startsWith('<', start)) throw causeOf(text, 'it does not start with a tag', start)
  return findUsualRoot(text, start) ?? findRootWithSaxes(text, start)
}

/** The loaders' scanner takes about half the time of saxes, to which it leaves all faults and what is unusual. */
function findUsualRoot(text: string, start: number): number | undefined {
  let root: number | undefined
  let [depth, deepest] = [0, 0]
  const stop = scanXml(new Source([text], undefined), start, {
    open(_name, _attributes, end) {
      root ??= text.lastIndexOf('<', end - 1)
      deepest = Math.max(deepest, ++depth)
    },
    close: () => void depth--,
    text() {},
    ignoresBlanks: () => true,
  })
  return stop === undefined && deepest <= LIMITS.elementDepth ? root : undefined
}

function findRootWithSaxes(text: string, start: number): number {
  const parser = new (load('saxes') as typeof Saxes).SaxesParser()
  const open: string[] = []
  let root: number | undefined
  let ended = false
  const offset = () => start + parser.position - 1
  parser.on('opentagstart', ({ name }) => {
    const tag = text.lastIndexOf('<', offset())
    root ??= tag
    if (open.push(name) > LIMITS.elementDepth)
      throw new ReadError(files.limitExceeded('nested elements', LIMITS.elementDepth), tag)
  })
  parser.on('closetag', () => open.pop())
  parser.on('doctype', () => {
    const declaration = findAttributeDefault(text.slice(0, offset()))
    if (declaration >= 0) throw new ReadError(files.doctypeDefaults(), declaration)
  })
  parser.on('error', ({ message }) => {
    const reason = message.replace(/^\d+:\d+: |\.$/g, '')
    throw ended ? causeAtEnd(text, open.at(-1), reason) : causeOf(text, reason, offset())
  })
  parser.write(text.slice(start))
  ended = true
  parser.close()
  return root!
}

function conflictIn(text: string): ReadError | undefined {
  const marker = text.search(/^(<{7}|>{7})( |$)/m)
  return marker < 0 ? undefined : new ReadError(files.mergeConflict(), marker)
}

function hintedErrorAt(text: string, offset: number): ReadError | undefined {
  const hint = syntaxHintAt(text, offset)
  return (
    hint && new ReadError(files.malformedXml(hint.message.replace(/^./, (first) => first.toLowerCase())), hint.offset)
  )
}

function bareAmpersandIn(text: string, end: number): ReadError | undefined {
  const bare = findBareAmpersand(text.slice(0, end + 1))
  return bare < 0 ? undefined : new ReadError(files.malformedXml("'&' starts no character reference"), bare)
}

function causeOf(text: string, reason: string, offset: number): ReadError {
  const known = conflictIn(text) ?? hintedErrorAt(text, offset) ?? bareAmpersandIn(text, offset)
  if (known || reason !== 'undefined entity') return known ?? new ReadError(files.malformedXml(reason), offset)
  const entity = text.lastIndexOf('&', offset)
  return new ReadError(files.unknownEntity(text.slice(entity, offset + 1)), entity)
}

function causeAtEnd(text: string, element: string | undefined, reason: string): ReadError {
  const end = text.trimEnd().length
  const isCutOff = element !== undefined || /<\?xml[^>]*(>\s*<?[^<>]*)?$|^\s*<[^<>]*$/.test(text.slice(0, 1000))
  return (
    conflictIn(text) ??
    bareAmpersandIn(text, end) ??
    new ReadError(isCutOff ? files.truncatedFile(element) : files.malformedXml(reason), end)
  )
}
