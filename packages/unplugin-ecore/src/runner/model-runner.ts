import { dirname, isAbsolute } from 'node:path'
import { pathToFileURL } from 'node:url'
import { compileFunction } from 'node:vm'
import type { ResolveResult } from 'esbuild'
import type { Class } from '#runtime/core/class-info'
import type { Metamodel, Package } from '#runtime/objects/metamodel'
import { outputOf } from '../common/diagnostics.js'
import { NAME } from '../common/installation.js'
import { reachable } from '../compiler/collections.js'
import { addHooks, isLoaderRegistered } from '../hooks/register.js'
import type { Project, Target } from '../project/project.js'

/** What a model exports. Its classes are known only at run time; give `load` a type argument if you know more. */
export type ModelModule = { readonly default: Metamodel } & Readonly<Record<string, unknown>>

interface ModelScript {
  readonly code: string
  /** The URIs of the model's root packages. */
  readonly uris: readonly string[]
  /** The `dataTypes` modules and class libraries that the code may import. */
  readonly converters: readonly string[]
}

const RUNTIME_MODULES = ['support', 'support/ocl', 'ecore', 'support/xml-type'].map((subpath) => `${NAME}/${subpath}`)

const SCRIPT: Target<ModelScript> = {
  key: 'CommonJS',
  async emit(compiler, file) {
    const [{ transform }, { classifiersOf, reachedFrom }, { code }] = await Promise.all([
      import('esbuild'),
      import('../compiler/model/queries.js'),
      compiler.emitJavaScript(file, { specifierOf: urlOf }),
    ])
    const types = [...reachedFrom(file)].flatMap(classifiersOf)
    const libraries = [...reachedFrom(file)].flatMap(({ library }) => library ?? [])
    const converters = types.flatMap((type) => (type.kind === 'dataType' && type.custom?.from) || [])
    return {
      code: (await transform(code, { format: 'cjs', charset: 'utf8', banner: "'use strict'" })).code,
      uris: (file.reexports ?? file).packages.map(({ nsURI }) => nsURI),
      converters: [...converters.map((from) => (isAbsolute(from) ? urlOf(from) : from)), ...libraries],
    }
  },
}

/**
 * Evaluates compiled models, each once. Node's `import` is unsuitable: it caches a module even after an edit, and
 * cannot be given the classes that a bundler or Vitest has loaded.
 */
export class ModelRunner {
  /** The exports of each evaluated module, by URL or package name. */
  readonly modules = new Map<string, unknown>()
  private readonly project: Pick<Project, 'build' | 'check'>
  private readonly imported: Set<Metamodel>
  private readonly loaded = new Set<Metamodel>()

  /** The `imported` metamodels are used instead of the files that define the same packages. */
  constructor(project: Pick<Project, 'build' | 'check'>, imported: Iterable<Metamodel>) {
    this.project = project
    this.imported = reachable(imported, (metamodel) => metamodel.references())
  }

  /** With `mayBeImported`, the model comes from the Node loader if that is registered, and is shared with the app. */
  async load(entry: string, mayBeImported: boolean): Promise<ModelModule> {
    const { project, modules } = this
    const build = await project.build(entry, SCRIPT)
    const first = outputOf(build)
    const [own, ...others] = build.models as [string, ...string[]]
    const ready = modules.get(urlOf(own)) ?? (mayBeImported ? await importByNode(own) : undefined)
    if (ready) return ready as ModelModule

    const scripts = new Map([[urlOf(own), first]])
    for (const other of others)
      if (!modules.has(urlOf(other))) scripts.set(urlOf(other), outputOf(await project.build(other, SCRIPT)))
    for (const { code, converters } of scripts.values())
      for (const specifier of [...RUNTIME_MODULES, ...converters])
        if (!modules.has(specifier) && code.includes(JSON.stringify(specifier)))
          modules.set(specifier, await importAsCommonJs(specifier, entry))

    const loadOwnCopy = linker(scripts, new Map(modules))
    for (const other of others.filter((model) => scripts.has(urlOf(model)))) {
      const url = urlOf(other)
      const { uris } = scripts.get(url)!
      const live = oneWith(uris, this.imported) ?? (await this.importApartFrom(own, other))
      // A workspace may have several copies of a model, which must share one set of classes.
      const existing = live ?? oneWith(uris, this.loaded)
      try {
        if (existing) modules.set(url, withClassesOf(existing, loadOwnCopy(url) as ModelModule, other))
      } catch (error) {
        if (live) throw error
      }
    }
    const exports = linker(scripts, modules)(urlOf(own)) as ModelModule
    for (const url of scripts.keys()) if (modules.has(url)) this.loaded.add((modules.get(url) as ModelModule).default)
    return exports
  }

