import * as files from '../diagnostics/catalogue/files.js'
import * as names from '../diagnostics/catalogue/names.js'
import type { Reporter } from '../diagnostics/diagnostic.js'
import type {
  Annotation,
  Classifier,
  GenericType,
  ModelElement,
  ModelFeature,
  ModelFile,
  ModelOperation,
  Named,
  TypeParameter,
} from '../model/types.js'
import type { PropertyReader, UriReference } from './properties.js'
import type { ParsedElement } from './xml.js'

/** An unresolved reference, and where its target goes. Failing to resolve an `essential` one is an error. */
export type PendingLink = UriReference &
  (
    | { readonly role: 'classifier' | 'parameter'; readonly type: GenericType; readonly essential: boolean }
    | { readonly role: 'opposite' | 'key'; readonly feature: ModelFeature }
    | { readonly role: 'annotation'; readonly reference: Annotation['references'][number] }
    | { readonly role: 'definition' }
  )

/** Reads the properties that all model elements share, and collects one file's links for `resolve`. */
export class ModelReader {
  readonly file: ModelFile
  readonly report: Reporter
  readonly parts = new Map<ParsedElement, ModelElement>()
  readonly links: PendingLink[] = []

  constructor(file: ModelFile, report: Reporter) {
    this.file = file
    this.report = report
  }

  /** Reads each child of this name that is stored in this file and is of one of the kinds. */
  each<Kind extends string, T extends ModelElement>(
    parent: PropertyReader,
    name: string,
    kinds: Kind[],
    read: (child: PropertyReader, kind: Kind) => T,
  ): T[] {
    return parent.children(name).flatMap((child) => {
      const href = child.element.attributes.get('href')
      if (href === undefined) return this.part(child, kinds, read) ?? []
      this.report(child.at, files.externalPart(href))
      return []
    })
  }

  part<Kind extends string, T extends ModelElement>(
    from: PropertyReader,
    kinds: Kind[],
    read: (from: PropertyReader, kind: Kind) => T,
  ): T | undefined {
    const kind = from.kind(kinds)
    if (!kind) return undefined
    const part = read(from, kind)
    from.reportUnknown(kind)
    this.parts.set(from.element, part)
    return part
  }

  named(from: PropertyReader, kind: string, unnamed = 'unnamed'): Named {
    const name = from.text('name')
    if (!name) this.report(from.at, names.missingName(kind, unnamed))
    const annotations = from.children('eAnnotations').map((child) => this.#annotation(child))
    return { at: from.at, name: name || unnamed, annotations }
  }

  typeParameters(from: PropertyReader, owner: Classifier | ModelOperation): void {
    const read = (child: PropertyReader): TypeParameter => ({
      kind: 'typeParameter',
      ...this.named(child, 'type parameter', 'T'),
      owner,
      bounds: child.children('eBounds').map((bound) => this.#genericType(bound, owner.kind !== 'operation')),
    })
    for (const parameter of this.each(from, 'eTypeParameters', ['ETypeParameter'], read))
      owner.typeParameters.push(parameter)
  }

  /** Types that may be written plainly or as generic types. The generic form says more, so it wins. */
  types(from: PropertyReader, plain: string, generic: string, essential: boolean): GenericType[] {
    const types = from.children(generic).map((child) => this.#genericType(child, essential))
    const covered = new Set(from.children(generic).map((child) => child.uris('eClassifier')[0]?.uri))
    const rest = from.uris(plain).filter(({ uri }) => !covered.has(uri))
    return [...rest.map((uri) => this.#plainType(uri, essential, plain === 'eSuperTypes')), ...types]
  }

  type(from: PropertyReader, essential: boolean): GenericType | undefined {
    const [plain, generic] = [from.uri('eType'), from.child('eGenericType')]
    return generic && !generic.element.nil
      ? this.#genericType(generic, essential)
      : plain && this.#plainType(plain, essential)
  }

  #plainType({ uri, at, hasKind, isJoined }: UriReference, essential: boolean, isSupertype = false): GenericType {
    const type: GenericType = { at, arguments: [] }
    // A leading spread would give each link its own hidden class in V8, which slows down `resolve`.
    this.links.push({ uri, at, hasKind: hasKind || isSupertype, isJoined, role: 'classifier', type, essential })
    return type
  }

  #genericType(from: PropertyReader, essential: boolean): GenericType {
    const inner = (child: PropertyReader | undefined) => child && this.#genericType(child, essential)
    const type: GenericType = {
      at: from.at,
      arguments: from.children('eTypeArguments').map((child) => inner(child)!),
      upper: inner(from.child('eUpperBound')),
      lower: inner(from.child('eLowerBound')),
    }
    const [classifier, parameter] = [from.uri('eClassifier'), from.uri('eTypeParameter')]
    if (classifier) this.links.push({ role: 'classifier', type, essential, ...classifier })
    if (parameter) this.links.push({ role: 'parameter', type, essential, ...parameter })
    from.ignore('eRawType')
    from.reportUnknown('EGenericType')
    return type
  }

  #annotation(from: PropertyReader, isNested = false): Annotation {
    const references = from.uris('references').map((uri) => {
      const reference = { uri: uri.uri }
      if (!isNested) this.links.push({ role: 'annotation', reference, ...uri })
      return reference
    })
    const details = from.children('details').map((child) => {
      const detail = { at: child.at, key: child.text('key') ?? '', value: child.text('value') ?? '' }
      child.reportUnknown('EStringToStringMapEntry')
      return detail
    })
    const source = from.text('source')
    from.ignore('contents', 'eAnnotations', 'eModelElement')
    from.reportUnknown('EAnnotation')
    const contents = (source === 'duplicates' ? from.children('contents') : []).map((child) => ({
      at: child.at,
      name: child.text('name') ?? '',
      annotations: child.children('eAnnotations').map((inner) => this.#annotation(inner, true)),
      parameterNames: child.children('eParameters').map((parameter) => parameter.text('name') ?? ''),
    }))
    return { at: from.at, source, details, references, contents }
  }
}
