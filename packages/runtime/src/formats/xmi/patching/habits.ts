// XMI can say one thing in many ways. What is new in a document is said the way its old text says such things.

import type { EObject } from '../../../core/eobject.js'
import { layoutOf, type Field } from '../../../documents/class-layout.js'
import type { Reading } from '../../../documents/original.js'
import type { Statement } from '../../../documents/reading.js'
import type { Trees } from '../../xml/patching/document-draft.js'
import { attributesOf, type Element } from '../../xml/patching/tree.js'
import { roleOf } from './roles.js'

/** What a statement gives. A feature may be written differently for each. */
export type Kind = 'data' | 'child' | 'near' | 'far'

export interface Example {
  readonly statement: Statement
  readonly element: Element
}

export function kindOf({ field, href }: Pick<Statement, 'field' | 'href'>): Kind {
  if (href === undefined) return field!.codec ? 'data' : 'child'
  return href.indexOf('#') > 0 ? 'far' : 'near'
}

export class Habits {
  private readonly trees: Trees
  private readonly base: Reading | undefined
  private readonly isMetamodel: boolean
  /** The first statement of each sort. The document is searched only once something new is written. */
  private firsts: Map<string, Statement> | undefined
  private typeSpace: 'xmi' | 'xsi' | undefined

  constructor(trees: Trees, base: Reading | undefined, isMetamodel: boolean) {
    this.trees = trees
    this.base = base
    this.isMetamodel = isMetamodel
  }

  exampleOf(field: Field, kind: Kind): Example | undefined {
    return this.first(`${kind} ${field.label}`)
  }

  /** Whether a reference within the file has a `#` before it, where it is an attribute. */
  get hasHashes(): boolean {
    const near = this.first('near attribute')
    return near ? near.statement.href!.startsWith('#') : this.first('far') ? this.hasFarAttributes : this.isMetamodel
  }

  /** Whether references to other documents are attributes. */
  get hasFarAttributes(): boolean {
    return !!this.first('far attribute') || (!this.first('far') && this.hasHashes)
  }

  /** Whether the class is given by `xmi:type` or by `xsi:type`. */
  get namespaceOfTypes(): 'xmi' | 'xsi' {
    return (this.typeSpace ??= this.findTypeSpace())
  }

  /** Whether children name their class even if it is the declared one, as in Capella's files. */
  namesDeclaredClass(field: Field): boolean {
    const { element } = this.first(`declared ${field.label}`) ?? this.first('declared') ?? {}
    return !!element && statesClass(element)
  }

  /** How the document spells this value already, such as `*` for -1. */
  spellingOf(field: Field, value: unknown): string | undefined {
    return isSpellable(value) ? this.first(`${field.label} = ${value}`)?.statement.text : undefined
  }

  namespacesOf(nsURI: string): string[] {
    return this.base?.original.namespacesOf(nsURI) ?? [nsURI]
  }

  private first(sort: string): Example | undefined {
    const statement = (this.firsts ??= this.findFirsts()).get(sort)
    return statement && { statement, element: this.trees.elementOf(statement, this.base!) }
  }

  private findFirsts(): Map<string, Statement> {
    const firsts = new Map<string, Statement>()
    const seen = new Map<Field, Set<unknown>>()
    for (const { statements } of this.base?.log.accounts.values() ?? [])
      for (const statement of statements) {
        if (statement.says !== 'value') continue
        let variants = seen.get(statement.field!)
        if (!variants) seen.set(statement.field!, (variants = new Set()))
        // Naming the sorts of every statement would take longer than reading the text.
        if (variants.size === variants.add(variantOf(statement)).size) continue
        for (const sort of sortsOf(statement)) if (!firsts.has(sort)) firsts.set(sort, statement)
      }
    return firsts
  }

  private findTypeSpace(): 'xmi' | 'xsi' {
    for (const element of this.base ? this.trees.of(this.base).elements.values() : [])
      for (const { name } of attributesOf(element)) {
        const role = roleOf(name, element.bindings)
        if (role === 'xmi:type' || role === 'xsi:type') return role === 'xmi:type' ? 'xmi' : 'xsi'
      }
    return 'xsi'
  }
}

export function statesClass(element: Element): boolean {
  return attributesOf(element).some(({ name }) => roleOf(name, element.bindings)?.endsWith(':type'))
}

/** Statements of one field that have this in common are of the same sorts. */
function variantOf(statement: Statement): unknown {
  const { name, value, text } = statement
  const kind = kindOf(statement)
  if (kind === 'child') return (value as EObject).$$class
  if (kind === 'data') return isSpellable(value) && text !== `${value}` ? value : value === undefined ? 'nil' : kind
  return name === undefined ? kind : kind === 'near' ? 'near attribute' : 'far attribute'
}

function sortsOf(statement: Statement): string[] {
  const { field, name, value } = statement
  const kind = kindOf(statement)
  if (kind === 'data' && value === undefined) return []
  const own = `${kind} ${field!.label}`
  if (kind === 'data')
    return isSpellable(value) && statement.text !== `${value}` ? [own, `${field!.label} = ${value}`] : [own]
  if (kind !== 'child') return name === undefined ? [own, kind] : [own, kind, `${kind} attribute`]
  return layoutOf((value as EObject).$$class).key === field!.target
    ? [own, 'declared', `declared ${field!.label}`]
    : [own]
}

/** Zero is left out, since as text it does not tell its sign. */
function isSpellable(value: unknown): boolean {
  return (typeof value === 'number' && value !== 0) || typeof value === 'boolean'
}