  /** Imports a model through Node, unless it refers back to the entry, of which Node would load a second copy. */
  private async importApartFrom(entry: string, model: string): Promise<Metamodel | undefined> {
    if (!isLoaderRegistered || (await this.project.check(model)).models.includes(entry)) return undefined
    return (await importByNode(model))?.default
  }
}

function oneWith(uris: readonly string[], metamodels: Iterable<Metamodel>): Metamodel | undefined {
  return [...metamodels].find(({ packages }) => uris.every((uri) => packages.some(({ nsURI }) => nsURI === uri)))
}

async function importByNode(model: string): Promise<ModelModule | undefined> {
  // The loader fails on a model that needs this compilation's options, so the app cannot have imported it either.
  return isLoaderRegistered ? import(urlOf(model)).catch(() => undefined) : undefined
}

function urlOf(file: string): string {
  return pathToFileURL(file).href
}

async function importAsCommonJs(specifier: string, importer: string): Promise<object> {
  const namespace = await (RUNTIME_MODULES.includes(specifier)
    ? import(specifier)
    : importFrom(dirname(importer), specifier))
  // Without `__esModule`, a namespace is taken as its own default export. `support` has none, and needs live bindings.
  return 'default' in namespace ? { __esModule: true, ...namespace } : namespace
}

/** Returns a `require` that evaluates each script once, unless `modules` already has it. */
function linker(
  scripts: ReadonlyMap<string, ModelScript>,
  modules: Map<string, unknown>,
): (specifier: string) => unknown {
  return function require(specifier) {
    if (!modules.has(specifier)) {
      // esbuild's output assigns the exports before it requires anything, so import cycles work.
      const module = {
        set exports(value: unknown) {
          modules.set(specifier, value)
        },
      }
      const { code } = scripts.get(specifier)!
      compileFunction(code, ['module', 'require'], { filename: `${specifier}.js` })(module, require)
    }
    return modules.get(specifier)
  }
}

/** The exports of `copy`, with each class replaced by the one of the same name in `live`. */
function withClassesOf(live: Metamodel, copy: { readonly default: Metamodel }, file: string): unknown {
  const replacements = new Map<unknown, Class | Metamodel>([[copy.default, live]])
  const pair = (copies: readonly Package[], packages: readonly Package[] = []): void => {
    for (const { name, nsURI, classes, subpackages } of copies) {
      const counterpart = packages.find((candidate) => candidate.name === name && candidate.nsURI === nsURI)
      for (const [className, copied] of Object.entries(classes)) {
        const counterpartClass = counterpart?.classes[className]
        if (!counterpartClass) throw new Error(`${file} has a class ${className}, which the imported model lacks.`)
        replacements.set(copied, counterpartClass)
      }
      pair(subpackages, counterpart?.subpackages)
    }
  }
  pair(copy.default.packages, live.packages)
  // Classes are also exported within the namespace objects of their packages.
  const exchangeIn = (namespace: object): object =>
    Object.fromEntries(
      Object.entries(namespace).map(([name, value]) => {
        const isNamespace = value && Object.getPrototypeOf(value) === Object.prototype
        return [name, replacements.get(value) ?? (isNamespace ? exchangeIn(value) : value)]
      }),
    )
  return { __esModule: true, ...exchangeIn(copy) }
}

/** Imports a `file:` URL or a package, as a module in `folder` would. */
export async function importFrom(folder: string, specifier: string): Promise<unknown> {
  const url = specifier.startsWith('file:') ? specifier : await resolvePackage(folder, specifier)
  if (/\.m?ts$/.test(url) && !(process.features as { typescript?: unknown }).typescript) addHooks()
  return import(url)
}

/** Resolves with esbuild: `import` resolves only from the calling file, and `require.resolve` uses other conditions. */
async function resolvePackage(resolveDir: string, specifier: string): Promise<string> {
  const { build } = await import('esbuild')
  let found: ResolveResult | undefined
  await build({
    platform: 'node',
    conditions: [],
    write: false,
    plugins: [
      {
        name: NAME,
        setup: ({ onStart, resolve }) =>
          onStart(async () => void (found = await resolve(specifier, { resolveDir, kind: 'import-statement' }))),
      },
    ],
  })
  if (!found?.path)
    throw new Error(`The option dataTypes names ${specifier}, which cannot be found from ${resolveDir}.`)
  return found.external ? found.path : pathToFileURL(found.path).href
}
