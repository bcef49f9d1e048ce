import { isXmiUri, XSI_URI } from '../../../common/xml/namespaces.js'
import type { EObject } from '../../../core/eobject.js'
import type { ClassLayout, Field } from '../../../documents/class-layout.js'
import type { Revision } from '../../../documents/saving/revision.js'
import type { Saver } from '../../../documents/saving/saver.js'
import type { DocumentSourceMap } from '../../../documents/source-map.js'
import type { DocumentDraft } from '../../xml/patching/document-draft.js'
import type { ElementDraft } from '../../xml/patching/element-draft.js'
import type { Bindings } from '../../xml/patching/tree.js'
import { classNameOf, roleOf, USUAL_URIS } from '../rules.js'
import type { InferredStyle } from './style.js'

type XmiAttributeName = `${keyof typeof USUAL_URIS}:${string}`

/** Names classes and XMI's own attributes by the prefixes in force, and declares the prefixes that are missing. */
export class XmiNames {
  private readonly document: DocumentDraft
  private readonly style: InferredStyle
  private readonly namespaces = new Map<string, string[]>()

  constructor(document: DocumentDraft, style: InferredStyle) {
    this.document = document
    this.style = style
  }

  /** Among references, only a prefix tells a class from an ID, so there it `needsPrefix`. */
  ofClass(layout: ClassLayout, bindings: Bindings, needsPrefix = false): string {
    const { nsURI, nsPrefix } = layout.descriptor.package
    if (!this.namespaces.has(nsURI)) this.namespaces.set(nsURI, this.style.namespacesOf(nsURI))
    const namespaces = this.namespaces.get(nsURI)!
    let prefix = bindings.prefixFor((uri) => namespaces.includes(uri))
    if (prefix === undefined || (needsPrefix && !prefix))
      prefix = this.document.declare(
        namespaces.at(-1)!,
        /^(xmi|xsi)$/.test(nsPrefix) ? `${nsPrefix}_1` : nsPrefix,
        bindings,
      )
    return prefix ? `${prefix}:${classNameOf(layout)}` : classNameOf(layout)
  }

  /** `role` has the usual prefix, as `xmi:id` has. */
  ofRole(role: XmiAttributeName, bindings: Bindings): string {
    const usual = role.slice(0, 3) as keyof typeof USUAL_URIS
    const isMeant = usual === 'xmi' ? isXmiUri : (uri: string) => uri === XSI_URI
    return (bindings.prefixFor(isMeant) || this.document.declare(USUAL_URIS[usual], usual, bindings)) + role.slice(3)
  }

  /** The attribute of the tag that has one of the roles. */
  find({ tag, bindings }: ElementDraft, ...roles: XmiAttributeName[]): string | undefined {
    return tag.attributes.find(({ name }) => roles.includes(roleOf(name, bindings) as XmiAttributeName))?.name
  }

  set(draft: ElementDraft, role: XmiAttributeName, value: string): void {
    draft.tag.set(this.find(draft, role) ?? this.ofRole(role, draft.bindings), value)
  }

  remove({ tag, bindings }: ElementDraft, ...roles: XmiAttributeName[]): void {
    tag.remove((name) => roles.includes(roleOf(name, bindings) as XmiAttributeName))
  }

  statesClass(draft: ElementDraft): boolean {
    return this.find(draft, 'xmi:type', 'xsi:type') !== undefined
  }

  setClass(draft: ElementDraft, layout: ClassLayout): void {
    const name = this.ofClass(layout, draft.bindings)
    const stated = (['xmi:type', 'xsi:type'] as const).filter((role) => this.find(draft, role))
    for (const role of stated.length ? stated : [`${this.style.namespaceOfTypes}:type` as const])
      this.set(draft, role, name)
  }
}

/** The state that the patchers of one save share. */
export interface XmiPatchContext {
  readonly saver: Saver
  readonly revision: Revision
  readonly document: DocumentDraft
  readonly style: InferredStyle
  readonly names: XmiNames
}

/** An object whose element is being written. */
export interface XmiOwner {
  readonly object: EObject
  readonly layout: ClassLayout
  readonly draft: ElementDraft
  /** The loaded text that the object comes from. */
  readonly sourceMap: DocumentSourceMap | undefined
}

/** The name of a new element for a feature: that of the document's other such elements, which may be an alias. */
export function elementNameOf({ style }: XmiPatchContext, field: Field): string {
  const { entry, element } = style.exampleOf(field, field.codec ? 'data' : 'child') ?? {}
  const isExample = element && entry!.name === undefined && !element.name.includes(':')
  return isExample ? element.name : (field.feature.xmiName ?? field.name)
}
