import type { ClassForm } from '../../documents/class-form.js'
import { quote } from '../../documents/errors.js'
import type { Builder } from '../../documents/loading/builder.js'
import { isXmiUri, meantUri, XSI_URI } from '../xml/namespace-uris.js'
import { Scope, splitName, type Attribute } from '../xml/namespaces.js'
import type { Style } from './style.js'

/** What an attribute is for. */
type Role =
  'type' | 'id' | 'idref' | 'nil' | 'version' | 'schemaLocation' | 'extra' | 'declaration' | 'feature' | 'href'

/** A start tag, with the attributes of XML and XMI set apart from those that may be features. */
export interface Tag {
  readonly name: string
  readonly offset: number
  readonly features: Attribute[]
  type: Attribute | undefined
  id: Attribute | undefined
  idref: string | undefined
  href: string | undefined
  isNil: boolean
  extras: Attribute[] | undefined
}

/** Reads the names in tags under the prefixes that are in force. */
export class Tags {
  readonly scope = new Scope(() => {
    this.roles.clear()
    this.classes.clear()
  })
  private readonly roles = new Map<string, Role>()
  private readonly classes = new Map<string, ClassForm>()
  private hasQualifiedNames = false
  private readonly builder: Builder
  private readonly style: Style

  constructor(builder: Builder, style: Style) {
    this.builder = builder
    this.style = style
  }

  read(name: string, attributes: readonly Attribute[], offset: number, depth: number): Tag {
    const tag: Tag = {
      name,
      offset,
      features: [],
      type: undefined,
      id: undefined,
      idref: undefined,
      href: undefined,
      isNil: false,
      extras: undefined,
    }
    for (const { name, value } of attributes)
      if (name[0] === 'x' && isDeclaration(name)) this.declare(name.slice(6), value, depth)
    for (const attribute of attributes) this.sort(tag, attribute)
    if (this.hasQualifiedNames) this.dropPrefixes(tag.features)
    return tag
  }

  /** The class with a name such as `casino:User`. `attribute` is where the name stands, if not in the tag's own. */
  classNamed(name: string, offset: number, attribute?: string): ClassForm | undefined {
    let form = this.classes.get(name)
    if (form) return form
    const [prefix, local] = splitName(name.trim())
    const uri = this.scope.uriOf(prefix)
    if (uri === undefined) {
      const fault = prefix ? `The prefix of ${quote(name)} is not declared` : `${quote(name)} is in no namespace`
      return this.builder.report('unknown-package', `${fault}, so it names no class`, offset, attribute)
    }
    form = this.builder.findClass(uri, [local], offset, attribute)
    if (form) this.classes.set(name, form)
    return form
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

  private declare(prefix: string, written: string, depth: number): void {
    const uri = meantUri(prefix, written)
    this.scope.declare(prefix, uri, depth)
    if (isXmiUri(uri)) this.style.xmiUri = uri
    else if (!this.style.prefixes.get(uri) && (prefix || !depth)) this.style.prefixes.set(uri, prefix)
  }

  private sort(tag: Tag, attribute: Attribute): void {
    const { name, value } = attribute
    let role = this.roles.get(name)
    if (!role) this.roles.set(name, (role = this.roleOf(name)))
    if (role === 'feature') tag.features.push(attribute)
    else if (role === 'type') tag.type = attribute
    else if (role === 'id') tag.id = attribute
    else if (role === 'idref') tag.idref = value
    else if (role === 'nil') tag.isNil = /^\s*(true|1)\s*$/.test(value)
    else if (role === 'version') this.style.xmiVersion = value
    else if (role === 'schemaLocation') this.style.schemaLocation = value
    else if (role === 'extra') (tag.extras ??= []).push({ name: splitName(name)[1], value })
    else if (role === 'href' && tag.features.push(attribute)) tag.href = value
  }

  /** A feature may have the prefix of a package. With any other, or if it is given twice, it stays unknown. */
  private dropPrefixes(features: Attribute[]): void {
    const taken = new Set(features.map(({ name }) => name))
    for (const [index, { name, value }] of features.entries()) {
      const [prefix, local] = splitName(name)
      if (taken.has(local) || !this.builder.registry.get(this.scope.uriOf(prefix) ?? '')) continue
      taken.add(local)
      features[index] = { name: local, value }
    }
  }

  private roleOf(name: string): Role {
    if (isDeclaration(name)) return 'declaration'
    const [prefix, local] = splitName(name)
    if (!prefix) return name === 'href' ? name : 'feature'
    const uri = this.scope.uriOf(prefix)
    if (uri === XSI_URI) return local === 'type' || local === 'nil' || local === 'schemaLocation' ? local : 'feature'
    if (!isXmiUri(uri)) {
      this.hasQualifiedNames = true
      return 'feature'
    }
    if (local === 'type') this.style.typeAttribute = 'xmi:type'
    return local === 'type' || local === 'id' || local === 'idref' || local === 'version' ? local : 'extra'
  }
}

function isDeclaration(name: string): boolean {
  return name.startsWith('xmlns') && (name.length === 5 || name[5] === ':')
}
