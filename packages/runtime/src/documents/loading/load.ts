import { nonFatalProblems, LoadError, type Problem } from '../../common/errors.js'
import { SourceText } from '../../common/text/source.js'
import { infoOf } from '../../core/class-info.js'
import { untracked } from '../../core/lifetime.js'
import { verbatim, withoutHistory } from '../../core/write.js'
import { expectLoadOptions, optionalUri } from '../arguments.js'
import { linkStateOf } from '../link-state.js'
import { CrossLinker, type DocumentLookup } from '../linking/across-documents.js'
import { linkWithin } from '../linking/within-document.js'
import { Original, setOriginal, type DocumentSourceMap } from '../original.js'
import { registryOf, type Metamodels, type Registry } from '../registry.js'
import type { Resource } from '../resource.js'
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
  first?: Original,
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
): Resource {
  const builder = verbatim(() => read(input, registry, uri))
  builder.links.isPartial = builder.problems.some(({ code }) => code !== 'wrong-value' && code !== 'duplicate-id')
  if (lenient || !builder.isIncomplete) verbatim(() => linkWithin(builder))
  builder.resource.problems = builder.problems
  builder.finish()
  keepOriginal(builder.resource, builder.original, read, registry)
  return builder.resource
}

/** A function of its own, so that the closure does not hold on to the builder. */
function keepOriginal(resource: Resource, original: Original, read: Reader, registry: Registry): void {
  const { source, format, links } = original
  original.readAgain = (text) => {
    const first = text === undefined ? original : new Original(new SourceText([text], source.uri), format, links)
    return untracked(() => readAgain(read, registry, first))
  }
  setOriginal(resource, original)
}

/** All references to other documents stay placeholders. */
function readAgain(read: Reader, registry: Registry, original: Original): DocumentSourceMap {
  const { text, uri } = original.source
  const builder = verbatim(() => read(text, registry, uri, original))
  verbatim(() => linkWithin(builder))
  linkDocuments([builder.resource], [], () => undefined, true)
  const hasOldClasses = [...original.classes.values()].some(
    (layout) => layout && infoOf(layout.info.model) !== layout.info,
  )
  return { original, hasOldClasses, log: builder.log!, resource: builder.resource, gaps: [...builder.gaps] }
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
  const refuseProblems = () => {
    const problems = all.flatMap((resource, i) => {
      const faults = excused?.has(resource) ? [] : [...(i < fresh.length ? resource.problems : []), ...found(resource)]
      // They show where the other objects are that a faulty reference could mean.
      const repeats = linkStateOf(resource).warnings.filter(({ code }) => code === 'duplicate-id')
      return faults.length ? inOrder(repeats, faults) : []
    })
    if (problems.length) throw new LoadError(causesAmong(problems))
  }
  if (!lenient) refuseProblems()
  withoutHistory(() => verbatim(() => links.apply()))
  // A circle of containment shows only when it is about to close.
  if (!lenient) refuseProblems()
  for (const resource of all) {
    const warnings = linkStateOf(resource).warnings.splice(0)
    for (const warning of warnings) nonFatalProblems.add(warning)
    resource.problems = inOrder(resource.problems, [...found(resource), ...warnings])
  }
}

function inOrder(some: readonly Problem[], more: readonly Problem[]): Problem[] {
  return [...some, ...more].sort((a, b) => a.line - b.line || a.column - b.column)
}

/** A missing package is told once for each document. Where nothing else is left out, it is why references fail. */
function causesAmong(problems: readonly Problem[]): Problem[] {
  const urisWith = (test: (code: string) => boolean) =>
    new Set(problems.filter(({ code }) => test(code)).map(({ uri }) => uri))
  const lacking = urisWith((code) => code === 'unknown-package')
  const faulty = urisWith((code) => code !== 'unknown-package' && code !== 'unresolved-reference')
  const told = new Set<string>()
  return problems.filter(({ code, uri, message }) =>
    code === 'unknown-package' ? told.size < told.add(`${uri} ${message}`).size : !lacking.has(uri) || faulty.has(uri),
  )
}
