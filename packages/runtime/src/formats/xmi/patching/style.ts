// XMI can write one value in many ways. New values follow the first example of their kind in the loaded text.

import { valuesOf } from '../../../core/access.js'
import { isClean } from '../../../core/marks.js'
import type { Field } from '../../../documents/class-layout.js'
import { entriesFor } from '../../../documents/saving/object-state.js'
import { isSpellable, type FeatureUse, type SourceEntry } from '../../../documents/source-index.js'
import type { DocumentSourceMap } from '../../../documents/source-map.js'
import { attributesOf, elementOfEntry, xmlTreeOf, type XmlElement } from '../../xml/patching/tree.js'
import { roleOf } from '../rules.js'

/** What an entry gives. A feature may be written differently for each. */
export type EntryValueKind = 'data' | 'child' | 'local' | 'external'

export interface StyleExample {
  readonly entry: SourceEntry
  readonly element: XmlElement
}

export function kindOf({ field, href }: Pick<SourceEntry, 'field' | 'href'>): EntryValueKind {
  if (href === undefined) return field!.codec ? 'data' : 'child'
  return href.indexOf('#') > 0 ? 'external' : 'local'
}

/** The uses that count as an example of a kind of value. */
const INCLUDED_USES: Partial<Record<FeatureUse, FeatureUse[]>> = {
  child: ['child', 'declared'],
  local: ['local', 'localAttribute'],
  external: ['external', 'externalAttribute'],
}

export class InferredStyle {
  private readonly base: DocumentSourceMap | undefined
  private readonly isMetamodel: boolean
  private readonly examples = new Map<string, StyleExample | undefined>()
  private readonly spellings = new Map<string, string | undefined>()
  private typeSpace: 'xmi' | 'xsi' | undefined

  constructor(base: DocumentSourceMap | undefined, isMetamodel: boolean) {
    this.base = base
    this.isMetamodel = isMetamodel
  }

  exampleOf(field: Field, kind: EntryValueKind): StyleExample | undefined {
    return this.first(kind, field.label)
  }

  /** Whether a reference within the file has a `#` before it, where it is an attribute. */
  get hasHashes(): boolean {
    const local = this.first('localAttribute')
    return local
      ? local.entry.href!.startsWith('#')
      : this.first('external')
        ? this.hasExternalAttributes
        : this.isMetamodel
  }

  /** Whether references to other documents are attributes. */
  get hasExternalAttributes(): boolean {
    return !!this.first('externalAttribute') || (!this.first('external') && this.hasHashes)
  }

  /** Whether the class is given by `xmi:type` or by `xsi:type`. */
  get namespaceOfTypes(): 'xmi' | 'xsi' {
    return (this.typeSpace ??= this.findTypeSpace())
  }

  /** Whether children name their class even if it is the declared one, as in Capella's files. */
  namesDeclaredClass(field: Field): boolean {
    const { element } = this.first('declared', field.label) ?? this.first('declared') ?? {}
    return !!element && statesClass(element)
  }

  /** How the document spells this value already, such as `*` for -1. */
  spellingOf(field: Field, value: unknown): string | undefined {
    if (!isSpellable(value)) return undefined
    const key = `${field.label} = ${value}`
    if (!this.spellings.has(key)) this.spellings.set(key, this.findSpelling(field, value))
    return this.spellings.get(key)
  }

  namespacesOf(nsURI: string): string[] {
    return this.base?.original.namespacesOf(nsURI) ?? [nsURI]
  }

  /** The first entry with a use: of the field with this label, or of any. Only the object that has it is parsed. */
  private first(use: FeatureUse, label?: string): StyleExample | undefined {
    const { base, examples } = this
    const key = `${use} ${label}`
    if (!base || examples.has(key)) return examples.get(key)
    const uses = INCLUDED_USES[use] ?? [use]
    const node = base.index.firstWith(uses, label)
    const isExample = (entry: SourceEntry) =>
      entry.kind === 'value' &&
      entry.value != null &&
      entry.field!.label === (label ?? entry.field!.label) &&
      uses.includes(useOf(entry, base))
    const entry = node === undefined ? undefined : base.recordOf(node).entries.find(isExample)
    return examples.set(key, entry && { entry, element: elementOfEntry(entry, base) }).get(key)
  }

  /** A clean object is parsed only if it has the value. */
  private findSpelling({ label, name }: Field, value: unknown): string | undefined {
    const { base } = this
    if (base?.index.firstWith(['respelled'], label) === undefined) return undefined
    for (const [node, object] of base.index.objects.entries()) {
      const field = base.index.layouts[node]!.fields.get(name)
      if (field?.label !== label || (isClean(object) && !valuesOf(object, field.feature).includes(value))) continue
      const found = entriesFor(base.recordOf(node).entries, field).find(
        (entry) => entry.value === value && entry.text !== `${value}`,
      )
      if (found) return found.text
    }
    return undefined
  }

  private findTypeSpace(): 'xmi' | 'xsi' {
    const tree = this.base && xmlTreeOf(this.base)
    for (const element of tree?.text.includes(':type') ? tree.walk() : [])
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

function useOf(entry: SourceEntry, sourceMap: DocumentSourceMap): FeatureUse {
  const kind = kindOf(entry)
  if (kind === 'local' || kind === 'external') return entry.name === undefined ? kind : `${kind}Attribute`
  const layout = kind === 'child' ? sourceMap.index.layouts[sourceMap.nodeAt(entry.offset)!] : undefined
  return layout?.key === entry.field!.target ? 'declared' : kind
}
