import { append } from '../../../common/collections.js'
import { intendedUri, Scope, splitName, XML_URI } from '../../../common/xml/namespaces.js'
import type { Class } from '../../../core/class-info.js'
import type { Feature } from '../../../core/descriptors.js'
import { layoutOfClass, type ClassLayout, type Field } from '../../../documents/class-layout.js'
import { presentNameOf } from '../../../documents/former-names.js'
import { formerNamesIn } from '../../../documents/link-state.js'
import type { Builder } from '../../../documents/loading/builder.js'
import type { Original } from '../../../documents/original.js'
import type { Member } from '../../../feature-maps/entry.js'
import { fieldOfMember } from '../../../feature-maps/in-documents.js'
import { mapLayoutOf } from '../../../feature-maps/layout.js'
import { packageAt, qualify, typeIn } from '../../../feature-maps/names.js'
import { localNameOf } from '../shape.js'

/** Where an element or attribute puts its value. */
export interface Destination {
  /** Declares the type of the value. It may be a global element of another class. */
  readonly field: Field
  /** The stored feature that takes the value. */
  readonly store: Field
  /** Whether only a wildcard accepts the name, and no metamodel declares it. */
  readonly isUndeclared: boolean
  /** The class of a child without `xsi:type`, cached on first use. */
  declared: ClassLayout | undefined
}

/** The name of an element or attribute. A reader has one instance for each name, whatever its prefix. */
export interface ExpandedName {
  readonly namespace: string
  readonly local: string
  readonly qualified: string
  /** The name's destination in each class, cached. */
  readonly elements: Map<ClassLayout, Destination | undefined>
  readonly attributes: Map<ClassLayout, Destination | undefined>
}

const meanings = /* @__PURE__ */ new WeakMap<Original, Map<string, string>>()

/** The namespace that a URI in a loaded text stands for. It differs if the URI is an alias of a package's. */
export function namespaceMeantBy(uri: string, original: Original | undefined): string {
  return (original && meanings.get(original)?.get(uri)) ?? uri
}

/** Reads names under the prefixes that are in force, and finds what the metamodels declare for them. */
export class Vocabulary {
  readonly scope = new Scope((prefix) => {
    for (const spelling of this.spellings.get(prefix)?.splice(0) ?? []) {
      this.elements.delete(spelling)
      this.attributes.delete(spelling)
    }
  })
  private readonly builder: Builder
  private readonly meanings: Map<string, string>
  private readonly names = new Map<string, ExpandedName>()
  private readonly elements = new Map<string, ExpandedName | undefined>()
  private readonly attributes = new Map<string, ExpandedName | undefined>()
  /** The keys of `elements` and `attributes`, by prefix, so that a new declaration can evict them. */
  private readonly spellings = new Map<string, string[]>()

  constructor(builder: Builder) {
    this.builder = builder
    this.meanings = meanings.get(builder.original) ?? new Map()
    meanings.set(builder.original, this.meanings)
    this.scope.declare('xml', XML_URI, -1)
    // The option uriMap may give a namespace to a file that has none.
    this.declare('', '', -1, 0)
  }

  /** Returns the namespace that the written URI stands for. */
  declare(prefix: string, written: string, depth: number, offset: number): string {
    const uri = intendedUri(prefix, written)
    if (!this.meanings.has(uri)) {
      const { registry, links, source } = this.builder
      const found = packageAt(registry, uri)
      this.meanings.set(uri, found?.xmlNamespace || uri)
      if (found && registry.$isFormer(uri) && found.xmlNamespace !== uri)
        formerNamesIn(links).noteUri(uri, found.xmlNamespace || found.nsURI, { source, offset })
    }
    const namespace = this.meanings.get(uri)!
    // Some tools declare the same prefixes on every element.
    if ((this.scope.uriOf(prefix) ?? '') !== namespace) this.scope.declare(prefix, namespace, depth)
    return namespace
  }

  /** Also resolves a value that is a qualified name. Returns `undefined` if the prefix is not declared. */
  elementNamed(spelling: string): ExpandedName | undefined {
    return this.elements.get(spelling) ?? this.resolve(spelling, this.scope.uriOf('') ?? '', this.elements)
  }

  attributeNamed(spelling: string): ExpandedName | undefined {
    return this.attributes.get(spelling) ?? this.resolve(spelling, '', this.attributes)
  }

