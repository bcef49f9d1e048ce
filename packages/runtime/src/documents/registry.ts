import { append } from '../common/collections.js'
import type { Class } from '../core/class-info.js'
import { EObject } from '../core/eobject.js'
import { ECORE_URI } from '../core/descriptors.js'
import { show } from '../core/labels.js'
import { isIterable } from '../core/arguments.js'
import type { Metamodel, Package } from '../objects/metamodel.js'
import { toUri, toUriMap } from './arguments.js'
import type { Field } from './class-layout.js'
import type { FormerClass, Renames } from './former-names.js'
import type { Resource } from './resource.js'

/** The default exports of `.ecore` files: one, several, or a registry of them. */
export type Metamodels = Metamodel | Iterable<Metamodel>

/** Ecore's metamodel also provides the built-in documents, and those that describe generated packages. */
export interface DocumentProvider extends Metamodel {
  $document?(uri: string, registry: Registry): Resource | undefined
}

/** Keeps metamodels in one place, with all that they refer to, and finds their packages by URI. */
export class Registry implements Iterable<Metamodel> {
  private readonly metamodels = new Set<DocumentProvider>()
  /** Published files do reuse a URI, most often where a package has none and goes by its name. */
  private readonly packages = new Map<string, Package[]>()
  /** From another URI of a package to its own. A package that has such a URI as its own wins. */
  private readonly aliases = new Map<string, string>()
  /** From a former URI of a package to its present one. */
  private readonly formerUris = new Map<string, string>()
  /** The classes that were in another package, by their URIs there. */
  private readonly moved = new Map<string, Class>()
  /** The option `uriMap` of one load or set. */
  private readonly mapped: ReadonlyMap<string, string> | undefined
  private readonly advice = new Map<string, string>()

  constructor(metamodels: Metamodels = []) {
    this.add(metamodels)
  }

  add(metamodels: Metamodels): this {
    const pending = isIterable(metamodels) ? [...metamodels] : [metamodels]
    for (const metamodel of pending as Metamodel[]) {
      if (!Array.isArray(metamodel?.packages))
        throw new TypeError(`A metamodel is the default export of an .ecore file, not ${show(metamodel)}`)
      if (this.metamodels.has(metamodel)) continue
      this.metamodels.add(metamodel)
      for (const each of packagesOf(metamodel)) {
        append(this.packages, each.nsURI, each)
        for (const uri of each.uris ?? []) if (!this.aliases.has(uri)) this.aliases.set(uri, each.nsURI)
        for (const uri of each.formerly ?? []) if (!this.formerUris.has(uri)) this.formerUris.set(uri, each.nsURI)
        for (const [uri, type] of Object.entries(each.formerClasses ?? {}))
          if (uri.includes('#') && !this.moved.has(uri)) this.moved.set(uri, type)
      }
      pending.push(...metamodel.references())
    }
    return this
  }

  /** The package or subpackage with this URI. The first that was added wins. */
  get(nsURI: string): Package | undefined {
    return this.packagesAt(toUri('get()', nsURI))[0]
  }

  [Symbol.iterator](): Iterator<Metamodel> {
    return this.metamodels.values()
  }

  /** @internal For `.ecore` files, the built-in Ecore wins over a compiled copy, which lacks their dialect. */
  $forDocument(uri: string): Registry {
    const ecore = uri.endsWith('.ecore') && [...this.metamodels].find(({ $document }) => $document)?.packages
    if (!ecore || ecore[0] === this.get(ECORE_URI)) return this
    return Object.assign(Object.create(this), { packages: new Map(this.packages).set(ECORE_URI, [...ecore]) })
  }

  /** @internal Maps the namespace `uri` in files to the package `nsURI`. */
  $alias(uri: string, nsURI: string): void {
    const isFormer = this.formerUris.has(uri) || [...this.moved.keys()].some((key) => key.startsWith(`${uri}#`))
    if (!isFormer) this.aliases.set(uri, nsURI)
  }

  /** @internal Notes why there is no package for a URI. */
  $advise(nsURI: string, advice: string): void {
    this.advice.set(nsURI, advice)
  }

  /** @internal What to do about a package that is missing. */
  $adviceOn(nsURI: string): string {
    if (nsURI === ECORE_URI) return "pass the default export of 'unplugin-ecore/ecore'"
    const known = [...this.packages.keys()]
    const passed = `those passed have ${known.slice(0, 5).join(', ') || 'none'}${known.length > 5 ? ', …' : ''}`
    return this.advice.get(nsURI) ?? passed
  }

