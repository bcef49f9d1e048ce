import { quote } from '../../../common/errors.js'
import { isDeclaration, XSI_URI, type Attribute } from '../../../common/xml/namespaces.js'
import type { ClassLayout } from '../../../documents/class-layout.js'
import type { Builder } from '../../../documents/loading/builder.js'
import { hasSimpleType, packageAt } from '../../../feature-maps/names.js'
import type { ExpandedName, Vocabulary } from './vocabulary.js'

const SCHEMA_URI = 'http://www.w3.org/2001/XMLSchema'

/** A start tag, with the attributes of XML itself set apart from those that may be features. */
export interface SchemaTag {
  readonly spelling: string
  readonly offset: number
  readonly attributes: readonly Attribute[]
  readonly type: Attribute | undefined
  readonly nil: Attribute | undefined
}

/** Reads what start tags say of namespaces and types, and collects that for the document root. */
export class SchemaTagReader {
  /** The root element's prefixes, and each later one that is still free, since plain text may use it. */
  readonly prefixes = new Map<string, string>()
  readonly locations = new Map<string, string>()
  private readonly builder: Builder
  private readonly vocabulary: Vocabulary

  constructor(builder: Builder, vocabulary: Vocabulary) {
    this.builder = builder
    this.vocabulary = vocabulary
  }

  read(spelling: string, all: readonly Attribute[], offset: number, depth: number): SchemaTag {
    let isPlain = true
    for (const { name, value } of all)
      if (isDeclaration(name)) {
        const [prefix, namespace] = [name.slice(6), this.vocabulary.declare(name.slice(6), value, depth, offset)]
        if (namespace && (prefix || !depth) && !this.prefixes.has(prefix)) this.prefixes.set(prefix, namespace)
        isPlain = false
      } else if (name.includes(':')) isPlain = false
    if (isPlain) return { spelling, offset, attributes: all, type: undefined, nil: undefined }

    const attributes: Attribute[] = []
    let [type, nil]: (Attribute | undefined)[] = []
    for (const attribute of all) {
      if (isDeclaration(attribute.name)) continue
      const name = this.vocabulary.attributeNamed(attribute.name)
      const local = name?.namespace === XSI_URI ? name.local : undefined
      if (local === 'type') type = attribute
      else if (local === 'nil') nil = /^\s*(true|1)\s*$/.test(attribute.value) ? attribute : undefined
      else if (local === 'noNamespaceSchemaLocation') this.locate(['', attribute.value.trim()])
      else if (local === 'schemaLocation') this.locate(attribute.value.match(/\S+/g) ?? [])
      else attributes.push(attribute)
    }
    return { spelling, offset, attributes, type, nil }
  }

  /** The class that `xsi:type` names. A type that is no class is reported, unless `simple` gives a substitute. */
  typeOf(
    { value, name: attribute }: Attribute,
    offset: number,
    simple: (isKnown: boolean) => ClassLayout | undefined,
  ): ClassLayout | undefined {
    const name = this.vocabulary.elementNamed(value.trim())
    if (!name)
      return this.builder.report(
        'unknown-package',
        `The prefix of ${quote(value)} is not declared, so it names no type`,
        offset,
        attribute,
      )
    const layout = name.local && this.vocabulary.typeNamed(name.namespace, name.local)
    if (layout) return layout
    const found = packageAt(this.builder.registry, name.namespace)
    const isSimple = name.namespace === SCHEMA_URI || (!!found && hasSimpleType(found, name.local))
    return simple(isSimple) ?? this.reportUnknown(name, 'type', offset, attribute)
  }

  reportUnknown({ namespace, local }: ExpandedName, what: string, offset: number, attribute?: string): undefined {
    const { builder } = this
    if (packageAt(builder.registry, namespace))
      return builder.report(
        'unknown-class',
        `The package ${namespace || 'without a namespace'} has no ${what} ${quote(local)}`,
        offset,
        attribute,
      )
    const lacking = namespace ? `has the package ${quote(namespace)}` : `is without a namespace, as ${quote(local)} is`
    return builder.report(
      'unknown-package',
      `No metamodel ${lacking}; ${builder.registry.$adviceOn(namespace)}`,
      offset,
      attribute,
    )
  }

  private locate(words: readonly string[]): void {
    for (let i = 0; i + 1 < words.length; i += 2)
      if (!this.locations.has(words[i]!)) this.locations.set(words[i]!, words[i + 1]!)
  }
}
