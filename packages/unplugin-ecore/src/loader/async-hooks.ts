// For `module.register()`. Node runs these hooks in a thread of their own.

import type { LoadFnOutput, LoadHook, ResolveFnOutput, ResolveHook } from 'node:module'
import { fileURLToPath } from 'node:url'
import { esbuild, isOwn, stripTypesArguments } from '../hooks/compile-sync.js'
import { loadSteps, resolveSteps, type HookBackend, type HookSteps } from '../hooks/steps.js'
import { compileModel } from './compile.js'

const backend: HookBackend = {
  compile: (file) => compileModel(file, 'module'),
  stripTypes: (file) => esbuild().transform(...stripTypesArguments(file)),
}

export const resolve: ResolveHook = (specifier, context, next) =>
  resolveRequired(specifier, context.parentURL) ?? run(resolveSteps(specifier, context, next))

export const load: LoadHook = async (url, context, next) =>
  loadRequired(url) ?? noteLoaded(url, await run(loadSteps(backend, url, context, next)))

async function run<Result>(steps: HookSteps<Result>): Promise<Result> {
  let step = steps.next()
  while (!step.done)
    step = await Promise.resolve(step.value).then(
      (value) => steps.next(value),
      (error) => steps.throw(error),
    )
  return step.value
}

// A CommonJS module whose source came from a hook, as under tsx, gets a `require` that calls these hooks and cannot
// link ES modules. It is given a CommonJS shim that calls the real `require`.

const SUFFIX = '.required.cjs'
const OWN_FILES = new URL('../../..', import.meta.url).href

const hooked = new Set<string>()

function noteLoaded(url: string, loaded: LoadFnOutput): LoadFnOutput {
  if (loaded.format === 'commonjs' && (loaded.source != null || /\.c?tsx?$/.test(url))) hooked.add(withoutQuery(url))
  return loaded
}

/** That `require` has already resolved the file, and passes its URL as the specifier. */
function resolveRequired(specifier: string, parentURL = ''): ResolveFnOutput | undefined {
  const isOurs = specifier.startsWith('file:') && (isOwn(fileURLToPath(specifier)) || specifier.startsWith(OWN_FILES))
  return isOurs && hooked.has(withoutQuery(parentURL)) ? { url: specifier + SUFFIX, shortCircuit: true } : undefined
}

function loadRequired(url: string): LoadFnOutput | undefined {
  if (!url.endsWith(SUFFIX)) return undefined
  const file = JSON.stringify(fileURLToPath(url.slice(0, -SUFFIX.length)))
  const source = `module.exports = process.getBuiltinModule('module').createRequire(${file})(${file})`
  return { format: 'commonjs', source, shortCircuit: true }
}

function withoutQuery(url: string): string {
  return url.replace(/\?.*/, '')
}
