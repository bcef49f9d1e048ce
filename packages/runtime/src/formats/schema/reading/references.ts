// Hands references to the builder. Those that are qualified names are looked up here, once the document has been read.

import type { EObject } from '../../../core/eobject.js'
import { inverseOf } from '../../../core/links.js'
import { fits, layoutOf, type ClassLayout, type Field } from '../../../documents/class-layout.js'
import { quote } from '../../../common/errors.js'
import { attributeIdOf } from '../../../documents/ids.js'
import { conflict, repeatedId } from '../../../documents/linking/messages.js'
import type { ForwardReference } from '../../../documents/linking/unlinked-document.js'
import type { Builder } from '../../../documents/loading/builder.js'
import { objectsBelow } from '../../../documents/membership.js'
import { escapeUri } from '../../../common/uri.js'
import { namespaceOf } from '../../../feature-maps/names.js'
import { offsetOf } from '../../../objects/origin.js'
import { createPlaceholder } from '../../../objects/placeholder.js'
import { hrefOfName, Importer, type DocumentImport } from '../qualified-references.js'
import type { Vocabulary } from './vocabulary.js'

export class ReferenceReader {
  private readonly builder: Builder
  private readonly vocabulary: Vocabulary
  /** Of the mentions that have a declared prefix. */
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
    for (const mention of forwardReferences) {
      const { kind, reference } = mention.field.feature.xml ?? {}
      // Tools that write qualified names put a prefix before a plain ID, too.
      if (reference === 'qname' || (importer && kind && !reference)) this.lookUp(mention, own, imports)
      else if (links.repeatedIds.size) this.resolveRepeated(mention, mention.href.replace(/^#/, ''))
    }
    this.dropContradicted()
  }

  private lookUp(mention: ForwardReference, own: string | undefined, imports: readonly DocumentImport[]): void {
    const { builder } = this
    const { field, href, offset } = mention
    const namespace = this.namespaces.size ? this.namespaces.get(mention) : undefined
    const local = namespace ? href.slice(href.indexOf(':') + 1) : href
    const found = !namespace || namespace === own ? builder.ids.intrinsic.get(local) : undefined
    if (found && this.resolveRepeated(mention, local)) return
    if (found && fits(layoutOf(found.$$class), field)) return this.direct(mention, `#${local}`, found)
    if (!field.feature.xml!.reference) return found ? this.direct(mention, `#${local}`) : undefined
    const imported = found ? undefined : imports.find((each) => each.namespace === (namespace ?? own))
    if (imported) return this.direct(mention, `${escapeUri(imported.location, /[ #]/g)}#${local}`)
    const layout = builder.declaredClass(field, offset)
    const address = { href: hrefOfName(namespace ?? '', local), base: undefined }
    // Only a name in another namespace, or one for any object at all, is expected to lead nowhere.
    if ((!namespace || namespace === own) && field.feature.target !== 'EObject') {
      const message = `${field.label} refers to ${quote(href)}, which is no ${field.feature.target} of the document`
      builder.warn('unresolved-reference', message, offset, field.name)
    }
    if (layout) this.direct(mention, address.href, createPlaceholder(layout.info.model, address))
  }

  /** Real files repeat IDs, and EMF takes them. Of the objects that fit, the last counts. Tells whether there is one. */
  private resolveRepeated(mention: ForwardReference, id: string): boolean {
    const { builder } = this
    const { field, href, offset } = mention
    if (!builder.links.repeatedIds.has(id)) return false
    this.namesakes ??= byRepeatedId(builder)
    const fitting = (this.namesakes.get(id) ?? []).filter((object) => fits(layoutOf(object.$$class), field))
    if (fitting.length > 1) builder.warn('duplicate-id', repeatedId(field, href), offset, field.name)
    if (fitting.length) this.direct(mention, `#${id}`, fitting.at(-1))
    return fitting.length > 0
  }

  private direct(mention: ForwardReference, href: string, target?: EObject): void {
    mention.href = href
    mention.target = target
    if (mention.sourceEntry) mention.sourceEntry.href = href
  }

  /** Where a file has both ends, its lists give the order, and the single ends have the last word. */
  private dropContradicted(): void {
    const { forwardReferences } = this.builder
    const partners = new Map<object, Map<EObject, EObject>>()
    const partnersBy = (end: object) => partners.get(end) ?? partners.set(end, new Map()).get(end)!
    const lists: ForwardReference[] = []
    for (const mention of forwardReferences) {
      const {
        owner,
        target,
        field: { feature },
      } = mention
      if (!target || !feature.opposite || feature.container) continue
      if (!feature.many) partnersBy(feature).set(owner, target)
      else if (!inverseOf(feature, target).many) lists.push(mention)
    }
    const dropped = new Set<ForwardReference>()
    for (const mention of lists.reverse()) {
      const { owner, target, field, offset } = mention
      const known = partnersBy(field.feature.inverse!)
      const partner = known.get(target!)
      if (!partner) known.set(target!, owner)
      else if (partner !== owner) {
        dropped.add(mention)
        this.builder.warn('conflicting-reference', conflict(field, target!, partner), offset, field.name)
      }
    }
    if (!dropped.size) return
    const kept = forwardReferences.filter((mention) => !dropped.has(mention))
    forwardReferences.length = 0
    for (const mention of kept) forwardReferences.push(mention)
  }
}

/** In the order of the text. */
function byRepeatedId({ roots, links }: Builder): Map<string, EObject[]> {
  const found = new Map(Array.from(links.repeatedIds, (id): [string, EObject[]] => [id, []]))
  for (const object of objectsBelow(roots)) found.get(attributeIdOf(object, layoutOf(object.$$class))!)?.push(object)
  for (const objects of found.values()) objects.sort((a, b) => offsetOf(a) - offsetOf(b))
  return found
}
