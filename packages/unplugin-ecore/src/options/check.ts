import { createRequire } from 'node:module'
import { inspect } from 'node:util'
import type { ResourceSet } from '#runtime/documents/sets/resource-set'
import type * as Suggest from '../compiler/diagnostics/suggest.js'
import type { Dialect } from '../compiler/settings.js'
import type { Options } from './options.js'

/** An invalid option. `keys` is its path, by which its line in a config file is found. */
export class OptionError extends TypeError {
  readonly keys: readonly string[]

  constructor(keys: readonly string[], message: string) {
    super(message)
    this.keys = keys
  }
}

/** Throws an `OptionError` if the value at the path `keys` is invalid. */
export type OptionCheck = (value: unknown, keys: readonly string[]) => void

export function nameOf(keys: readonly string[]): string {
  const steps = keys.map((key) => (/^[a-z]\w*$/i.test(key) ? `.${key}` : `[${/^\d+$/.test(key) ? key : inspect(key)}]`))
  return steps.join('').replace(/^\./, '')
}

export function expecting(description: string, accepts: (value: unknown) => boolean): OptionCheck {
  return (value, keys) => {
    if (accepts(value)) return
    const subject = keys.length ? `The option ${nameOf(keys)}` : 'The options of unplugin-ecore'
    throw new OptionError(keys, `${subject} must be ${description}, not ${inspect(value, { depth: 0 })}.`)
  }
}

export const text = (description: string): OptionCheck =>
  expecting(description, (value) => typeof value === 'string' && value !== '')

const anObject = expecting('an object', (value) => Object.prototype.toString.call(value) === '[object Object]')

export function optional(check: OptionCheck): OptionCheck {
  return (value, keys) => value === undefined || check(value, keys)
}

function recordOf(check: OptionCheck): OptionCheck {
  return (value, keys) => {
    anObject(value, keys)
    for (const [key, entry] of Object.entries(value as object)) check(entry, [...keys, key])
  }
}

export function arrayOf(check: OptionCheck): OptionCheck {
  return (value, keys) => {
    expecting('an array', Array.isArray)(value, keys)
    for (const [index, entry] of (value as unknown[]).entries()) check(entry, [...keys, `${index}`])
  }
}

export function objectOf(members: Record<string, OptionCheck>): OptionCheck {
  return (value, keys) => {
    anObject(value, keys)
    const known = Object.keys(members)
    const unknown = Object.keys(value as object).find((key) => !known.includes(key))
    if (unknown !== undefined) {
      const path = [...keys, unknown]
      throw new OptionError(path, `unplugin-ecore has no option ${nameOf(path)}. ${suggest(unknown, known)}`)
    }
    for (const [key, check] of Object.entries(members)) check((value as Record<string, unknown>)[key], [...keys, key])
  }
}

export function suggest(wrong: string, known: string[]): string {
  // Loaded lazily: options are checked at every start, and are rarely misspelled.
  const { closest }: typeof Suggest = createRequire(import.meta.url)('../compiler/diagnostics/suggest.js')
  const nearest = closest(wrong, known)
  return nearest ? `Did you mean ${nearest}?` : `Choose from: ${known.join(', ')}.`
}

const matching = (description: string, pattern: RegExp): OptionCheck =>
  expecting(description, (value) => typeof value === 'string' && pattern.test(value))

const exportName = matching('the name of an export', /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u)
const xmlName = matching('an XML name without a prefix', /^[\p{ID_Start}_][\p{ID_Continue}.-]*$/u)
const featureName = text('the name of a feature')

const dialectChecks: Record<keyof Dialect, OptionCheck> = {
  uris: optional(arrayOf(text('a URI'))),
  names: optional(recordOf(xmlName)),
  namedAfter: optional(recordOf(text('the name of a reference'))),
  spellings: optional(recordOf(recordOf(text('a value as text')))),
  documentation: optional(expecting("'uml' or 'sysml'", (value) => value === 'uml' || value === 'sysml')),
  formulas: optional(recordOf(text('an expression of OCL'))),
  subsetsByType: optional(expecting('true or false', (value) => typeof value === 'boolean')),
  xml: optional(
    objectOf({
      namespace: optional(text('a URI')),
      references: optional(expecting("'qname'", (value) => value === 'qname')),
      order: optional(recordOf(arrayOf(featureName))),
      imports: optional(
        objectOf({
          root: text('the name of a class'),
          targetNamespace: featureName,
          list: featureName,
          namespace: featureName,
          location: featureName,
          type: featureName,
        }),
      ),
    }),
  ),
}

export const modelOptionChecks = {
  uriMap: optional(recordOf(text('a path'))),
  dataTypes: optional(
    recordOf(objectOf({ from: text('a package or a path'), type: exportName, parse: exportName, print: exportName })),
  ),
  workspace: optional(arrayOf(text('a path'))),
  dialects: optional(recordOf(objectOf(dialectChecks))),
  documents: optional(
    arrayOf(
      expecting(
        "a glob that ends in an extension, such as '*.uml', and does not start with '!'",
        (value) => typeof value === 'string' && !value.startsWith('!') && extensionsOf(value).length > 0,
      ),
    ),
  ),
}

/** The extensions that a glob matches, each with its dot. Empty if the glob allows any. */
export function extensionsOf(glob: string): string[] {
  const [, one, several] = /\.(?:([\w-]+)|\{([\w,-]+)\})$/.exec(glob) ?? []
  return (one ?? several)?.split(',').map((extension) => `.${extension}`) ?? []
}

const generatorCheck = objectOf({
  generator: expecting('a generator with one input', (value) => isRunnable(value) && value.inputNames.length === 1),
  model: text('the path of an .ecore file'),
  out: text('a folder'),
})

const optionsCheck = objectOf({
  ...modelOptionChecks,
  dts: optional((value, keys) => typeof value === 'boolean' || text('true, false or a folder')(value, keys)),
  generators: optional(arrayOf(generatorCheck)),
})

export function checkedOptions(options: Options = {}): Options {
  optionsCheck(options, [])
  return options
}

/** The part of a transformation, chain or generator that is needed to run it. */
export interface RunnableLike {
  readonly inputNames: readonly string[]
  readonly outputNames: readonly string[]
  run(
    inputs: Record<string, string>,
    options: { out: string | undefined; uriMap: Record<string, string> | undefined },
  ): Promise<{
    text: string
    files: ReadonlyMap<string, string>
    written: readonly string[]
    resourceSet: ResourceSet
    trace: { save(path: string): Promise<void> }
  }>
}

/** Tests the shape and not the class, since a bundled config file may contain a copy of the runtime. */
export function isRunnable(value: unknown): value is RunnableLike {
  const candidate = value as Partial<RunnableLike> | undefined
  return typeof candidate?.run === 'function' && Array.isArray(candidate.inputNames)
}
