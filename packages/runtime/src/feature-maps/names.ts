// Qualified names, as `{namespace}local`.

import type { ClassDescriptor, Feature } from '../core/descriptors.js'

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
