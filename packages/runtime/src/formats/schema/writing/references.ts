// Spells references: as IDs, as qualified names, or as URIs.

import { quote } from '../../../common/errors.js'
import { resolveUri, splitHref, uriKey } from '../../../common/uri.js'
import { listOf, setValue } from '../../../core/access.js'
import type { EObject } from '../../../core/eobject.js'
import { labelOf } from '../../../core/labels.js'
import { layoutOf, type Field } from '../../../documents/class-layout.js'
import { attributeIdOf, idOf, randomId } from '../../../documents/ids.js'
import { resourceOf } from '../../../documents/resource.js'
import type { Saver } from '../../../documents/saving/saver.js'
import { namespaceOf } from '../../../feature-maps/names.js'
import { addressOf } from '../../../objects/placeholder.js'
import { Importer, nameInHref } from '../qualified-references.js'
import { nameOfType, qualified, type Naming } from './naming.js'

export class ReferenceSpeller {
  private readonly saver: Saver
  private readonly repairs: (() => void)[]
  private readonly importer: Importer | undefined
  /** By the part of a reference before its `#`. */
  private readonly namespaces = new Map<string, string>()

  constructor(saver: Saver, repairs: (() => void)[]) {
    this.saver = saver
    this.repairs = repairs
    this.importer = Importer.of(saver.roots[0])
  }

  textOf(owner: EObject, field: Field, given: EObject, naming: Naming): string {
    const { kind, reference } = field.feature.xml ?? {}
    const target = addressOf(given)?.target ?? given
    const href = this.hrefOf(owner, field, given)
    const name = reference === 'qname' ? nameInHref(href) : undefined
    if (name) return qualified(name[0] && naming.prefixOf(name[0], false), name[1])
    if (!href.includes('#')) {
      if (reference === 'uri') return `#${href}`
      return (kind && this.idOf(target)) || href
    }
    const [document, fragment] = splitHref(href)
    if (reference === 'qname') {
      const id = addressOf(target) ? fragment : (this.idOf(target) ?? fragment)
      return document ? `${naming.prefixOf(this.namespaceOf(owner, field, document, target), false)}:${id}` : id
    }
    if (kind && !reference)
      this.saver.refuse(owner, `${field.label} is an IDREF, so it cannot refer to ${quote(href)} in another document`)
    const layout = layoutOf(target.$$class)
    const statesClass =
      kind !== 'element' &&
      layout.key !== field.target &&
      (addressOf(target) || layout.kinds.get(field.target)?.abstract)
    return statesClass
      ? `${nameOfType(layout, { prefixOf: (namespace, _, hint) => naming.prefixOf(namespace, false, hint) })} ${href}`
      : href
  }

  /** For the attribute `href`. */
  pointerTo(owner: EObject, field: Field, target: EObject): string {
    const href = this.hrefOf(owner, field, target)
    return href.includes('#') ? href : `#${href}`
  }

  /** Like `Saver.hrefOf`, but never by an `xmi:id`, which these files do not have. */
  private hrefOf(owner: EObject, field: Field, target: EObject): string {
    const href = this.saver.hrefOf(owner, field, target)
    if (href.includes('#') || idOf(target) === undefined) return href
    const id = attributeIdOf(target, layoutOf(target.$$class))
    return id && /^[^\s#:/]+$/.test(id) ? id : this.saver.pathOf(target)!
  }

  /** An IDREF needs an ID, so a target that lacks one is given one if its class allows it. */
  private idOf(target: EObject): string | undefined {
    const layout = layoutOf(target.$$class)
    const id = attributeIdOf(target, layout)
    if (!id && layout.idField?.type === 'string')
      this.repairs.push(() => attributeIdOf(target, layout) || setValue(target, layout.idField!.feature, randomId()))
    return id
  }

  /** A document that is not imported yet gets an import. */
  private namespaceOf(owner: EObject, field: Field, document: string, target: EObject): string {
    const known = this.namespaces.get(document)
    if (known) return known
    const { saver, importer } = this
    const keyOf = (location: string, base = saver.base) => uriKey(resolveUri(location, base))
    const bases = [saver.base, saver.resource?.uri, addressOf(target)?.base]
    const imported = importer?.imports.find(({ location }) =>
      bases.some((base) => keyOf(location, base) === keyOf(document)),
    )
    const other = addressOf(target) ? undefined : Importer.of(resourceOf(target)?.contents[0])
    const namespace = imported?.namespace ?? other?.targetNamespace
    if (!importer || !namespace)
      return saver.refuse(
        owner,
        `${field.label} refers to ${labelOf(target)} in ${quote(document)}, and no import or target namespace tells the namespace of that document`,
      )
    if (!imported) this.repairs.push(() => addImport(importer, namespace, document))
    this.namespaces.set(document, namespace)
    return namespace
  }
}

function addImport({ object, descriptor }: Importer, namespace: string, location: string): void {
  const values = {
    [descriptor.namespace]: namespace,
    [descriptor.location]: location,
    [descriptor.type]: namespaceOf(object.$$class.descriptor),
  }
  listOf(object, layoutOf(object.$$class).fields.get(descriptor.list)!.feature).push(
    new descriptor.class(values as never),
  )
}
