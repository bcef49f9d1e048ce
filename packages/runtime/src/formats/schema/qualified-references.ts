// A reference that is a qualified name may name what is no object of any document, such as a type of XML Schema.
// A placeholder keeps that name.

import type { Class, Fields } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import type { ImportDescriptor } from '../../core/xml-descriptors.js'
import { layoutOf } from '../../documents/class-layout.js'
import { splitQualified } from '../../feature-maps/names.js'
import { valuesOf } from '../../core/access.js'
import { expectClass, wrongArgument } from '../../core/arguments.js'
import { contentsOf } from '../../objects/contents-of.js'
import { createPlaceholder } from '../../objects/placeholder.js'

/** No document is ever found under this scheme, which a namespace could be taken for. */
const SCHEME = 'qname:'

export function hrefOfName(namespace: string, local: string): string {
  return `${SCHEME}${namespace.replace(/[%#]/g, encodeURIComponent)}#${local}`
}

export function nameInHref(href: string): [namespace: string, local: string] | undefined {
  if (!href.startsWith(SCHEME)) return undefined
  const hash = href.indexOf('#')
  return [href.slice(SCHEME.length, hash).replace(/%2[35]/g, decodeURIComponent), href.slice(hash + 1)]
}

/** A value for a reference that names something outside all models, as `{namespace}local`. */
export function placeholderFor<T extends EObject>(type: Class<T>, name: string): T {
  expectClass('placeholderFor()', type)
  if (typeof name !== 'string' || !name) throw wrongArgument('placeholderFor()', 'a name as {namespace}local', name)
  return createPlaceholder(type, { href: hrefOfName(...(splitQualified(name) ?? ['', name])), base: undefined }) as T
}

export interface DocumentImport {
  readonly namespace: string
  readonly location: string
  readonly type: string | undefined
}

/** The object of a root element that declares a target namespace and imports, such as BPMN's `Definitions`. */
export class Importer {
  readonly object: EObject
  readonly descriptor: ImportDescriptor

  private constructor(object: EObject, descriptor: ImportDescriptor) {
    this.object = object
    this.descriptor = descriptor
  }

  static of(root: EObject | undefined): Importer | undefined {
    const object = root?.$$class.descriptor.xml?.isDocumentRoot ? contentsOf(root).find(importDescriptorOf) : root
    const descriptor = object && importDescriptorOf(object)
    return descriptor && new Importer(object, descriptor)
  }

  get targetNamespace(): string | undefined {
    return textIn(this.object, this.descriptor.targetNamespace)
  }

  get imports(): DocumentImport[] {
    const { object, descriptor } = this
    return valuesOf<EObject>(object, layoutOf(object.$$class).fields.get(descriptor.list)!.feature).flatMap((each) => {
      const [namespace, location] = [textIn(each, descriptor.namespace), textIn(each, descriptor.location)]
      return namespace && location ? { namespace, location, type: textIn(each, descriptor.type) } : []
    })
  }
}

function importDescriptorOf(object: EObject): ImportDescriptor | undefined {
  return [...object.$$class.kinds.values()].find(({ xml }) => xml?.imports)?.xml!.imports
}

function textIn(object: EObject, name: string): string | undefined {
  const value = (object as Fields)[layoutOf(object.$$class).fields.get(name)?.feature.slot ?? '']
  return typeof value === 'string' ? value : undefined
}
