// find → parse → type make the formulas of a file. Each of them writes itself with `emit`, if it is asked to.

import * as rules from '../diagnostics/catalogue/rules.js'
import type { Report } from '../diagnostics/diagnostic.js'
import type { Formula, Formulas, Invariant } from '../model/formulas.js'
import { classifiersOf, isComputed, labelOf } from '../model/queries.js'
import type { Class, Member, ModelFile } from '../model/types.js'
import { writeBody, type Body } from './emit/functions.js'
import { attempt, Fault } from './error.js'
import { annotatedIn } from './find/annotations.js'
import { documentedIn } from './find/documentation.js'
import type { Text, Written } from './find/sources.js'
import type { Syntax } from './parse/ast.js'
import { invalidBody, typeBody, typeInvariant, typeMessage, type Surroundings } from './typecheck/bodies.js'
import { TypeNames } from './typecheck/context.js'
import { contains, mentions } from './typecheck/tree.js'

export function compileFormulas(file: ModelFile, report: Report): Formulas {
  const compiler = new FormulaCompiler(file, report)
  for (const classifier of classifiersOf(file)) {
    for (const written of annotatedIn(classifier, report)) compiler.add(written)
    if (classifier.kind === 'class') for (const written of documentedIn(classifier)) compiler.add(written)
  }
  compiler.reportLeftOut()
  return { bodies: compiler.bodies, defined: compiler.defined, invariants: compiler.invariants }
}

/** Why a member cannot read as a formula, if it cannot. */
function obstacleOf(member: Member): string | undefined {
  if (member.kind === 'operation') return member.type ? undefined : 'it has no type'
  if (isComputed(member)) return undefined
  return member.containment ? 'it is a containment' : member.opposite && 'it has an opposite that is stored'
}

class FormulaCompiler {
  readonly bodies = new Map<Member, Formula[]>()
  readonly defined = new Set<Member>()
  readonly invariants = new Map<Class, Invariant[]>()
  readonly #names: TypeNames
  readonly #report: Report
  /** The formulas of documentation that do not compile, by their label. */
  readonly #leftOut = new Map<string, { text: Text; fault: Fault }>()

  constructor(file: ModelFile, report: Report) {
    this.#names = new TypeNames(file)
    this.#report = report
  }

  add(written: Written): void {
    if (written.role === 'invariant') this.#addInvariant(written)
    else this.#addBody(written)
  }

  reportLeftOut(): void {
    const [first] = this.#leftOut
    if (!first) return
    const [label, { text, fault }] = first
    this.#report(text.placeOf(fault.offset), rules.leftOutFormulas(this.#leftOut.size, label, fault.message))
  }

  #bodyOf(member: Member, owner: Class): Formula | undefined {
    return this.bodies.get(member)?.find((formula) => formula.owner === owner)
  }

  #addBody({ owner, member, text, parameterNames, through }: Written & { role: 'body' }): void {
    if (this.#bodyOf(member, owner) || (through && !this.#bodyOf(through, owner))) return
    this.defined.add(member)
    const obstacle = obstacleOf(member)
    if (obstacle)
      return text.informal
        ? undefined
        : this.#report(text.placeOf(text.start), rules.ignoredFormula(labelOf(member), obstacle))
    const label = `${owner.name}.${member.name}`
    const call: Syntax = {
      kind: 'member',
      offset: text.start,
      name: through?.name ?? '',
      source: undefined,
      arrow: false,
      safe: false,
      arguments: [],
      variables: [],
    }
    const formula = this.#compile(label, owner, through ? { ...text, parse: () => call } : text, (syntax, around) => ({
      ...typeBody(syntax, member, around, parameterNames),
      member: { typed: member, label },
    }))
    // A stored feature stays as it is. Any other member would fall back on a formula that this one is meant to override.
    const mustRefuse = !text.informal && (member.kind === 'operation' || isComputed(member))
    const cause = `its OCL does not compile. Give it a body with implement(${owner.name}, { … }) or in a subclass.`
    const body =
      formula ??
      (mustRefuse && {
        ...formulaOf({ ...invalidBody(cause, member, owner), member: { typed: member, label } }, owner, text),
        isFaulty: true,
      })
    if (body) this.bodies.set(member, [...(this.bodies.get(member) ?? []), body])
  }

  #addInvariant({ owner, name, text, message: words }: Written & { role: 'invariant' }): void {
    const known = this.invariants.get(owner) ?? []
    if (text.informal && known.some((one) => one.name === name)) return
    const test = this.#compile(`${owner.name}.${name}`, owner, text, typeInvariant)
    const message = words && this.#compile(`${owner.name}.${name}$message`, owner, words, typeMessage)
    if (test) this.invariants.set(owner, [...known, { name, test, message }])
  }

  #compile(
    label: string,
    owner: Class,
    text: Text,
    type: (syntax: Syntax, around: Surroundings) => Body,
  ): Formula | undefined {
    const doubts = new Map<number, Fault>()
    const warn = (fault: Fault) => {
      if (text.informal) throw fault
      doubts.set(fault.offset, fault)
    }
    const body = attempt(() => type(text.parse(), { owner, names: this.#names, informal: text.informal, warn }))
    if (!(body instanceof Fault)) {
      for (const { offset, message } of doubts.values())
        this.#report(text.placeOf(offset), rules.mistypedOcl(label, message))
      this.#leftOut.delete(label)
      return formulaOf(body, owner, text)
    }
    if (text.informal) this.#leftOut.set(label, { text, fault: body })
    else this.#report(text.placeOf(body.offset), rules.faultyOcl(label, body.message, body.hint))
    return undefined
  }
}

function formulaOf(body: Body, owner: Class, text: Text): Formula {
  const uses = new Set<Member>()
  contains(body.tree, (node) => {
    if (node.kind === 'property' || node.kind === 'call') uses.add(node.kind === 'call' ? node.operation : node.feature)
    return false
  })
  return {
    at: text.placeOf(text.start),
    owner,
    informal: text.informal,
    isFaulty: false,
    uses,
    usesSelf: mentions(body.tree, body.self),
    usesParameters: body.parameters.map((parameter) => mentions(body.tree, parameter)),
    write: (place) => writeBody(body, place),
  }
}
