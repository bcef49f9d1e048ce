import { LoadError, nonFatalProblems, type Problem } from '../../common/errors.js'
import { loadingClean } from '../../core/marks.js'
import { untracked } from '../../core/lifetime.js'
import { verbatim, withoutHistory } from '../../core/write.js'
import { expectLoadOptions, optionalUri } from '../arguments.js'
import { linkStateOf } from '../link-state.js'
import { CrossLinker, type DocumentLookup } from '../linking/across-documents.js'
import { linkWithin } from '../linking/within-document.js'
import { originalOf, setOriginal, type Original } from '../original.js'
import { registryOf, type Metamodels, type Registry } from '../registry.js'
import type { Resource } from '../resource.js'
import { reparsers } from '../source-map.js'
import type { Builder } from './builder.js'

export interface LoadOptions {
  /** Where the document is from. Relative references start there, and problems name it. */
  uri?: string | URL
  /** Loads what it can, and lists the rest in the resource's `problems`. */
  lenient?: boolean
  /** From a namespace URI in the file to that of a package. */
  uriMap?: Readonly<Record<string, string | URL>>
}

/** A format's reader, which builds the objects and notes the references. */
export type Reader = (
  input: string | Uint8Array,
  registry: Registry,
  uri: string | undefined,
  isScratch?: boolean,
) => Builder

export function load(read: Reader, input: string | Uint8Array, metamodels: Metamodels, options: LoadOptions): Resource {
  expectLoadOptions('a load', options)
  const registry = registryOf(metamodels, options.uriMap)
  const uri = optionalUri('the option uri', options.uri)
  const lenient = options.lenient ?? false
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
  isScratch = false,
): Resource {
  // Listeners are called when the outer of the two ends, so that their edits make objects dirty.
  const builder = verbatim(() =>
    loadingClean(() => {
      const builder = read(input, registry, uri, isScratch)
      builder.links.isPartial = builder.problems.some(({ code }) => code !== 'wrong-value' && code !== 'duplicate-id')
      if (lenient || !builder.isIncomplete) linkWithin(builder)
      return builder
    }),
  )
  builder.resource.problems = builder.problems
  builder.finish()
  keepOriginal(builder.original, read, registry)
  return builder.resource
}

/** A function of its own, so that the closure does not hold on to the builder. */
function keepOriginal(original: Original, read: Reader, registry: Registry): void {
  reparsers.get(original)!.load = (text) =>
    originalOf(untracked(() => readDocument(read, text, registry, original.source.uri, true, true)))!
  setOriginal(original)
}

/**
 * Resolves the references among documents just read and earlier ones. Unless lenient, any problem is thrown, except
 * those of the `excused`.
 */
export function linkDocuments(
  fresh: readonly Resource[],
  earlier: readonly Resource[],
  lookup: DocumentLookup,
  lenient: boolean,
  excused?: ReadonlySet<Resource>,
): void {
  const all = [...fresh, ...earlier]
  const links = new CrossLinker(fresh, earlier, lookup)
  const found = (resource: Resource) => links.problems.get(resource) ?? []
  const throwProblems = () => {
    const problems = all.flatMap((resource, i) => {
      const errors = excused?.has(resource) ? [] : [...(i < fresh.length ? resource.problems : []), ...found(resource)]
      // Repeated IDs show which other objects a broken reference could mean.
      const repeats = linkStateOf(resource).warnings.filter(({ code }) => code === 'duplicate-id')
      return errors.length ? inOrder(repeats, errors) : []
    })
    if (problems.length) throw new LoadError(causesAmong(problems))
  }
  if (!lenient) throwProblems()
  withoutHistory(() => verbatim(() => links.apply()))
  // A containment cycle is found only while the links are applied.
  if (!lenient) throwProblems()
  for (const resource of all) {
    const warnings = linkStateOf(resource).warnings.splice(0)
    for (const warning of warnings) nonFatalProblems.add(warning)
    resource.problems = inOrder(resource.problems, [...found(resource), ...warnings])
  }
}

function inOrder(some: readonly Problem[], more: readonly Problem[]): Problem[] {
  return [...some, ...more].sort((a, b) => a.line - b.line || a.column - b.column)
}

/** Reports a missing package once for each document, and drops the unresolved references that only it can have caused. */
function causesAmong(problems: readonly Problem[]): Problem[] {
  const urisWith = (test: (code: string) => boolean) =>
    new Set(problems.filter(({ code }) => test(code)).map(({ uri }) => uri))
  const lacking = urisWith((code) => code === 'unknown-package')
  const withErrors = urisWith((code) => code !== 'unknown-package' && code !== 'unresolved-reference')
  const told = new Set<string>()
  return problems.filter(({ code, uri, message }) =>
    code === 'unknown-package'
      ? told.size < told.add(`${uri} ${message}`).size
      : !lacking.has(uri) || withErrors.has(uri),
  )
}
