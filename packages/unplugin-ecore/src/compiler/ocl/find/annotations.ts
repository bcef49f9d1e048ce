import { uncheckedInvariant } from '../../diagnostics/catalogue/rules.js'
import { offsetOf, type Reporter, type SourceLocation } from '../../diagnostics/diagnostic.js'
import { oclDetailsOf } from '../../model/annotations.js'
import type { AnnotationDetail, Classifier, ClassMember, ModelClass, ModelOperation } from '../../model/types.js'
import type { Ast } from '../parse/ast.js'
import { parse } from '../parse/parser.js'

/** The text of one expression, wherever it stands. */
export interface OclText {
  /** The text comes from a specification's prose or the table of dialects, not from an OCL annotation. */
  readonly informal: boolean
  readonly start: number
  /** The text itself, if it comes from an annotation. */
  readonly source?: string
  parse(): Ast
  locationOf(offset: number): SourceLocation
}

export type FormulaSource = { readonly owner: ModelClass; readonly text: OclText } & (
  | {
      readonly role: 'body'
      readonly member: ClassMember
      /** The names that the text uses, if they differ from the member's parameters. */
      readonly parameterNames?: readonly string[]
      /** The operation that has this text as its body. The member calls that. */
      readonly through?: ModelOperation
    }
  | { readonly role: 'invariant'; readonly name: string; readonly message?: OclText | undefined }
)

function textOf({ at, value }: AnnotationDetail): OclText {
  const start = value.length - value.trimStart().length
  const locationOf = (offset: number) => locationInDetail(at, offset)
  return { informal: false, start, source: value, parse: () => parse(value), locationOf }
}

const IN_ATTRIBUTE = /value\s*=\s*["']/y
const IN_CHILD = /<(?:[^>"'/]|"[^"]*"|'[^']*')*>[^]*?<value\b[^>]*>/y
const ENTITY = /&(#?)(\w+);/y

/** Where the value of a detail starts in the file: in an attribute, or else in a child element. */
function startOfValue(detail: SourceLocation): number | undefined {
  const offset = offsetOf({ ...detail, attribute: 'value' })
  const opening = offset === detail.offset ? IN_CHILD : IN_ATTRIBUTE
  opening.lastIndex = offset
  return opening.test(detail.source.text) ? opening.lastIndex : undefined
}

/** Maps an index in a detail's value to its location in the file, allowing for entities and CDATA sections. */
export function locationInDetail(detail: SourceLocation, index: number): SourceLocation {
  const { source } = detail
  let offset = startOfValue(detail)
  if (offset === undefined) return detail
  for (let left = index, isRaw = false; ;) {
    const mark: string = isRaw ? ']]>' : '<![CDATA['
    if (source.text.startsWith(mark, offset)) [offset, isRaw] = [offset + mark.length, !isRaw]
    else if (left <= 0) return { source, offset }
    else {
      ENTITY.lastIndex = offset
      const entity: RegExpExecArray | null = isRaw ? null : ENTITY.exec(source.text)
      offset += entity?.[0].length ?? 1
      left -= entity?.[1] && Number(`0${entity[2]}`) > 0xffff ? 2 : 1
    }
  }
}

const FEATURE_KEYS = ['derivation', 'derive', 'initial', 'init']

/** Whether the operation has EMF's signature for an invariant: a diagnostic chain and a context map. */
export function isInvariant({ parameters }: ModelOperation): boolean {
  const [first] = parameters
  return (
    parameters.length === 2 && (first!.type?.classifier?.name === 'EDiagnosticChain' || first!.name === 'diagnostics')
  )
}

function detailFor(details: readonly AnnotationDetail[], keys: readonly string[]): AnnotationDetail | undefined {
  return keys.flatMap((key) => details.filter((detail) => detail.key === key && detail.value.trim()))[0]
}

export function annotatedIn(owner: Classifier, report: Reporter): FormulaSource[] {
  const details = oclDetailsOf(owner)
  const invariants = details.filter(
    ({ key, value }) => !key.endsWith('$message') && key !== 'documentation' && value.trim(),
  )
  if (owner.kind !== 'class') {
    for (const { at, key } of invariants) report(at, uncheckedInvariant(owner.name, key))
    return []
  }
  const invariant = (name: string, detail: AnnotationDetail): FormulaSource => {
    const message = detailFor(details, [`${name}$message`])
    return { role: 'invariant', owner, name, text: textOf(detail), message: message && textOf(message) }
  }
  return [
    ...invariants.map((detail) => invariant(detail.key, detail)),
    ...[...owner.features, ...owner.operations].flatMap((member): FormulaSource | [] => {
      const isRule = member.kind === 'operation' && isInvariant(member)
      const keys = member.kind !== 'operation' ? FEATURE_KEYS : isRule ? ['body', 'invariant'] : ['body']
      const detail = detailFor(oclDetailsOf(member), keys)
      if (!detail) return []
      return isRule ? invariant(member.name, detail) : { role: 'body', owner, member, text: textOf(detail) }
    }),
  ]
}
