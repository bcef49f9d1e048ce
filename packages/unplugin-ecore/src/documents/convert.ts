import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { LoadError } from '#runtime/common/errors'
import { writeAtomically } from '#runtime/common/files'
import { isXmiUri, Scope, splitName } from '#runtime/common/xml/namespaces'
import { parseXml } from '#runtime/common/xml/parse'
import { idOf } from '#runtime/documents/ids'
import { objectsBelow } from '#runtime/documents/membership'
import { originalOf, type Original } from '#runtime/documents/original'
import type { Resource } from '#runtime/documents/resource'
import type { SourceEntry } from '#runtime/documents/source-index'
import { isSchemaRoot, xmlFormat } from '#runtime/formats/schema/format'
import { formatByName } from '#runtime/formats/xmi/format'
import { DocumentSourceMap, offsetOf } from '#runtime/documents/source-map'
import { inOrder } from '../compiler/analyze.js'
import { groupBy } from '../compiler/collections.js'
import { quote, type Diagnostic } from '../compiler/diagnostics/diagnostic.js'
import { nodeHost } from '../compiler/host.js'
import { loadProblemsOf, locateProblems, toDiagnostics, type DocumentProblem } from './problems.js'
import { ResourceSetFactory } from './set-factory.js'
import { formatInWorkspace } from './sniffing.js'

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

// Finds the content of a document that is not in its objects, and that conversion to another format would lose.

/** With `isMinor`, the content is not part of the model, and losing it is only a warning. */
type ReportLoss = (what: string, offset: number, name?: string, isMinor?: boolean) => void

/** The XMI attributes that are kept in the objects, or that have no meaning in another format. */
const KEPT_OF_XMI = new Set(['id', 'idref', 'type', 'label', 'version'])

/** What converting to `format`, which differs from the document's, would lose. Load problems are not included. */
function lossesOf(resource: Resource, format: string): DocumentProblem[] {
  const original = originalOf(resource)!
  const { source } = original
  const problems: DocumentProblem[] = []
  const lose: ReportLoss = (what, offset, name, isMinor) => {
    const problem = source.problem('unsupported', `${format.toUpperCase()} would lack ${what}`, offset, name)
    problems.push({ ...problem, code: isMinor ? 'left-out' : 'lost', severity: isMinor ? 'warning' : 'error' })
  }
  const statements = new DocumentSourceMap(original).allEntries()
  if (original.format !== 'json') findInMarkup(original, statements, lose)
  findInStatements(statements, lose)
  for (const object of format === 'xml' ? objectsBelow(resource.contents) : [])
    if (idOf(object) !== undefined) lose(`the ID ${quote(idOf(object)!)}`, offsetOf(object))
  return problems
}

/** Content that a load skipped with a warning is lost in another format, except for values of computed features. */
function inOtherFormat(problem: DocumentProblem): DocumentProblem {
  const isLost = /^(unsupported|unknown-feature)$/.test(problem.code) && !problem.message.includes(' is computed,')
  return isLost ? { ...problem, severity: 'error' } : problem
}

function findInMarkup({ source }: Original, statements: readonly SourceEntry[], lose: ReportLoss): void {
  // In mixed content, comments and instructions are feature map entries, and so are not lost.
  const entries = groupBy(statements, ({ name, text }) =>
    name === '#comment' || name === '#instruction' ? name + text : '',
  )
  const isLost = (entry: string) => depth < skipsBelow && !entries.get(entry)?.pop()
  const scope = new Scope(() => {})
  const isOfXmi = (name: string) => name.includes(':') && isXmiUri(scope.uriOf(splitName(name)[0]))
  const after = (opening: string, offset: number) => source.text.lastIndexOf(opening, offset - 1) + 1
  let depth = 0
  /** The depth of the open XMI extension element, whose content is skipped. */
  let skipsBelow = Infinity
  parseXml(source, {
    open(name, attributes, offset) {
      for (const { name, value } of attributes) if (/^xmlns(:|$)/.test(name)) scope.declare(name.slice(6), value, depth)
      if (depth++ >= skipsBelow) return
      if (depth > 1 && isOfXmi(name)) {
        skipsBelow = depth
        return lose(`the element ${quote(name)}`, offset)
      }
      for (const { name } of attributes)
        if (isOfXmi(name) && !KEPT_OF_XMI.has(splitName(name)[1])) lose(`the attribute ${quote(name)}`, offset, name)
        else if (name.endsWith(':schemaLocation')) lose(`the attribute ${quote(name)}`, offset, name, true)
    },
    close() {
      if (depth-- === skipsBelow) skipsBelow = Infinity
      scope.leave(depth)
    },
    text() {},
    comment: (text, offset) => isLost(`#comment${text}`) && lose('this comment', after('<!--', offset)),
    instruction: (text, offset) =>
      isLost(`#instruction${text}`) && lose('this processing instruction', after('<?', offset)),
  })
}

function findInStatements(statements: readonly SourceEntry[], lose: ReportLoss): void {
  const defaults: SourceEntry[] = []
  for (const statement of statements) {
    const { kind, field, value, offset, name } = statement
    if (kind !== 'value' || !field) continue
    const { transient, opposite, setFlag } = field.feature
    if (transient && !opposite) lose(`${field.label}, which is transient`, offset, name)
    else if (field.codec && !setFlag && value !== undefined && value === field.defaultValue) defaults.push(statement)
  }
  const [first] = defaults
  const more = defaults.length > 1 ? `, and ${defaults.length - 1} more such values` : ''
  if (first) lose(`this value of ${first.field!.label}, which is its default${more}`, first.offset, first.name, true)
}
