// Finds OCL in the documentation of classes and operations, and in the table of dialects.

import { findDetail, GEN_MODEL, isComputed } from '../../model/queries.js'
import type { AnnotationDetail, ModelClass, ModelOperation, Named } from '../../model/types.js'
import { attempt, OclError } from '../error.js'
import { membersOf, originalNameOf } from '../metamodel.js'
import { parse } from '../parse/parser.js'
import { objectOf } from '../types.js'
import { isInvariant, locationInDetail, type FormulaSource, type OclText } from './annotations.js'

const documentationOf = (part: Named) => findDetail(part, GEN_MODEL, 'documentation')

function within({ at, value }: AnnotationDetail, start: number, end = value.length, isOneOfSeveral = false): OclText {
  const locationOf = (offset: number) => locationInDetail(at, offset)
  return { informal: true, start, parse: () => parse(value.slice(0, end), start, isOneOfSeveral), locationOf }
}

function supplied({ at }: Named, text: string): OclText {
  return { informal: true, start: 0, parse: () => parse(text), locationOf: () => at }
}

/** UML's form: a line that starts with `result =`, which may be followed by a paragraph. */
function resultOf(operation: Named): OclText | undefined {
  const detail = documentationOf(operation)
  const match = detail && /^(result\s*=\s*)([^]*?)(?=^<p>|$(?![^]))/m.exec(detail.value)
  return match ? within(detail, match.index + match[1]!.length, match.index + match[0].length) : undefined
}

/** UML's form: the longest run of final lines that parses as OCL. */
function invariantOf(operation: Named): OclText | undefined {
  const detail = documentationOf(operation)
  return [...(detail?.value.matchAll(/\n(?=\s*\S)/g) ?? [])]
    .map(({ index }) => within(detail!, index + 1))
    .find((text) => !(attempt(text.parse) instanceof OclError))
}

function inOperations(owner: ModelClass): FormulaSource[] {
  const members = membersOf(objectOf(owner))
  const own = owner.operations.flatMap((operation): FormulaSource[] => {
    if (isInvariant(operation)) {
      const text = invariantOf(operation)
      return text ? [{ role: 'invariant', owner, name: operation.name, text }] : []
    }
    const text = resultOf(operation)
    return text ? withFeature(operation, text) : []
  })
  // Eclipse UML2 moves an operation that overrides another into an annotation.
  const duplicates = owner.annotations
    .filter(({ source }) => source === 'duplicates')
    .flatMap(({ contents }) => contents)
  const overriding = duplicates.flatMap((duplicate): FormulaSource[] => {
    const { parameterNames } = duplicate
    const operation = members.operations
      .get(duplicate.name)
      ?.find((one) => one.parameters.length === parameterNames.length)
    const text = operation && !isInvariant(operation) && resultOf(duplicate)
    return text ? [{ role: 'body', owner, member: operation, text, parameterNames }] : []
  })
  return [...own, ...overriding]

  /** The formula of a derived feature stands on an operation that is named after it. */
  function withFeature(operation: ModelOperation, text: OclText): FormulaSource[] {
    const [feature] = members.features.get(originalNameOf(operation) ?? operation.name) ?? []
    const body: FormulaSource = { role: 'body', owner, member: operation, text }
    return feature && isComputed(feature) && !operation.parameters.length
      ? [body, { ...body, member: feature, through: operation }]
      : [body]
  }
}

function afterProse({ value }: AnnotationDetail): number {
  const end = value.lastIndexOf('</p>')
  return end < 0 ? value.length : end + '</p>'.length
}

/**
 * SysML's form: after the prose, a class has `feature = …` lines among its invariants, and an operation has its body.
 */
function inClass(owner: ModelClass): FormulaSource[] {
  const detail = documentationOf(owner)
  const lines = detail
    ? [...detail.value.matchAll(/^(\w+)\s*=\s*/gm)].filter(({ index }) => index >= afterProse(detail))
    : []
  const derivations = owner.features.filter(isComputed).flatMap((member) =>
    lines
      .filter((line) => line[1] === member.name)
      .map((line) => within(detail!, line.index + line[0].length, undefined, true))
      .map((text): FormulaSource => ({ role: 'body', owner, member, text })),
  )
  const bodies = owner.operations.flatMap((member): FormulaSource | [] => {
    const own = documentationOf(member)
    const rest = own?.value.slice(afterProse(own)) ?? ''
    if (/^\s*(No OCL\.?|TBD)?\s*$/i.test(rest)) return []
    const text = within(own!, afterProse(own!) + /^\s*(body:\s*)?/.exec(rest)![0].length)
    return { role: 'body', owner, member, text }
  })
  return [...derivations, ...bodies]
}

/** Formulas from the table of dialects come first, and so take precedence. */
export function documentedIn(owner: ModelClass): FormulaSource[] {
  const { documentation, formulas = {} } = owner.package.dialect
  const members = membersOf(objectOf(owner))
  const fromTable = Object.entries(formulas).flatMap(([label, text]): FormulaSource[] => {
    if (!label.startsWith(`${owner.name}.`)) return []
    const name = label.slice(owner.name.length + 1)
    const [member] =
      (name.endsWith('()') ? members.operations.get(name.slice(0, -2)) : members.features.get(name)) ?? []
    if (!member) return []
    const written = { owner, text: supplied(member.owner === owner ? member : owner, text) }
    return member.kind === 'operation' && isInvariant(member)
      ? [{ role: 'invariant', name: member.name, ...written }]
      : [{ role: 'body', member, ...written }]
  })
  return [
    ...fromTable,
    ...(documentation === 'uml' ? inOperations(owner) : documentation === 'sysml' ? inClass(owner) : []),
  ]
}
