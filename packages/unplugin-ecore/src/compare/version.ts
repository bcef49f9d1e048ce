// One version of a metamodel, and how a loader resolves the names in a file against it. This mirrors the runtime's
// registry, builder and codecs; a property test checks that they agree.

import { append, groupBy } from '../compiler/collections.js'
import { formerNamesOf } from '../compiler/model/annotations.js'
import { allFeaturesOf, ancestryOf } from '../compiler/model/hierarchy.js'
import { classesOf, isComputed, isContainer, isEObject, packagesOf, reachedFrom } from '../compiler/model/queries.js'
import type {
  Enum,
  Literal,
  ModelClass,
  ModelElement,
  ModelFeature,
  ModelFile,
  ModelPackage,
} from '../compiler/model/types.js'
import { isMapped } from '../compiler/schema/annotations.js'

/** A package's URI, then the names of any subpackages and of the class. */
export type ClassAddress = readonly [nsURI: string, ...path: string[]]

export class Version {
  readonly entry: ModelFile | undefined
  /** Includes the built-in packages, as `classes` includes their classes. */
  readonly packages: readonly ModelPackage[]
  /** Each comes after its supertypes. */
  readonly classes: readonly ModelClass[]
  private readonly subclasses = new Map<ModelClass, ModelClass[]>()
  private readonly byName: Map<string, ModelClass[]>
  private readonly formerClasses = new Map<string, ModelClass[]>()

  constructor(entry: ModelFile | undefined) {
    const files = entry ? [...reachedFrom(entry)] : []
    this.entry = entry
    this.packages = files.flatMap(packagesOf)
    const classes = files.flatMap(classesOf)
    this.classes = [...new Set(classes.flatMap((one) => [...ancestryOf(one)]))]
    this.byName = groupBy(classes, ({ name }) => name)
    for (const one of classes) {
      for (const supertype of ancestryOf(one)) append(this.subclasses, supertype, one)
      for (const name of formerNamesOf(one)) append(this.formerClasses, name, one)
    }
  }

  /** Whether files may have objects with exactly this class's features. Other models may extend an abstract leaf. */
  hasObjects(one: ModelClass): boolean {
    return !isAbstract(one) || this.subclasses.get(one)!.every(isAbstract)
  }

  /** The classes of the objects that a reference of this type can hold. Without a type, it holds any. */
  classesFor(type: ModelClass | undefined): ModelClass[] {
    return (type && !isEObject(type) ? this.subclasses.get(type)! : this.classes).filter((one) => this.hasObjects(one))
  }

  packagesAt(uri: string): ModelPackage[] {
    const own = this.packages.filter(({ nsURI }) => nsURI === uri)
    return own.length ? own : this.packages.filter((one) => otherUrisOf(one).includes(uri)).slice(0, 1)
  }

  /** The classes that an address resolves to. There are several only if packages share a URI. */
  classesAt(address: ClassAddress): ModelClass[] {
    const [uri, ...path] = address
    const name = path.pop()!
    let packages = this.packagesAt(uri)
    const subpackagesOf = (one: ModelPackage) => one.subpackages
    for (const step of path) packages = named(packages.flatMap(subpackagesOf), step)
    const present = packages.flatMap((owner) => this.byName.get(name)?.filter((one) => one.package === owner) ?? [])
    if (present.length) return present
    const renamed = this.formerClasses.get(name)?.filter((one) => packages.includes(one.package)) ?? []
    return [...renamed, ...(this.formerClasses.get(uriOf(address)) ?? [])].slice(0, 1)
  }
}

/** The elements with this name, or else those with this former name. */
export function named<T extends ModelElement>(parts: readonly T[], name: string): T[] {
  const present = parts.filter((part) => part.name === name)
  return present.length ? present : parts.filter((part) => formerNamesOf(part).includes(name))
}

export function otherUrisOf(one: ModelPackage): string[] {
  return [...(one.dialect.uris ?? []), ...formerNamesOf(one)]
}

/** XMI addresses a class from its own package, and JSON by the path from the root package. */
export function addressesOf(one: ModelClass, name = one.name): [xmi: ClassAddress, json: ClassAddress] {
  const path = [name]
  let root = one.package
  for (; root.parent; root = root.parent) path.unshift(root.name)
  return [
    [one.package.nsURI, name],
    [root.nsURI, ...path],
  ]
}

export function uriOf([nsURI, ...path]: ClassAddress): string {
  return `${nsURI}#//${path.join('/')}`
}

/** The features of a class by the names that a file may give them. */
export function featureTableOf(one: ModelClass): Map<string, ModelFeature> {
  const features = allFeaturesOf(one)
  const stored = features.filter((feature) => !isComputed(feature))
  // Later entries win.
  return new Map([
    ...features.map((feature) => [feature.name, feature] as const),
    ...stored.toReversed().flatMap((feature) => formerNamesOf(feature).map((name) => [name, feature] as const)),
    ...stored.map((feature) => [feature.name, feature] as const),
  ])
}

export function literalAt({ literals }: Enum, spelling: string): Literal | undefined {
  return literals.find(({ literal }) => literal === spelling) ?? named(literals, spelling)[0]
}

export function isAbstract(one: ModelClass): boolean {
  return one.abstract || one.interface
}

/** Whether files state the feature's values under its own name, as they also do for a view of a feature map. */
export function isWritten(feature: ModelFeature): boolean {
  return (!feature.transient || isMapped(feature)) && !isContainer(feature)
}

/** Whether a load sets the feature, directly or through its opposite. */
export function isLoaded(feature: ModelFeature): boolean {
  return isWritten(feature) || (!!feature.opposite && isWritten(feature.opposite))
}
