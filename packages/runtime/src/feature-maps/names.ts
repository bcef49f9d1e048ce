// Qualified names, as `{namespace}local`, and the packages and classes that XML names.

import type { Class } from '../core/class-info.js'
import type { ClassDescriptor, Feature } from '../core/descriptors.js'
import { packagesOf, type Registry } from '../documents/registry.js'
import type { Package } from '../objects/metamodel.js'

export function qualify(namespace: string, local: string): string {
  return `{${namespace}}${local}`
}

/** Nothing, for a name of another form. */
export function splitQualified(name: string): [namespace: string, local: string] | undefined {
  const end = name[0] === '{' ? name.lastIndexOf('}') : -1
  return end < 0 ? undefined : [name.slice(1, end), name.slice(end + 1)]
}

export function qualifiedNameOf({ xml, xmlName, name }: Feature): string {
  return qualify(xml?.namespace ?? '', xmlName ?? name)
}

export function namespaceOf({ xml, package: { nsURI } }: ClassDescriptor): string {
  return xml?.namespace ?? nsURI
}

export function takesNamespace({ xml }: Feature, namespace: string): boolean {
  const fits = (rule: string) => (rule[0] === '!' ? !!namespace && namespace !== rule.slice(1) : rule === namespace)
  return xml?.namespaces?.some(fits) ?? true
}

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
