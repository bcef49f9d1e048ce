// XMI can say one thing in many ways. What is new in a document is said the way its old text says such things.

import type { EObject } from '../../../core/eobject.js'
import { layoutOf, type Field } from '../../../documents/class-layout.js'
import type { DocumentSourceMap } from '../../../documents/original.js'
import type { SourceEntry } from '../../../documents/source-entries.js'
import type { XmlTrees } from '../../xml/patching/document-draft.js'
import { attributesOf, type XmlElement } from '../../xml/patching/tree.js'
import { roleOf } from '../rules.js'

/** What a statement gives. A feature may be written differently for each. */
export type ValueKind = 'data' | 'child' | 'local' | 'external'

export interface StyleExample {
  readonly entry: SourceEntry
  readonly element: XmlElement
}

export function kindOf({ field, href }: Pick<SourceEntry, 'field' | 'href'>): ValueKind {
  if (href === undefined) return field!.codec ? 'data' : 'child'
  return href.indexOf('#') > 0 ? 'external' : 'local'
}

export class InferredStyle {
  private readonly trees: XmlTrees
  private readonly base: DocumentSourceMap | undefined
  private readonly isMetamodel: boolean
  /** The first statement of each sort. The document is searched only once something new is written. */
  private firsts: Map<string, SourceEntry> | undefined
  private typeSpace: 'xmi' | 'xsi' | undefined

  constructor(trees: XmlTrees, base: DocumentSourceMap | undefined, isMetamodel: boolean) {
    this.trees = trees
    this.base = base
    this.isMetamodel = isMetamodel
  }

  exampleOf(field: Field, kind: ValueKind): StyleExample | undefined {
    return this.first(`${kind} ${field.label}`)
  }

  /** Whether a reference within the file has a `#` before it, where it is an attribute. */
  get hasHashes(): boolean {
    const local = this.first('local attribute')
    return local
      ? local.entry.href!.startsWith('#')
      : this.first('external')
        ? this.hasExternalAttributes
        : this.isMetamodel
  }

  /** Whether references to other documents are attributes. */
  get hasExternalAttributes(): boolean {
    return !!this.first('external attribute') || (!this.first('external') && this.hasHashes)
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
    return isSpellable(value) ? this.first(`${field.label} = ${value}`)?.entry.text : undefined
  }

  namespacesOf(nsURI: string): string[] {
    return this.base?.original.namespacesOf(nsURI) ?? [nsURI]
  }

  private first(sort: string): StyleExample | undefined {
    const entry = (this.firsts ??= this.findFirsts()).get(sort)
    return entry && { entry, element: this.trees.elementOf(entry, this.base!) }
  }

  private findFirsts(): Map<string, SourceEntry> {
    const firsts = new Map<string, SourceEntry>()
    const seen = new Map<Field, Set<unknown>>()
    for (const { entries } of this.base?.log.records.values() ?? [])
      for (const entry of entries) {
        if (entry.kind !== 'value') continue
        let variants = seen.get(entry.field!)
        if (!variants) seen.set(entry.field!, (variants = new Set()))
        // Naming the sorts of every statement would take longer than reading the text.
        if (variants.size === variants.add(variantOf(entry)).size) continue
        for (const sort of sortsOf(entry)) if (!firsts.has(sort)) firsts.set(sort, entry)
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

export function statesClass(element: XmlElement): boolean {
  return attributesOf(element).some(({ name }) => roleOf(name, element.bindings)?.endsWith(':type'))
}

/** Statements of one field that have this in common are of the same sorts. */
function variantOf(entry: SourceEntry): unknown {
  const { name, value, text } = entry
  const kind = kindOf(entry)
  if (kind === 'child') return (value as EObject).$$class
  if (kind === 'data') return isSpellable(value) && text !== `${value}` ? value : value === undefined ? 'nil' : kind
  return name === undefined ? kind : kind === 'local' ? 'local attribute' : 'external attribute'
}

function sortsOf(entry: SourceEntry): string[] {
  const { field, name, value } = entry
  const kind = kindOf(entry)
  if (kind === 'data' && value === undefined) return []
  const own = `${kind} ${field!.label}`
  if (kind === 'data')
    return isSpellable(value) && entry.text !== `${value}` ? [own, `${field!.label} = ${value}`] : [own]
  if (kind !== 'child') return name === undefined ? [own, kind] : [own, kind, `${kind} attribute`]
  return layoutOf((value as EObject).$$class).key === field!.target
    ? [own, 'declared', `declared ${field!.label}`]
    : [own]
}

/** Zero is left out, since as text it does not tell its sign. */
function isSpellable(value: unknown): boolean {
  return (typeof value === 'number' && value !== 0) || typeof value === 'boolean'
}
