// The bodies of methods whose operations have formulas.

import { inherits } from '../model/ancestry.js'
import { erasureOf, isEObject, isMany } from '../model/queries.js'
import type { Class, Operation, Parameter } from '../model/types.js'
import { kindOf, PLAIN_TYPES } from '../model/value-kinds.js'
import type { Formula } from '../rules/formula.js'
import type { Scope } from './scope.js'
import { block, string } from './syntax.js'

const TYPEOF = new Set(['string', 'boolean', 'number', 'bigint'])

/** Names that hide nothing that a formula may need. One that it does not use starts with `_`, or TypeScript objects. */
export function parameterNamesOf({ parameters }: Operation, formula: Formula, scope: Scope): string[] {
  const names: string[] = []
  for (const [index, { name }] of parameters.entries())
    names.push(scope.inner(formula.usesParameters[index] ? name : `_${name}`, names))
  return names
}

function testOf(parameter: Parameter, value: string, scope: Scope): string | undefined {
  const type = erasureOf(parameter.type)
  if (isMany(parameter)) return `${scope.ocl()}.isKindOf(${value}, 'Collection')`
  if (type?.kind === 'class') return `${scope.ocl()}.isKindOf(${value}, ${scope.nameOf(type, 'value')})`
  const name = type && (type.kind === 'enum' ? 'string' : !type.custom && PLAIN_TYPES[kindOf(type)])
  return name && TYPEOF.has(name) ? `typeof ${value} === '${name}'` : undefined
}

/** Whether `a` takes only what `b` takes too, and so must be tried first. */
function isNarrower(a: Operation, b: Operation): boolean {
  return a.parameters.every((parameter, index) => {
    const [own, other] = [erasureOf(parameter.type), erasureOf(b.parameters[index]?.type)]
    if (own === other || !other || isEObject(other)) return true
    return other.kind === 'class'
      ? own?.kind === 'class' && inherits(own, other)
      : other.kind === 'dataType' && kindOf(other) === 'object'
  })
}

/** JavaScript has one method for all overloads, so it picks by the arguments: their number, then their types. */
export function dispatchOf(
  owner: Class,
  operations: readonly Operation[],
  scope: Scope,
  typeOf: (parameter: Parameter) => string,
): string[] {
  const values = scope.inner('values')
  const invoke = `return $.invoke(this, ${string(operations[0]!.key)}, ${values});`
  const rivalsOf = (one: Operation) =>
    operations.filter(({ parameters }) => parameters.length === one.parameters.length)
  const wider = (one: Operation) => rivalsOf(one).filter((other) => isNarrower(one, other)).length
  const ordered = operations.toSorted((a, b) => wider(b) - wider(a))
  const branches = ordered.map((operation) => {
    const { parameters } = operation
    const tests =
      rivalsOf(operation).length > 1
        ? parameters.map((one, at) => [`${values}[${at}]`, testOf(one, `${values}[${at}]`, scope)])
        : []
    const conditions = tests.flatMap(([value, test]) => (test ? `(${value} === undefined || ${test})` : []))
    const head = `if (${[`${values}.length === ${parameters.length}`, ...conditions].join(' && ')})`
    const formula = scope.rules!.formulaOf(owner, operation)
    if (!formula) return `${head} ${invoke}`
    const names = parameters.map((_, at) => `_${at}`)
    const declarations = parameters.flatMap((parameter, at) => {
      if (!formula.usesParameters[at]) return []
      names[at] = scope.inner(parameter.name, [values, ...names])
      return `const ${names[at]} = ${values}[${at}]${scope.isTyped ? ` as ${typeOf(parameter)}` : ''};`
    })
    return `${head} ${block([...declarations, ...formula.write({ names: scope, owner, self: 'this', parameters: names })])}`
  })
  return [...branches, invoke]
}
