// Hands references to the builder. Those that are qualified names are looked up here, once the document has been read.

import { quote } from '../../../common/errors.js'
import { escapeUri } from '../../../common/uri.js'
import type { EObject } from '../../../core/eobject.js'
import { inverseOf } from '../../../core/links.js'
import { fits, layoutOf, type ClassLayout, type Field } from '../../../documents/class-layout.js'
import { attributeIdOf } from '../../../documents/ids.js'
import type { ForwardReference } from '../../../documents/linking/unlinked-document.js'
import { conflict, repeatedId } from '../../../documents/linking/unlinked-document.js'
import type { Builder } from '../../../documents/loading/builder.js'
import { objectsBelow } from '../../../documents/membership.js'
import { namespaceOf } from '../../../feature-maps/names.js'
import { createPlaceholder } from '../../../objects/placeholder.js'
import { hrefOfName, Importer, type DocumentImport } from '../qualified-references.js'
import type { Vocabulary } from './vocabulary.js'

export class ReferenceReader {
  private readonly builder: Builder
  private readonly vocabulary: Vocabulary
  /** The namespace of each reference that has a declared prefix. */
  private readonly namespaces = new Map<ForwardReference, string>()
  private namesakes: Map<string, EObject[]> | undefined

  constructor(builder: Builder, vocabulary: Vocabulary) {
    this.builder = builder
    this.vocabulary = vocabulary
  }

  /** `stated` is the class that the file names for the target. */
  add(owner: EObject, field: Field, text: string, offset: number, stated?: ClassLayout): void {
    const { builder } = this
    builder.addReference(owner, field, text, stated, offset)
    const colon = text.indexOf(':')
    const namespace = colon > 0 ? this.vocabulary.scope.uriOf(text.slice(0, colon)) : undefined
    if (namespace) this.namespaces.set(builder.forwardReferences.at(-1)!, namespace)
  }

  finish(): void {
    const { forwardReferences, roots, links } = this.builder
    const importer = Importer.of(roots[0])
    const own = importer?.targetNamespace
    const kind = importer && namespaceOf(importer.object.$$class.descriptor)
    const imports = importer?.imports.filter(({ type }) => type === kind) ?? []
    for (const forward of forwardReferences) {
      const { kind, reference } = forward.field.feature.xml ?? {}
      // Tools that write qualified names put a prefix before a plain ID, too.
      if (reference === 'qname' || (importer && kind && !reference)) this.lookUp(forward, own, imports)
      else if (links.repeatedIds.size) this.resolveRepeated(forward, forward.href.replace(/^#/, ''))
    }
    this.dropContradicted()
  }

  private lookUp(forward: ForwardReference, own: string | undefined, imports: readonly DocumentImport[]): void {
    const { builder } = this
    const { field, href, offset } = forward
    const namespace = this.namespaces.size ? this.namespaces.get(forward) : undefined
    const local = namespace ? href.slice(href.indexOf(':') + 1) : href
    const found = !namespace || namespace === own ? builder.ids.intrinsic.get(local) : undefined
    if (found && this.resolveRepeated(forward, local)) return
    if (found && fits(layoutOf(found.$$class), field)) return this.direct(forward, `#${local}`, found)
    if (!field.feature.xml!.reference) return found ? this.direct(forward, `#${local}`) : undefined
    const imported = found ? undefined : imports.find((each) => each.namespace === (namespace ?? own))
    if (imported) return this.direct(forward, `${escapeUri(imported.location, /[ #]/g)}#${local}`)
    const layout = builder.declaredClass(field, offset)
    const address = { href: hrefOfName(namespace ?? '', local), base: undefined }
    // Only a name in another namespace, or one for any object at all, is expected to lead nowhere.
    if ((!namespace || namespace === own) && field.feature.target !== 'EObject') {
      const message = `${field.label} refers to ${quote(href)}, which is no ${field.feature.target} of the document`
      builder.warn('unresolved-reference', message, offset, field.name)
    }
    if (layout) this.direct(forward, address.href, createPlaceholder(layout.info.model, address))
  }

  /** Real files repeat IDs, and EMF accepts that: the last object of a fitting class wins. Returns whether one fits. */
  private resolveRepeated(forward: ForwardReference, id: string): boolean {
    const { builder } = this
    const { field, href, offset } = forward
    if (!builder.links.repeatedIds.has(id)) return false
    this.namesakes ??= byRepeatedId(builder)
    const fitting = (this.namesakes.get(id) ?? []).filter((object) => fits(layoutOf(object.$$class), field))
    if (fitting.length > 1) builder.warn('duplicate-id', repeatedId(field, href), offset, field.name)
    if (fitting.length) this.direct(forward, `#${id}`, fitting.at(-1))
    return fitting.length > 0
  }

  private direct(forward: ForwardReference, href: string, target?: EObject): void {
    forward.isRewritten ||= href !== forward.href
    forward.href = href
    forward.target = target
  }

  /** Where the two ends of an opposite disagree, the single end wins, and the reference in the list is dropped. */
  private dropContradicted(): void {
    const { forwardReferences } = this.builder
    const partners = new Map<object, Map<EObject, EObject>>()
    const partnersBy = (end: object) => partners.get(end) ?? partners.set(end, new Map()).get(end)!
    const lists: ForwardReference[] = []
    for (const forward of forwardReferences) {
      const {
        owner,
        target,
        field: { feature },
      } = forward
      if (!target || !feature.opposite || feature.container) continue
      if (!feature.many) partnersBy(feature).set(owner, target)
      else if (!inverseOf(feature, target).many) lists.push(forward)
    }
    for (const forward of lists.reverse()) {
      const { owner, target, field, offset } = forward
      const known = partnersBy(field.feature.inverse!)
      const partner = known.get(target!)
      if (!partner) known.set(target!, owner)
      else if (partner !== owner) {
        Object.assign(forward, { target: undefined, isDropped: true })
        this.builder.warn('conflicting-reference', conflict(field, target!, partner), offset, field.name)
      }
    }
  }
}

/** In the order of the text. */
function byRepeatedId({ roots, links, index }: Builder): Map<string, EObject[]> {
  const found = new Map(Array.from(links.repeatedIds, (id): [string, EObject[]] => [id, []]))
  const inTree = new Set(objectsBelow(roots))
  for (const object of index.objects)
    if (inTree.has(object)) found.get(attributeIdOf(object, layoutOf(object.$$class))!)?.push(object)
  return found
}
