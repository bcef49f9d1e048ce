import nodeModule, { createRequire } from 'node:module'
import { types } from 'node:util'
import { isMainThread, parentPort, workerData } from 'node:worker_threads'
import { isAtLeast, NAME } from '../common/installation.js'
import { codeOf, compileAndWait, documents, esbuild, isOwn, isTypeScript, stripTypesArguments } from './compile-sync.js'
import { syncHooks } from './steps.js'

/** Before these versions, `registerHooks` breaks CommonJS if another tool has called `module.register`. */
const FIRST_WORKING: Record<string, string> = { 22: '22.22.3', 24: '24.11.1' }

let hasHooks = false

/** Whether the app imports its models through Node. */
export let isLoaderRegistered = false

function hasSyncHooks(): boolean {
  const { node } = process.versions
  return isAtLeast(node, FIRST_WORKING[parseInt(node)] ?? '25.1.0')
}

export function addHooks(): void {
  if (hasHooks) return
  hasHooks = true
  if (hasSyncHooks()) (nodeModule as unknown as { registerHooks(hooks: object): void }).registerHooks(syncHooks)
  else nodeModule.register('../loader/async-hooks.js', import.meta.url)
}

export function registerLoader(): void {
  // `--require` and NODE_OPTIONS also reach the threads that do the loader's own work.
  if (workerData === NAME || (!isMainThread && !parentPort)) return
  addHooks()
  addRequireHooks(hasSyncHooks())
  isLoaderRegistered = true
}

// Support for `require` of a model, where Node's hooks do not cover it.

type CompilableModule = NodeJS.Module & { _compile(code: string, file: string, format?: 'module'): void }

const require = createRequire(import.meta.url)
const { extensions } = require

/** `isHooked` says that Node's hooks also apply to `require`. */
function addRequireHooks(isHooked: boolean): void {
  // Not enumerable, or `require('./shop')` would try these extensions too.
  const define = (extension: string, value: (module: CompilableModule, file: string) => void) =>
    Object.defineProperty(extensions, extension, { value, configurable: true, writable: true })
  const load = (module: CompilableModule, file: string): void =>
    isHooked && isRuntimeAsImported() ? extensions['.js'](module, file) : requireModel(module, file)
  for (const extension of ['.ecore', '.profile.uml', '.xmi']) if (!extensions[extension]) define(extension, load)
  for (const extension of documents.extensions.slice(1)) {
    const other = extensions[extension] ?? extensions['.js']
    define(extension, (module, file) => (isOwn(file) ? load(module, file) : other(module, file)))
  }
  if (!(process.features as { typescript?: unknown }).typescript && !extensions['.ts']) define('.ts', requireTypeScript)
}

/** False under tsx, which converts required ES modules to CommonJS, and so loads a second copy of the runtime. */
function isRuntimeAsImported(): boolean {
  return types.isModuleNamespaceObject(require(`${NAME}/support`))
}

/** Loads the model as an ES module if possible, to share it with `import`. Its imports must be loaded first. */
function requireModel(module: CompilableModule, file: string): void {
  const compiled = compileAndWait(file, 'module')
  for (const input of compiled.inputs) announceToOtherLoaders(input)
  const code = codeOf(compiled)
  if (!isRuntimeAsImported() || !canLoadInOrder(file))
    return module._compile(codeOf(compileAndWait(file, 'commonjs')), file)
  for (const imported of compiled.imports.filter(isOwn)) module.require(imported)
  module._compile(code, file, 'module')
}

/** Whether the imports can be loaded first: not if they form a cycle or include TypeScript. */
function canLoadInOrder(file: string, importers: readonly string[] = [], checked = new Set<string>()): boolean {
  if (importers.includes(file) || isTypeScript(file)) return false
  if (!isOwn(file) || checked.has(file)) return true
  checked.add(file)
  return compileAndWait(file, 'module').imports.every((other) => canLoadInOrder(other, [...importers, file], checked))
}

/** `tsx watch` watches only the files that pass through its loader. */
function announceToOtherLoaders(file: string): void {
  try {
    extensions['.js']({ _compile() {} } as unknown as CompilableModule, file)
  } catch {
    // The file may be missing. tsx has recorded its path either way.
  }
}

function requireTypeScript(module: CompilableModule, file: string): void {
  const [source, options] = stripTypesArguments(file)
  module._compile(esbuild().transformSync(source, { ...options, format: 'cjs' }).code, file)
}
