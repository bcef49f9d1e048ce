import type { ClassLayout } from '../../documents/class-layout.js'
import { quote } from '../../common/errors.js'
import type { Builder } from '../../documents/loading/builder.js'
import {
  intendedUri,
  isDeclaration,
  isXmiUri,
  Scope,
  splitName,
  XSI_URI,
  type Attribute,
} from '../../common/xml/namespaces.js'

/** What an attribute is for. */
type AttributeRole = 'type' | 'id' | 'idref' | 'label' | 'nil' | 'note' | 'extra' | 'declaration' | 'feature' | 'href'

export interface FeatureAttribute extends Attribute {
  /** Its name in the file, if that has a prefix. */
  readonly written?: string
}

/** A start tag, with the attributes of XML and XMI set apart from those that may be features. */
export interface XmiTag {
  readonly name: string
  readonly offset: number
  readonly features: FeatureAttribute[]
  type: Attribute | undefined
  id: Attribute | undefined
  idref: string | undefined
  /** The `xmi:label` that names an entry of a feature map. */
  label: string | undefined
  href: string | undefined
  isNil: boolean
}

/** Reads the names in tags under the prefixes that are in force. */
export class XmiTagReader {
  readonly scope = new Scope(() => {
    this.roles.clear()
    this.classes.clear()
  })
  private readonly roles = new Map<string, AttributeRole>()
  private readonly classes = new Map<string, ClassLayout>()
  private hasQualifiedNames = false
  private readonly builder: Builder

  constructor(builder: Builder) {
    this.builder = builder
  }

  read(name: string, attributes: readonly Attribute[], offset: number, depth: number): XmiTag {
    const tag: XmiTag = {
      name,
      offset,
      features: [],
      type: undefined,
      id: undefined,
      idref: undefined,
      label: undefined,
      href: undefined,
      isNil: false,
    }
    for (const { name, value } of attributes)
      if (isDeclaration(name)) this.scope.declare(name.slice(6), intendedUri(name.slice(6), value), depth)
    for (const attribute of attributes) this.sort(tag, attribute)
    if (this.hasQualifiedNames) this.dropPrefixes(tag.features)
    return tag
  }

  /** The class with a name such as `casino:User`. `attribute` is where the name stands, if not in the tag's own. */
  classNamed(name: string, offset: number, attribute?: string): ClassLayout | undefined {
    let layout = this.classes.get(name)
    if (layout) return layout
    const [prefix, local] = splitName(name.trim())
    const uri = this.scope.uriOf(prefix)
    if (uri === undefined) {
      const fault = prefix ? `The prefix of ${quote(name)} is not declared` : `${quote(name)} is in no namespace`
      return this.builder.report('unknown-package', `${fault}, so it names no class`, offset, attribute)
    }
    layout = this.builder.findClass(uri, [local], offset, attribute)
    if (layout) this.classes.set(name, layout)
    return layout
  }

  /** Whether a word among references is the class of the next one, and not an ID or a path. */
  namesClass(word: string, next: string | undefined): boolean {
    if (next === undefined || !word.includes(':') || /^\/|#/.test(word)) return false
    return next.includes('#') || (next.startsWith('/') && this.scope.uriOf(splitName(word)[0]) !== undefined)
  }

  /** The local name of one of XMI's own elements. */
  xmiNameOf(name: string): string | undefined {
    const [prefix, local] = splitName(name)
    return isXmiUri(this.scope.uriOf(prefix)) ? local : undefined
  }

  private sort(tag: XmiTag, attribute: Attribute): void {
    const { name, value } = attribute
    let role = this.roles.get(name)
    if (!role) this.roles.set(name, (role = this.roleOf(name)))
    if (role === 'feature') tag.features.push(attribute)
    else if (role === 'type') tag.type = attribute
    else if (role === 'id') tag.id = attribute
    else if (role === 'idref') tag.idref = value
    else if (role === 'nil') tag.isNil = /^\s*(true|1)\s*$/.test(value)
    else if (role === 'extra' || role === 'label') this.builder.original.hasExtraText = true
    if (role === 'label') tag.label = value
    else if (role === 'href' && tag.features.push(attribute)) tag.href = value
  }

  /** A feature may have the prefix of a package. With any other, or if it is given twice, it stays unknown. */
  private dropPrefixes(features: FeatureAttribute[]): void {
    const taken = new Set(features.map(({ name }) => name))
    for (const [index, { name, value }] of features.entries()) {
      const [prefix, local] = splitName(name)
      if (taken.has(local) || !this.builder.registry.get(this.scope.uriOf(prefix) ?? '')) continue
      taken.add(local)
      features[index] = { name: local, value, written: name }
    }
  }

  private roleOf(name: string): AttributeRole {
    if (isDeclaration(name)) return 'declaration'
    const [prefix, local] = splitName(name)
    if (!prefix) return name === 'href' ? name : 'feature'
    const uri = this.scope.uriOf(prefix)
    if (uri === XSI_URI)
      return local === 'type' || local === 'nil' ? local : local === 'schemaLocation' ? 'note' : 'feature'
    if (!isXmiUri(uri)) {
      this.hasQualifiedNames = true
      return 'feature'
    }
    if (local === 'type' || local === 'id' || local === 'idref' || local === 'label') return local
    return local === 'version' ? 'note' : 'extra'
  }
}
