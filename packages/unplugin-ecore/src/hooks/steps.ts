// Node's module hooks, as generators that serve both of its APIs. The asynchronous API awaits each `yield`.

import { existsSync, readFileSync } from 'node:fs'
import type { LoadFnOutput, LoadHook, ResolveFnOutput, ResolveHook } from 'node:module'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { RUNTIME_IMPORT } from '../common/installation.js'
import { fileAt, moduleCandidates } from '../common/paths.js'
import {
  codeOf,
  compileAndWait,
  documents,
  esbuild,
  isOwn,
  isTypeScript,
  stripTypesArguments,
  type CompiledModule,
} from './compile-sync.js'

export type HookSteps<Result> = Generator<unknown, Result, unknown>

export interface HookBackend {
  compile(file: string): CompiledModule | Promise<CompiledModule>
  stripTypes(file: string): { code: string } | Promise<{ code: string }>
}

function* resultOf<Result>(call: Result | Promise<Result>): HookSteps<Result> {
  return (yield call) as Result
}

export function* resolveSteps(...[specifier, context, next]: Parameters<ResolveHook>): HookSteps<ResolveFnOutput> {
  const { parentURL } = context
  try {
    return yield* resultOf(next(specifier, { ...context }))
  } catch (error) {
    if (!/^ERR_(MODULE_NOT_FOUND|UNSUPPORTED_DIR_IMPORT)$/.test(errorCodeOf(error))) throw error
    if (RUNTIME_IMPORT.test(specifier))
      return yield* resultOf(next(specifier, { ...context, parentURL: import.meta.url }))
    if (!isTypeScript(fileAt(parentURL) ?? '') || !specifier.startsWith('.')) throw error
    const [, ...others] = moduleCandidates(fileURLToPath(new URL(specifier, parentURL)))
    const found = others.find((file) => existsSync(file))
    if (!found) throw error
    return yield* resultOf(next(pathToFileURL(found).href, context))
  }
}

export function* loadSteps(
  backend: HookBackend,
  ...[url, context, next]: Parameters<LoadHook>
): HookSteps<LoadFnOutput> {
  const file = fileAt(url) ?? ''
  const theirs = documents.has(file) ? yield* loadByOthers(file, url, context, next) : undefined
  if (theirs) return theirs
  if (isOwn(file)) {
    const compiled = yield* resultOf(backend.compile(file))
    for (const input of compiled.inputs)
      try {
        // `tsx watch` watches only the files that pass through its loader.
        yield next(pathToFileURL(input).href, { ...context, format: 'module' })
      } catch {
        // The file may be missing. tsx has recorded its path either way.
      }
    return { format: 'module', source: codeOf(compiled), shortCircuit: true }
  }
  if (!isTypeScript(file)) return yield* resultOf(next(url, context))
  try {
    const loaded = yield* resultOf(next(url, context))
    if (!isLeftToNode(loaded.format, file)) return loaded
  } catch (error) {
    if (!/^ERR_(UNKNOWN_FILE_EXTENSION|UNSUPPORTED_\w*TYPE\w*)$/.test(errorCodeOf(error))) throw error
  }
  return { format: 'module', source: (yield* resultOf(backend.stripTypes(file))).code, shortCircuit: true }
}

/** The result of the app's own loaders for a document, if they handle it. */
function* loadByOthers(
  file: string,
  ...[url, context, next]: Parameters<LoadHook>
): HookSteps<LoadFnOutput | undefined> {
  if (context.importAttributes?.type) return yield* resultOf(next(url, context))
  try {
    const loaded = yield* resultOf(next(url, { ...context }))
    return loaded.source == null || documents.shouldCompile(file, loaded.source as string | Uint8Array)
      ? undefined
      : loaded
  } catch (error) {
    if (!/^ERR_(UNKNOWN_FILE_EXTENSION|IMPORT_A\w+_MISSING)$/.test(errorCodeOf(error))) throw error
    return undefined
  }
}

/**
 * Whether this TypeScript ES module would be left to Node's own type stripping, which fails on enums, on imports of
 * types without `type`, and in a package of the type `commonjs`.
 */
function isLeftToNode(format: string | null | undefined, file: string): boolean {
  if (format === 'commonjs-typescript') return /^(import|export)\s(?!type\s)/m.test(readFileSync(file, 'utf8'))
  return format === 'module-typescript'
}

function errorCodeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? ''
}

// For `module.registerHooks()`, whose hooks apply to both `import` and `require`.

const backend: HookBackend = {
  compile: (file) => compileAndWait(file, 'module'),
  stripTypes: (file) => esbuild().transformSync(...stripTypesArguments(file)),
}

export const syncHooks: { resolve: ResolveHook; load: LoadHook } = {
  resolve: (...call) => run(resolveSteps(...call)),
  load: (...call) => run(loadSteps(backend, ...call)),
}

function run<Result>(steps: HookSteps<Result>): Result {
  let step = steps.next()
  while (!step.done) step = steps.next(step.value)
  return step.value
}
