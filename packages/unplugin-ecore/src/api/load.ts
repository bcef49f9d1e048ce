import { dirname, isAbsolute } from 'node:path'
import { pathToFileURL } from 'node:url'
import { compileFunction } from 'node:vm'
import type { Class, Metamodel, Package } from '#runtime/documents'
import type { ModelFile } from '../compiler/index.js'
import { isLoaderRegistered } from '../loader/register.js'
import { CompileError, outputOf } from '../project/compile-error.js'
import { NAME } from '../project/installation.js'
import { javaScript } from '../project/javascript.js'
import type { Project } from '../project/project.js'
import { importFrom } from './import-from.js'

/** What a model exports. Its classes are known only at run time; give `load` a type argument if you know more. */
export type ModelModule = { readonly default: Metamodel } & Readonly<Record<string, unknown>>

const RUNTIME_MODULES = ['support', 'ecore', 'support/xml-type'].map((subpath) => `${NAME}/${subpath}`)

/**
 * Runs a model and those that it reaches. Node's own `import` would not do: it keeps a module for good, even after an
 * edit, and it cannot be handed the classes that a bundler or Vitest has loaded.
 */
export async function loadModule(project: Project, entry: string, imported: readonly Metamodel[]): Promise<unknown> {
  for (const metamodel of imported)
    if (!Array.isArray(metamodel?.packages)) throw new TypeError('load() takes the default exports of .ecore files.')
  const { files, diagnostics, settings } = await project.analyze(entry)
  if (!settings || !files.length) throw new CompileError(diagnostics)

  const sources = new Map<string, string>()
  for (const { path } of files) sources.set(urlOf(path), await toCommonJs(project, path))
  const modules = new Map<string, unknown>()
  const converters = Object.values(settings.dataTypes).map(({ from }) => (isAbsolute(from) ? urlOf(from) : from))
  for (const specifier of [...RUNTIME_MODULES, ...converters])
    if ([...sources.values()].some((code) => code.includes(JSON.stringify(specifier))))
      modules.set(specifier, await importAsCommonJs(specifier, entry))

  const known = withReferences(imported)
  const loadOwnCopy = linker(sources, new Map(modules))
  for (const file of files.slice(1)) {
    const url = urlOf(file.path)
    const live = [...known].find((metamodel) => hasPackagesOf(metamodel, file)) ?? (await importedByNode(file))
    if (live) modules.set(url, withClassesOf(live, loadOwnCopy(url) as ModelModule, file.path))
  }
  return linker(sources, modules)(urlOf(entry))

  async function importedByNode(file: ModelFile): Promise<Metamodel | undefined> {
    if (!isLoaderRegistered || (await project.check(file.path)).models.includes(files[0]!.path)) return undefined
    // The loader fails on a model that needs the options of this compilation, so the app cannot have imported that.
    return (await import(urlOf(file.path)).catch(() => undefined))?.default
  }
}

function urlOf(file: string): string {
  return pathToFileURL(file).href
}

async function importAsCommonJs(specifier: string, importer: string): Promise<object> {
  const namespace = await (RUNTIME_MODULES.includes(specifier)
    ? import(specifier)
    : importFrom(dirname(importer), specifier))
  // Unmarked, a namespace is taken for its own default export. `support` has none, and its bindings must stay live.
  return 'default' in namespace ? { __esModule: true, ...namespace } : namespace
}

async function toCommonJs(project: Project, model: string): Promise<string> {
  const output = outputOf(await project.build(model, javaScript('url')))
  const { transform } = await import('esbuild')
  return (await transform(output.code, { format: 'cjs', charset: 'utf8', banner: "'use strict'" })).code
}

/** Gives a `require` that runs each source once, and takes `modules` as they are. */
function linker(sources: ReadonlyMap<string, string>, modules: Map<string, unknown>): (specifier: string) => unknown {
  return function require(specifier) {
    if (!modules.has(specifier)) {
      // The exports are set before any import runs, so a circle finds them.
      const module = {
        set exports(value: unknown) {
          modules.set(specifier, value)
        },
      }
      compileFunction(sources.get(specifier)!, ['module', 'require'], { filename: `${specifier}.js` })(module, require)
    }
    return modules.get(specifier)
  }
}

function withReferences(metamodels: readonly Metamodel[]): Set<Metamodel> {
  const all = new Set(metamodels)
  for (const metamodel of all) for (const referenced of metamodel.references()) all.add(referenced)
  return all
}

function hasPackagesOf(metamodel: Metamodel, file: ModelFile): boolean {
  return file.packages.every(({ nsURI }) => metamodel.packages.some((candidate) => candidate.nsURI === nsURI))
}

/** The exports of `copy`, with each class exchanged for its twin in `live`. */
function withClassesOf(live: Metamodel, copy: ModelModule, file: string): unknown {
  const twins = new Map<unknown, Class | Metamodel>([[copy.default, live]])
  const pair = (copies: readonly Package[], packages: readonly Package[] = []): void => {
    for (const { name, nsURI, classes, subpackages } of copies) {
      const counterpart = packages.find((candidate) => candidate.name === name && candidate.nsURI === nsURI)
      for (const [className, copied] of Object.entries(classes)) {
        const twin = counterpart?.classes[className]
        if (!twin) throw new Error(`${file} has a class ${className}, which the imported model lacks.`)
        twins.set(copied, twin)
      }
      pair(subpackages, counterpart?.subpackages)
    }
  }
  pair(copy.default.packages, live.packages)
  // A class may be reached through the namespaces of its packages.
  const exchangeIn = (namespace: object): object =>
    Object.fromEntries(
      Object.entries(namespace).map(([name, value]) => {
        const isNamespace = value && Object.getPrototypeOf(value) === Object.prototype
        return [name, twins.get(value) ?? (isNamespace ? exchangeIn(value) : value)]
      }),
    )
  return { __esModule: true, ...exchangeIn(copy) }
}
