// Flow analysis: what the enclosing conditions prove about values. That saves null checks, and shows where TypeScript
// has narrowed a type so far that it would reject a further test.

import type { ModelClass } from '../../model/types.js'
import { inherits } from '../../model/hierarchy.js'
import { childrenOf, type Expr, type Variable } from '../typecheck/tree.js'

/** What is known about an access path, such as `this.owner.name`. */
export type FlowFact =
  | { readonly path: string; readonly is: 'defined' | 'narrowed' }
  | { readonly path: string; readonly is: 'instance'; readonly of: ModelClass }
  | { readonly path: string; readonly is: 'not'; readonly value: unknown }

type NameOf = (variable: Variable) => string | undefined

export class FlowFacts {
  readonly #nameOf: NameOf
  readonly #known: readonly FlowFact[]

  constructor(nameOf: NameOf, known: readonly FlowFact[] = []) {
    this.#nameOf = nameOf
    this.#known = known
  }

  /** These facts, and what follows if the condition has this value. */
  given(condition: Expr, truth: boolean): FlowFacts {
    return this.and(...this.#from(condition, truth))
  }

  and(...more: FlowFact[]): FlowFacts {
    return more.length ? new FlowFacts(this.#nameOf, [...this.#known, ...more]) : this
  }

  isDefined(node: Expr): boolean {
    return this.#about(node).some(({ is }) => is === 'defined')
  }

  isInstance(node: Expr, wanted: ModelClass): boolean {
    return this.#about(node).some((fact) => fact.is === 'instance' && inherits(fact.of, wanted))
  }

  isNarrowed(node: Expr): boolean {
    return this.#about(node).some(({ is }) => is === 'narrowed')
  }

  isKnownNotToBe(node: Expr, test: (value: unknown) => boolean): boolean {
    return this.#about(node).some((fact) => fact.is === 'not' && test(fact.value))
  }

  #about(node: Expr): FlowFact[] {
    const path = this.#known.length ? this.#pathOf(node) : undefined
    return path ? this.#known.filter((fact) => fact.path === path) : []
  }

  #pathOf(node: Expr): string | undefined {
    const step = (source: Expr, name: string) => {
      const start = this.#pathOf(source)
      return start && `${start}.${JSON.stringify(name)}`
    }
    if (node.kind === 'variable') return this.#nameOf(node.variable)
    if (node.kind === 'convert' || node.kind === 'cast') return this.#pathOf(node.source)
    if (node.kind === 'property') return step(node.source, node.feature.key)
    if (node.kind === 'part') return step(node.source, node.name)
    return node.kind === 'call' && !node.arguments.length ? step(node.source, `${node.operation.key}()`) : undefined
  }

  #from(node: Expr, truth: boolean): FlowFact[] {
    const state = (subject: Expr, is: 'defined' | 'narrowed'): FlowFact[] => {
      const path = this.#pathOf(subject)
      return path ? [{ path, is }] : []
    }
    const isNull = (subject: Expr, is: boolean) => state(subject, is ? 'narrowed' : 'defined')
    switch (node.kind) {
      case 'not':
        return this.#from(node.source, !truth)
      case 'convert':
        return this.#from(node.source, truth)
      case 'logic':
        if ((node.name === 'and') === truth) return [...this.#from(node.left, truth), ...this.#from(node.right, truth)]
        return this.#narrowedWithin(node)
      case 'isInvalid':
        return node.orNull ? isNull(node.source, truth) : []
      case 'isKind': {
        const [path, { target }] = [this.#pathOf(node.source), node]
        const of = target.kind === 'object' && target.of
        if (!truth) return []
        return [
          ...state(node.source, 'defined'),
          ...state(node.source, 'narrowed'),
          ...(path && of ? [{ path, is: 'instance', of } as const] : []),
        ]
      }
      case 'equal': {
        const [subject, other] = node.left.kind === 'literal' ? [node.right, node.left] : [node.left, node.right]
        if (other.kind !== 'literal') return truth ? this.#narrowedWithin(node) : []
        if (other.value === undefined) return isNull(subject, truth)
        const path = this.#pathOf(subject)
        if (truth || !path) return [...state(subject, 'defined'), ...state(subject, 'narrowed')]
        return typeof other.value === 'boolean' ? state(subject, 'narrowed') : [{ path, is: 'not', value: other.value }]
      }
      case 'library': {
        const single = singleOf(node)
        return single ? isNull(single, (node.name === 'isEmpty') === truth) : []
      }
      default:
        return state(node, 'narrowed')
    }
  }

  #narrowedWithin(node: Expr): FlowFact[] {
    const path = this.#pathOf(node)
    return path ? [{ path, is: 'narrowed' }] : childrenOf(node).flatMap((child) => this.#narrowedWithin(child))
  }
}

/** The `x` of `x->isEmpty()` or `x->notEmpty()`, where that is a single value. */
export function singleOf({ name, operands: [source] }: Expr & { kind: 'library' }): Expr | undefined {
  while (source?.kind === 'convert') source = source.source
  const isTest = name === 'isEmpty' || name === 'notEmpty'
  return isTest && source?.kind === 'library' && source.name === 'oclAsSet' ? source.operands[0] : undefined
}
