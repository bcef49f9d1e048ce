import { batch } from '../../objects/batch.js'
import { LoadError, type Problem } from '../errors.js'
import { linkStateOf } from '../link-state.js'
import { CrossLinks, type Lookup } from '../linking/across-documents.js'
import { linkWithin } from '../linking/within-document.js'
import { registryOf, type Metamodels, type Registry } from '../registry.js'
import type { Resource } from '../resource.js'
import type { Builder } from './builder.js'

export interface LoadOptions {
  /** Where the document is from. Relative references start there, and problems name it. */
  uri?: string
  /** Loads what it can, and lists the rest in the resource's `problems`. */
  lenient?: boolean
}

/** A format's reader, which builds the objects and notes the references. */
export type Reader = (input: string | Uint8Array, registry: Registry, uri: string | undefined) => Builder

export function load(read: Reader, input: string | Uint8Array, metamodels: Metamodels, options: LoadOptions): Resource {
  const registry = registryOf(metamodels)
  const { uri, lenient = false } = options
  const resource = readDocument(read, input, registry, uri, lenient)
  linkDocuments([resource], [], (other) => registry.$document(other), lenient)
  return resource
}

/** Reads a document and resolves the references within it. What is wrong is left in its `problems`. */
export function readDocument(
  read: Reader,
  input: string | Uint8Array,
  registry: Registry,
  uri: string | undefined,
  lenient: boolean,
): Resource {
  const builder = read(input, registry, uri)
  builder.links.isPartial = builder.problems.some(({ code }) => code !== 'wrong-value' && code !== 'duplicate-id')
  if (lenient || !builder.isIncomplete) batch(() => linkWithin(builder))
  builder.resource.problems = builder.problems
  return builder.resource
}

/** Resolves the references among documents just read and earlier ones. Unless lenient, any problem is thrown. */
export function linkDocuments(
  fresh: readonly Resource[],
  earlier: readonly Resource[],
  lookup: Lookup,
  lenient: boolean,
): void {
  const all = [...fresh, ...earlier]
  const links = new CrossLinks(all, lookup)
  const found = (resource: Resource) => links.problems.get(resource) ?? []
  const refuseProblems = () => {
    const problems = all.flatMap((resource, i) => inOrder(i < fresh.length ? resource.problems : [], found(resource)))
    if (problems.length) throw new LoadError(problems)
  }
  if (!lenient) refuseProblems()
  batch(() => links.apply())
  // A circle of containment shows only when it is about to close.
  if (!lenient) refuseProblems()
  for (const resource of all)
    resource.problems = inOrder(resource.problems, [...found(resource), ...linkStateOf(resource).warnings.splice(0)])
}

function inOrder(some: readonly Problem[], more: readonly Problem[]): Problem[] {
  return [...some, ...more].sort((a, b) => a.line - b.line || a.column - b.column)
}