  /** @internal `path` leads through subpackages to the class. */
  $class(nsURI: string, ...path: string[]): Class | undefined {
    const name = path.pop()!
    const found = classAmong(packagesBelow(this.packagesAt(nsURI), path), 'classes', name)
    return found ?? (nsURI === ECORE_URI && name === 'EObject' ? EObject : undefined)
  }

  /** @internal The class that had this path before a rename or a move. */
  $formerClass(nsURI: string, path: readonly string[]): FormerClass | undefined {
    const [steps, name] = [path.slice(0, -1), path.at(-1)!]
    const start = this.packagesAt(nsURI)
    const packages = packagesBelow(start, steps)
    const present = classAmong(packages, 'classes', name)
    const type = present ?? classAmong(packages, 'formerClasses', name)
    if (!type) {
      const uri = `${nsURI}#//${path.join('/')}`
      const moved = this.moved.get(uri)
      if (!moved) return undefined
      const { name, package: owner } = moved.$describe()
      return { type: moved, renames: [[uri, `${owner.nsURI}#//${name}`]], hasMoved: true }
    }
    const descriptor = type.$describe()
    const renames: Renames = present ? [] : [[name, descriptor.name]]
    for (let at = descriptor.package, index = steps.length - 1; index >= 0; at = at.parent!, index--)
      if (at.name !== steps[index]) renames.push([steps[index]!, at.name])
    if (this.$isFormer(nsURI)) renames.push([nsURI, start[0]!.nsURI])
    return renames.length ? { type, renames, hasMoved: false } : undefined
  }

  /** @internal Whether a URI leads to a package only because that once had it. */
  $isFormer(uri: string): boolean {
    return this.formerUris.has(uri) && !this.packages.has(uri) && !this.aliases.has(uri) && !this.mapped?.has(uri)
  }

  /** @internal The class that a reference is declared with. */
  $target({ feature, declarer, targetURI }: Field): Class | undefined {
    const name = feature.target!
    const own = this.packagesAt(targetURI).find((each) => each.classes[declarer.$describe().name] === declarer)
    return own && Object.hasOwn(own.classes, name) ? own.classes[name] : this.$class(targetURI, name)
  }

  /** @internal The classes of this name in all packages that have the URI. */
  $classesNamed(nsURI: string, name: string): Class[] {
    return this.packagesAt(nsURI).flatMap(({ classes }) => (Object.hasOwn(classes, name) ? classes[name]! : []))
  }

  /** @internal A document that needs no loading, such as Ecore's own. */
  $document(uri: string): Resource | undefined {
    for (const metamodel of this.metamodels) if (metamodel.$document) return metamodel.$document(uri, this)
    return undefined
  }

  private packagesAt(nsURI: string): readonly Package[] {
    const at = (uri: string | undefined) => this.packages.get(uri!) ?? this.packages.get(this.aliases.get(uri!)!)
    return (this.mapped && at(this.mapped.get(nsURI))) ?? at(nsURI) ?? at(this.formerUris.get(nsURI)) ?? []
  }
}

function packagesBelow(packages: readonly Package[], path: readonly string[]): readonly Package[] {
  for (const step of path) {
    const inner = packages.flatMap((each) => each.subpackages)
    const named = inner.filter((each) => each.name === step)
    packages = named.length ? named : inner.filter((each) => each.formerly?.includes(step))
  }
  return packages
}

function classAmong(packages: readonly Package[], table: 'classes' | 'formerClasses', name: string): Class | undefined {
  return packages.find((each) => Object.hasOwn(each[table] ?? {}, name))?.[table]![name]
}

/** A registry is used as it is, so that what is added to it later counts. `uriMap` changes only a view of it. */
export function registryOf(metamodels: Metamodels, uriMap?: Readonly<Record<string, string | URL>>): Registry {
  const registry = metamodels instanceof Registry ? metamodels : new Registry().add(metamodels)
  return uriMap ? Object.assign(Object.create(registry), { mapped: toUriMap(uriMap) }) : registry
}

/** All packages of a metamodel, each before its subpackages. */
export function packagesOf(metamodel: Metamodel): Package[] {
  const packages = [...metamodel.packages]
  for (const each of packages) packages.push(...each.subpackages)
  return packages
}
