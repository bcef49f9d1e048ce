// The inputs and outputs of a run.

import type { Class } from '../../core/class-info.js'
import { EObject } from '../../core/eobject.js'
import { raw } from '../../core/vue.js'
import { labelOf } from '../../core/labels.js'
import { listWithoutOwning } from '../../objects/roots.js'
import { packagesOf, Registry } from '../../documents/registry.js'
import { Resource, resourceOfRoot } from '../../documents/resource.js'
import type { ResourceSet } from '../../documents/sets/resource-set.js'
import type { Metamodel } from '../../objects/metamodel.js'
import { isPlaceholder } from '../../objects/placeholder.js'
import { describeValue, quoteAll } from '../errors.js'

/** A model, its root object, or the path or URL of its file. The type `URL` itself would need DOM's or Node's types. */
export type Input = Resource | EObject | string | { readonly href: string }

/** An input once it is checked. */
export type CheckedInput = Resource | EObject | string

/** Default exports of `.ecore` files, by the name of the model. */
export type MetamodelsByName = Readonly<Record<string, Metamodel>>

/** Models by name, and by position in the order of their declaration. */
export type Models<Name extends string = string> = { readonly [N in Name]: Resource } & {
  // Not `Iterable`: with an interface in it, no `Models<'a'>` would be a `Models<string>`.
  [Symbol.iterator](): Iterator<Resource>
  readonly [position: number]: Resource
}

export function toModels<Name extends string>(models: ReadonlyMap<string, Resource>): Models<Name> {
  const list = [...models.values()]
  const byName = Object.fromEntries(models)
  list.forEach((value, position) => Object.defineProperty(byName, position, { value }))
  return Object.defineProperty(byName, Symbol.iterator, { value: () => list.values() }) as Models<Name>
}

export function checkDeclaration(what: 'inputs' | 'outputs', metamodels: MetamodelsByName): void {
  if (!metamodels || typeof metamodels !== 'object' || Array.isArray(metamodels) || isMetamodel(metamodels))
    throw new TypeError(`\`${what}\` must give each model a name and a metamodel, as in { model: casino }`)
  for (const [name, metamodel] of Object.entries(metamodels)) {
    if (/^\d+$/.test(name)) throw new TypeError(`'${name}' cannot name a model, since a number is a position`)
    if (!isMetamodel(metamodel))
      throw new TypeError(
        `\`${what}.${name}\` must be the default export of an .ecore file, not ${describeValue(metamodel)}`,
      )
  }
}

/** A name in both `inputs` and `outputs` is one model, so one of its metamodels must include the other. */
export function checkInPlace(inputs: MetamodelsByName, outputs: MetamodelsByName): void {
  const reaches = (from: Metamodel, to: Metamodel): boolean => [...new Registry(from)].includes(to)
  for (const [name, output] of Object.entries(outputs)) {
    const input = Object.hasOwn(inputs, name) ? inputs[name]! : output
    if (!reaches(input, output) && !reaches(output, input))
      throw new TypeError(
        `'${name}' is an input and an output, so it is changed in place, but it has two metamodels: ${namesOf(input)} and ${namesOf(output)}. Give the output another name.`,
      )
  }
}

function namesOf({ packages }: Metamodel): string {
  return quoteAll(packages.map(({ name }) => name))
}

function isMetamodel(value: object | undefined): boolean {
  return Array.isArray((value as Metamodel | undefined)?.packages)
}

/** Gives the inputs in the order of their declaration. */
export function checkInputs(
  given: object,
  required: readonly string[],
  known: readonly string[],
): Map<string, CheckedInput> {
  const isNamed = typeof given === 'object' && given && !(given instanceof EObject || given instanceof Resource)
  const inputs = new Map(Object.entries(isNamed ? given : {}).filter(([, input]) => input !== undefined))
  const unknown = [...inputs.keys()].find((name) => !known.includes(name))
  const missing = required.find((name) => !inputs.has(name))
  const fault = (text: string): TypeError => new TypeError(`${text}. The inputs are: ${quoteAll(known)}.`)
  if (unknown !== undefined) throw fault(`There is no input '${unknown}'`)
  if (missing !== undefined) throw fault(`The input '${missing}' is missing`)
  return new Map(known.flatMap((name) => (inputs.has(name) ? [[name, checkInput(name, inputs.get(name))]] : [])))
}

function checkInput(name: string, input: unknown): CheckedInput {
  if (input instanceof EObject || input instanceof Resource) return raw(input)
  if (typeof input === 'object' && input && 'href' in input) return checkInput(name, input.href)
  const isContent = typeof input === 'string' && /^\s*(<|\{\s*"|\[\s*\{)/.test(input)
  if (typeof input === 'string' && input && !isContent) return input
  const actual = isContent ? 'the text of a file. Load it first, with loadXmi or loadJson.' : describeValue(input)
  throw new TypeError(`The input '${name}' must be a resource, a root object or a path, not ${actual}`)
}

export async function openInput(
  name: string,
  input: CheckedInput,
  isInPlace: boolean,
  set: ResourceSet,
): Promise<Resource> {
  if (typeof input === 'string') return set.load(input)
  return set.add(input instanceof Resource ? input : resourceFor(name, input, isInPlace))
}

function resourceFor(name: string, object: EObject, isInPlace: boolean): Resource {
  const owningResource = resourceOfRoot(object)
  if (owningResource && (isInPlace || owningResource.contents.length === 1)) return owningResource
  if (isInPlace && object.$$container)
    throw new TypeError(`The in-place input '${name}' must be a root, and ${labelOf(object)} has a container`)
  if (isInPlace) return new Resource([object])
  // Reading must not move the object, so this lists it without owning it.
  const view = new Resource()
  listWithoutOwning(view, object)
  return view
}

/** Catches a model given for the wrong input, which would otherwise just give an empty result. */
export function checkRoots(name: string, { contents }: Resource, metamodel: Metamodel): void {
  const classes = new Set([...new Registry(metamodel)].flatMap(classesOf))
  const isKnown = (root: EObject): boolean =>
    isPlaceholder(root) || [...root.$$class.kinds.keys()].some((kind) => kind !== EObject && classes.has(kind))
  if (!contents.length || contents.some(isKnown)) return
  const [root] = contents as readonly EObject[] as [EObject]
  const { name: actual, nsURI } = root.$$class.descriptor.package
  const which = metamodel.packages.some((ePackage) => ePackage.nsURI === nsURI) ? 'another copy of ' : ''
  throw new TypeError(
    `The input '${name}' takes a model of ${namesOf(metamodel)}, but ${labelOf(root)} is of ${which}'${actual}'`,
  )
}

export function classesOf(metamodel: Metamodel): Class[] {
  return packagesOf(metamodel).flatMap(({ classes }) => Object.values(classes))
}

export function rootsOfAll(models: ReadonlyMap<string, Resource>): EObject[] {
  return [...models.values()].flatMap(({ contents }) => contents)
}
