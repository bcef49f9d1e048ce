import { quote, SaveError } from '../../../common/errors.js'
import { freePrefix, isXmlName } from '../../../common/xml/escape.js'
import { XML_URI } from '../../../common/xml/namespace-uris.js'
import { prefixLike, type Naming } from './naming.js'

/** The prefixes of a new document, all of which its root element declares. */
export class Prefixes implements Naming {
  /** From prefix to namespace. */
  readonly declared = new Map<string, string>()
  /** At the element that is being written. An element in no namespace undeclares that of the root. */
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
