import { quote, SaveError } from '../../../common/errors.js'
import { freePrefix, isXmlName } from '../../../common/xml/characters.js'
import { XML_URI } from '../../../common/xml/namespaces.js'
import type { ClassLayout } from '../../../documents/class-layout.js'
import { namespaceOf } from '../../../feature-maps/names.js'

/** The prefixes at the element that is being written. */
export interface Naming {
  /** A prefix in force for the namespace, or else a new one like `hint`. It is empty for the default namespace. */
  prefixOf(namespace: string, allowsDefault: boolean, hint?: string): string
}

export function qualified(prefix: string, local: string): string {
  return prefix ? `${prefix}:${local}` : local
}

export function nameOfType({ descriptor }: ClassLayout, naming: Naming): string {
  const namespace = namespaceOf(descriptor)
  return qualified(
    namespace && naming.prefixOf(namespace, true, descriptor.package.nsPrefix),
    descriptor.xml?.name ?? descriptor.name,
  )
}

/** The last word of a namespace, as `camunda` for `http://example.org/camunda/1.0`. */
export function prefixLike(namespace: string): string {
  if (namespace === 'http://www.w3.org/2001/XMLSchema') return 'xsd'
  const word = namespace.match(/(?<![a-z\d])(?!xml|xsd\b|schemas?\b)[a-z][a-z\d]+/gi)?.at(-1)
  return word?.toLowerCase() ?? 'ns'
}

/** The prefixes of a new document, all of which its root element declares. */
export class SchemaPrefixes implements Naming {
  /** From prefix to namespace. */
  readonly declared = new Map<string, string>()
  /** The default namespace at the current element. An element in no namespace undeclares that of the root. */
  defaultNamespace: string
  private readonly byNamespace = new Map([[XML_URI, 'xml']])

  constructor(given: Iterable<readonly [prefix: string, namespace: string]>) {
    for (const [prefix, namespace] of given) {
      checkDeclaration(prefix, namespace)
      if (namespace === XML_URI) continue
      this.declared.set(prefix, namespace)
      if (prefix && !this.byNamespace.has(namespace)) this.byNamespace.set(namespace, prefix)
    }
    this.defaultNamespace = this.declared.get('') ?? ''
  }

  prefixOf(namespace: string, allowsDefault: boolean, hint?: string): string {
    if (allowsDefault && namespace === this.defaultNamespace) return ''
    let prefix = this.byNamespace.get(namespace)
    if (prefix) return prefix
    const stem = hint && isXmlName(hint) && !/^(xml$|xmlns$|_)/.test(hint) ? hint : prefixLike(namespace)
    prefix = freePrefix(stem, this.declared)
    this.declared.set(prefix, namespace)
    this.byNamespace.set(namespace, prefix)
    return prefix
  }
}

export function checkDeclaration(prefix: string, namespace: string): void {
  const isSound = prefix ? isXmlName(prefix) && prefix !== 'xmlns' && !!namespace : true
  if (!isSound || (prefix === 'xml') !== (namespace === XML_URI))
    throw new SaveError(`XML cannot declare the prefix ${quote(prefix)} for the namespace ${quote(namespace)}`)
}
