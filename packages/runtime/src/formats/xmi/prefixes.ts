import type { ClassForm } from '../../documents/class-form.js'
import { quote, SaveError } from '../../documents/errors.js'
import { isXmlName } from '../xml/escape.js'
import { XML_URI, XSI_URI } from '../xml/namespace-uris.js'
import type { Attribute } from '../xml/namespaces.js'
import type { Style } from './style.js'

/** Gives each package a prefix of its own as its first class is written. */
export class Prefixes {
  usesXsi = false
  private readonly style: Style
  private readonly byUri = new Map<string, string>()
  private readonly taken = new Set(['xmi', 'xsi', 'xml', 'xmlns'])
  private readonly names = new Map<ClassForm, string>()

  /** Where references name classes, only a prefix tells those from IDs, so no package is the default namespace. */
  constructor(style: Style, encodesReferences: boolean) {
    this.style = style
    if (encodesReferences) this.taken.add('')
  }

  /** Such as `casino:User`. */
  nameOf(form: ClassForm): string {
    let name = this.names.get(form)
    if (name) return name
    const { nsURI, nsPrefix } = form.facts.package
    if (!isXmlName(form.facts.name)) throw new SaveError(`XML cannot hold the class name ${quote(form.facts.name)}`)
    const prefix = this.byUri.get(nsURI) ?? this.choose(nsURI, nsPrefix)
    this.names.set(form, (name = `${prefix && `${prefix}:`}${form.facts.name}`))
    return name
  }

  /** In EMF's order. */
  declarations(): Attribute[] {
    const { xmiUri, xmiVersion, schemaLocation } = this.style
    const packages = Array.from(this.byUri, ([value, prefix]) => ({ name: `xmlns${prefix && `:${prefix}`}`, value }))
    return [
      { name: 'xmi:version', value: xmiVersion },
      { name: 'xmlns:xmi', value: xmiUri },
      ...(this.usesXsi || schemaLocation ? [{ name: 'xmlns:xsi', value: XSI_URI }] : []),
      ...packages.sort((a, b) => (a.name < b.name ? -1 : 1)),
      ...(schemaLocation ? [{ name: 'xsi:schemaLocation', value: schemaLocation }] : []),
    ]
  }

  private choose(nsURI: string, nsPrefix: string): string {
    const loaded = this.style.prefixes.get(nsURI)
    const isDefault = loaded === '' && !this.taken.has('')
    const wanted = isDefault ? '' : loaded || nsPrefix
    const stem = isDefault || isXmlName(wanted) ? wanted : `_${wanted.replace(/[^\w.-]/g, '_')}`
    // XML allows its own namespace no other prefix.
    let prefix = nsURI === XML_URI ? 'xml' : stem
    for (let n = 1; nsURI !== XML_URI && this.taken.has(prefix); n++) prefix = `${stem}_${n}`
    this.taken.add(prefix)
    this.byUri.set(nsURI, prefix)
    return prefix
  }
}
