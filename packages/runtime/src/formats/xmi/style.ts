import type { EObject } from '../../core/eobject.js'
import type { Field } from '../../documents/class-form.js'
import type { Resource } from '../../documents/resource.js'
import { XMI_URI } from '../xml/namespace-uris.js'
import type { Attribute } from '../xml/namespaces.js'

/** What XMI says of an object beside its features, kept for the tools that wrote it. */
export interface Extras {
  /** By local name, such as `uuid`. */
  readonly attributes: Attribute[]
  /** Whole elements as they were written, such as `xmi:Extension`. */
  readonly elements: string[]
}

/** The attribute by which an element refers to its target. */
type Pointer = 'href' | 'xmi:idref'

/** The choices that the writer of a file made, which saving repeats so that the diff stays small. */
export class Style {
  xmlVersion = '1.0'
  /** The declared encoding, if it is ASCII. Any other becomes UTF-8. */
  ascii: string | undefined
  newline = '\n'
  /** The comments and processing instructions before the root, with the blank lines around them. */
  prolog = ''
  xmiUri = XMI_URI
  xmiVersion = '2.0'
  typeAttribute = 'xsi:type'
  schemaLocation: string | undefined
  /** Whether the roots are within `xmi:XMI`, also if there is only one. */
  isWrapped = false
  /** Whether tags break after 80 columns. */
  breaksLines: boolean | undefined
  /** Whether all references are attributes, with `#` also within the file, as in `.ecore` files. */
  encodesReferences: boolean | undefined
  /** Whether every child names its class, as in Capella's files, and not only those of another than the declared one. */
  namesEveryClass: boolean | undefined
  /** Whether a feature named `href` is an XML attribute, which EMF writes but then takes for a reference. */
  hasHrefAttributes = false
  /** How many of the whole document's extra elements stand before the roots. */
  leadingExtras = 0
  /** The single attributes that are child elements, as the bodies of UML's comments are. */
  readonly elementValues = new Set<Field>()
  /** The containments whose elements have the name of a computed feature. */
  readonly standIns = new Set<Field>()
  /** The attribute whose -1 is a star. Dynamic EMF reads only the number, so new files have that. */
  starred: Field | undefined
  /** By feature and owner: the references within the file that are child elements. */
  readonly elementReferences = new Map<Field, Map<EObject, Pointer>>()
  /** By URI. That of the default namespace is empty. */
  readonly prefixes = new Map<string, string>()
  /** Those of the whole document are under `undefined`. */
  readonly extras = new Map<EObject | undefined, Extras>()

  noteElementReference(owner: EObject, field: Field, pointer: Pointer): void {
    const owners = this.elementReferences.get(field) ?? new Map<EObject, Pointer>()
    this.elementReferences.set(field, owners.set(owner, pointer))
  }

  pointerOf(owner: EObject, field: Field): Pointer | undefined {
    return this.elementReferences.size ? this.elementReferences.get(field)?.get(owner) : undefined
  }

  extrasOf(object: EObject | undefined): Extras {
    let extras = this.extras.get(object)
    if (!extras) this.extras.set(object, (extras = { attributes: [], elements: [] }))
    return extras
  }
}

export const styles = /* @__PURE__ */ new WeakMap<Resource, Style>()
