import type { ClassLayout } from '../../documents/class-layout.js'
import { freePrefix } from '../../common/xml/escape.js'
import { XMI_URI, XML_URI, XSI_URI } from '../../common/xml/namespace-uris.js'
import type { Attribute } from '../../common/xml/namespaces.js'
import { classNameOf } from './rules.js'

/** Gives each package a prefix of its own as its first class is written. */
export class Prefixes {
  usesXsi = false
  private readonly byUri = new Map<string, string>()
  private readonly taken = new Set(['xmi', 'xsi', 'xml', 'xmlns'])
  private readonly names = new Map<ClassLayout, string>()

  /** Such as `casino:User`. */
  nameOf(form: ClassLayout): string {
    let name = this.names.get(form)
    if (name) return name
    const { nsURI, nsPrefix } = form.descriptor.package
    const prefix = this.byUri.get(nsURI) ?? this.choose(nsURI, nsPrefix)
    this.names.set(form, (name = `${prefix}:${classNameOf(form)}`))
    return name
  }

  /** In EMF's order. */
  declarations(): Attribute[] {
    const packages = Array.from(this.byUri, ([value, prefix]) => ({ name: `xmlns:${prefix}`, value }))
    return [
      { name: 'xmi:version', value: '2.0' },
      { name: 'xmlns:xmi', value: XMI_URI },
      ...(this.usesXsi ? [{ name: 'xmlns:xsi', value: XSI_URI }] : []),
      ...packages.sort((a, b) => (a.name < b.name ? -1 : 1)),
    ]
  }

  private choose(nsURI: string, nsPrefix: string): string {
    // XML allows its own namespace no other prefix.
    const prefix = nsURI === XML_URI ? 'xml' : freePrefix(nsPrefix, this.taken)
    this.taken.add(prefix)
    this.byUri.set(nsURI, prefix)
    return prefix
  }
}
