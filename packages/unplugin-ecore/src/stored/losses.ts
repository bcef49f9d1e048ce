// What a document says that its objects do not, and that another format would therefore lack.

import { idOf, isXmiUri, objectsBelow, offsetOf, originalOf, parseXml, Scope, splitName } from '#runtime/stored'
import type { Original, Resource, Statement } from '#runtime/stored'
import { quote } from '../compiler/diagnostics/diagnostic.js'
import { groupBy } from '../compiler/model/queries.js'
import type { Fault } from '../imported/diagnostics.js'

type Lose = (what: string, offset: number, name?: string) => void

/** XMI's attributes that the objects hold, or that mean nothing in another format. */
const KEPT_OF_XMI = new Set(['id', 'idref', 'type', 'version'])

/** `format` is that of the output, and another than the document has. The faults of the load come on top of these. */
export function lossesOf(resource: Resource, format: string): Fault[] {
  const original = originalOf(resource)!
  const { source } = original
  const faults: Fault[] = []
  const lose: Lose = (what, offset, name) => {
    const problem = source.problem('unsupported', `${format.toUpperCase()} would lack ${what}`, offset, name)
    faults.push({ ...problem, code: 'lost', severity: 'error' })
  }
  const statements = [...original.readAgain().log.statements.values()].flat()
  if (original.format !== 'json') findInMarkup(original, statements, lose)
  faults.push(...findInStatements(original, statements, lose))
  for (const object of objectsBelow(resource.contents)) {
    const id = idOf(object)
    const hasNoPlace = format === 'xml' || (format === 'json' && object.$$class.facts.mapEntry)
    if (id !== undefined && hasNoPlace) lose(`the ID ${quote(id)}`, offsetOf(object))
  }
  return faults
}

function findInMarkup({ source }: Original, statements: readonly Statement[], lose: Lose): void {
  // Mixed content has its comments and instructions among its entries.
  const entries = groupBy(statements, ({ name, text }) =>
    name === '#comment' || name === '#instruction' ? name + text : '',
  )
  const isLost = (entry: string) => depth < skipsBelow && !entries.get(entry)?.pop()
  const scope = new Scope(() => {})
  const isOfXmi = (name: string) => name.includes(':') && isXmiUri(scope.uriOf(splitName(name)[0]))
  const after = (opening: string, offset: number) => source.text.lastIndexOf(opening, offset - 1) + 1
  let depth = 0
  /** Of the extension that is open. */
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

/** Gives a warning if the text states defaults. */
function findInStatements(original: Original, statements: readonly Statement[], lose: Lose): Fault[] {
  const values = statements.filter(({ says, field }) => says === 'value' && field)
  for (const { field, offset, name } of values)
    if (field!.feature.transient && !field!.feature.opposite) lose(`${field!.label}, which is transient`, offset, name)
  const defaults = values.filter(
    ({ field, value }) =>
      field!.codec && !field!.feature.setFlag && value !== undefined && value === field!.defaultValue,
  )
  if (!defaults.length) return []
  const [{ field, offset, name }] = defaults as [(typeof defaults)[number]]
  const more = defaults.length > 1 ? `, as are ${defaults.length - 1} more` : ''
  const message = `This value of ${field!.label} is its default, and so is left out${more}`
  return [
    { ...original.source.problem('unsupported', message, offset, name), code: 'default-left-out', severity: 'warning' },
  ]
}
