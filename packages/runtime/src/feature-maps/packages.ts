// Finds packages and their classes by the names that XML has for them.

import type { Class } from '../core/class-info.js'
import { packagesOf, type Registry } from '../documents/registry.js'
import type { Package } from '../objects/metamodel.js'

const indexes = /* @__PURE__ */ new WeakMap<Package, Map<string, Class>>()

export function packageAt(registry: Registry, namespace: string): Package | undefined {
  const all = () => [...registry].flatMap(packagesOf)
  return registry.get(namespace) ?? all().find(({ xmlNamespace }) => xmlNamespace === namespace)
}

/** By the name of its type, or else by its own. The document root has the empty name. */
export function typeIn(one: Package, name: string): Class | undefined {
  let index = indexes.get(one)
  if (!index) {
    index = new Map(Object.entries(one.classes))
    for (const type of Object.values(one.classes).reverse()) {
      const { xml } = type.$describe()
      if (xml?.isDocumentRoot || xml?.name) index.set(xml.name ?? '', type)
    }
    indexes.set(one, index)
  }
  return index.get(name)
}

/** The importer makes the name of a data type from that of its simple type by case and by dropping signs. */
export function hasSimpleType({ dataTypes, enums }: Package, name: string): boolean {
  const plain = (each: string) => each.replace(/[^\p{L}\d]/gu, '').toLowerCase()
  return [...Object.keys(dataTypes), ...Object.keys(enums)].some((each) => plain(each) === plain(name))
}