  /** Reports an element or attribute that has reached its feature by a former name. */
  checkName({ local }: ExpandedName, { field }: Destination, offset: number, attribute?: string): void {
    if (field.feature.formerly && presentNameOf(local, field, true) !== local)
      this.builder.noteFormer(local, field.label, offset, attribute)
  }

  documentRootOf(namespace: string): ClassLayout | undefined {
    return this.typeNamed(namespace, '')
  }

  /** The result is cached, so that parsing again finds the same class even if metamodels have been added since. */
  typeNamed(namespace: string, local: string): ClassLayout | undefined {
    const { original, registry } = this.builder
    const key = qualify(namespace, local)
    if (!original.classes.has(key)) {
      const found = packageAt(registry, namespace)
      const type: Class | undefined = found && (typeIn(found, local) ?? registry.$class(found.nsURI, local))
      original.classes.set(key, type && layoutOfClass(type))
    }
    return original.classes.get(key)
  }

  private resolve(
    spelling: string,
    unprefixed: string,
    known: Map<string, ExpandedName | undefined>,
  ): ExpandedName | undefined {
    const [prefix, local] = splitName(spelling)
    const namespace = prefix ? this.scope.uriOf(prefix) : unprefixed
    if (namespace === undefined) return undefined
    const qualified = qualify(namespace, local)
    const name = this.names.get(qualified) ?? {
      namespace,
      local,
      qualified,
      elements: new Map(),
      attributes: new Map(),
    }
    this.names.set(qualified, name)
    known.set(spelling, name)
    append(this.spellings, prefix, spelling)
    return name
  }
}

export function destinationOf(
  layout: ClassLayout,
  name: ExpandedName,
  isElement: boolean,
  vocabulary: Vocabulary,
): Destination | undefined {
  const known = isElement ? name.elements : name.attributes
  let destination = known.get(layout)
  if (!destination && !known.has(layout))
    known.set(layout, (destination = findDestination(layout, name, isElement, vocabulary)))
  return destination
}

const nameable = /* @__PURE__ */ new WeakMap<ClassLayout, readonly Feature[]>()

/** The features that an element or an attribute can give a value to. */
function candidatesIn(layout: ClassLayout): readonly Feature[] {
  const isNamed = ({ computed, mapped, type, xml }: Feature) =>
    (!computed || mapped) && type !== 'featureMap' && (!xml?.kind || xml.kind === 'element' || xml.kind === 'attribute')
  return nameable.get(layout) ?? nameable.set(layout, layout.info.features.filter(isNamed)).get(layout)!
}

function findDestination(
  layout: ClassLayout,
  name: ExpandedName,
  isElement: boolean,
  vocabulary: Vocabulary,
): Destination | undefined {
  const mapLayout = mapLayoutOf(layout.info)
  const fieldOf = (feature: Feature) => layout.fields.get(feature.name)!
  const inMap = (member: Member, isUndeclared = false): Destination => ({
    field: fieldOfMember(member),
    store: fieldOf(member.map),
    isUndeclared,
    declared: undefined,
  })
  const inClass = (feature: Feature, field = fieldOf(feature)): Destination =>
    feature.mapped
      ? inMap(mapLayout.memberOf(feature)!)
      : { field, store: fieldOf(feature), isUndeclared: false, declared: undefined }

  const own =
    (isElement ? mapLayout.elements : mapLayout.attributes).get(name.qualified) ??
    candidatesIn(layout).find((feature) => !feature.xml?.kind && !name.namespace && localNameOf(feature) === name.local)
  if (own) return inClass(own)

  const root = vocabulary.documentRootOf(name.namespace)
  const global = root && mapLayoutOf(root.info)[isElement ? 'elements' : 'attributes'].get(name.qualified)
  const head = global && isElement ? mapLayout.headOf(global) : undefined
  if (head && !head.mapped)
    return inClass(head, head.containment && global!.containment ? root!.fields.get(global!.name) : undefined)
  const member = global && mapLayout.memberOf(global)
  if (member) return inMap(member)

  const wildcard = mapLayout.wildcardFor(name.namespace, isElement)
  if (wildcard) return inMap(mapLayout.undeclared(name.namespace, name.local, wildcard, isElement), true)

  // As in EMF, a name that has no other meaning may be a feature's own, whatever its namespace and kind.
  const isNamed = ({ name: own, formerly, containment }: Feature) =>
    (own === name.local || formerly?.includes(name.local)) && (isElement || !containment)
  const namesake = candidatesIn(layout).find(isNamed)
  return namesake && inClass(namesake)
}
