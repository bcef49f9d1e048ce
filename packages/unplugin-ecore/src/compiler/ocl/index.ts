// find → parse → typecheck compile the formulas of a file. `emit` runs later, when a formula's `write` is called.

import { append } from '../collections.js'
import * as rules from '../diagnostics/catalogue/rules.js'
import type { Reporter } from '../diagnostics/diagnostic.js'
import type { CompiledInvariant, Formula, Formulas } from '../model/formulas.js'
import { classifiersOf, isComputed, labelOf } from '../model/queries.js'
import type { ClassMember, ModelClass, ModelFile } from '../model/types.js'
import { attempt, OclError } from './error.js'
import { writeBody } from './emit/expressions.js'
import { annotatedIn, type FormulaSource, type OclText } from './find/annotations.js'
import { documentedIn } from './find/documentation.js'
import { implicitMember, type Ast } from './parse/ast.js'
import { invalidBody, typeBody, typeInvariant, typeMessage, type FormulaContext } from './typecheck/bodies.js'
import { TypeNames } from './typecheck/context.js'
import { mentions, nodesOf, type FormulaBody } from './typecheck/tree.js'

export function compileFormulas(file: ModelFile, report: Reporter): Formulas {
  const bodies = new Map<ClassMember, Formula[]>()
  const defined = new Set<ClassMember>()
  const invariants = new Map<ModelClass, CompiledInvariant[]>()
  const names = new TypeNames(file)
  /** The formulas of documentation that do not compile, by their label. */
  const leftOut = new Map<string, { text: OclText; error: OclError }>()

  for (const classifier of classifiersOf(file)) {
    const documented = classifier.kind === 'class' ? documentedIn(classifier) : []
    for (const written of [...annotatedIn(classifier, report), ...documented])
      if (written.role === 'invariant') addInvariant(written)
      else addBody(written)
  }
  reportLeftOut()
  return { bodies, defined, invariants }

  function reportLeftOut(): void {
    const [first] = leftOut
    if (!first) return
    const [label, { text, error }] = first
    report(text.locationOf(error.offset), rules.leftOutFormulas(leftOut.size, label, error.message))
  }

  function bodyOf(member: ClassMember, owner: ModelClass): Formula | undefined {
    return bodies.get(member)?.find((formula) => formula.owner === owner)
  }

  function addBody({ owner, member, text, parameterNames, through }: FormulaSource & { role: 'body' }): void {
    if (bodyOf(member, owner) || (through && !bodyOf(through, owner))) return
    defined.add(member)
    const reason = whyNoFormula(member)
    if (reason)
      return text.informal
        ? undefined
        : report(text.locationOf(text.start), rules.ignoredFormula(labelOf(member), reason))
    const label = `${owner.name}.${member.name}`
    const own = through ? { ...text, parse: () => implicitMember(through.name, text.start, []) } : text
    const formula = compile(label, owner, own, (syntax, outer) => typeBody(syntax, member, outer, parameterNames))
    // If the OCL does not compile, a stored feature stays stored. Any other member throws, rather than run an inherited
    // formula that this one was meant to override.
    const mustRefuse = !text.informal && (member.kind === 'operation' || isComputed(member))
    const cause = `its OCL does not compile. Give it a body with implement(${owner.name}, { … }) or in a subclass.`
    if (formula) append(bodies, member, formula)
    else if (mustRefuse)
      append(bodies, member, { ...formulaOf(invalidBody(cause, member, owner), owner, text), isFaulty: true })
  }

  function addInvariant({ owner, name, text, message: words }: FormulaSource & { role: 'invariant' }): void {
    if (text.informal && invariants.get(owner)?.some((one) => one.name === name)) return
    const test = compile(`${owner.name}.${name}`, owner, text, typeInvariant)
    const message = words && compile(`${owner.name}.${name}$message`, owner, words, typeMessage)
    if (test) append(invariants, owner, { name, test, message })
  }

  function compile(
    label: string,
    owner: ModelClass,
    text: OclText,
    type: (syntax: Ast, outer: FormulaContext) => FormulaBody,
  ): Formula | undefined {
    const warnings = new Map<number, OclError>()
    const warn = (error: OclError) => {
      if (text.informal) throw error
      warnings.set(error.offset, error)
    }
    const body = attempt(() => type(text.parse(), { owner, names, informal: text.informal, warn }))
    if (!(body instanceof OclError)) {
      for (const { offset, message } of warnings.values())
        report(text.locationOf(offset), rules.mistypedOcl(label, message))
      leftOut.delete(label)
      return formulaOf(body, owner, text)
    }
    if (text.informal) leftOut.set(label, { text, error: body })
    else report(text.locationOf(body.offset), rules.faultyOcl(label, body.message, body.hint))
    return undefined
  }
}

/** Why the member cannot have a formula. Undefined if it can. */
function whyNoFormula(member: ClassMember): string | undefined {
  if (member.kind === 'operation') return member.type ? undefined : 'it has no type'
  if (isComputed(member)) return undefined
  return member.containment ? 'it is a containment' : member.opposite && 'it has an opposite that is stored'
}

function formulaOf(body: FormulaBody, owner: ModelClass, text: OclText): Formula {
  const uses = new Set<ClassMember>()
  for (const node of nodesOf(body.tree))
    if (node.kind === 'property' || node.kind === 'call') uses.add(node.kind === 'call' ? node.operation : node.feature)
  return {
    at: text.locationOf(text.start),
    owner,
    informal: text.informal,
    isFaulty: false,
    uses,
    usesSelf: mentions(body.tree, body.self),
    usesParameters: body.parameters.map((parameter) => mentions(body.tree, parameter)),
    write: (enclosing) => writeBody(body, enclosing),
  }
}
