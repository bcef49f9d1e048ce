// For `module.register()`. Node runs these hooks in a thread of their own.

import type { LoadHook, ResolveHook } from 'node:module'
import { loadRequired, noteLoaded, resolveRequired } from '../hooks/hooked-require.js'
import { esbuild, strippingOf } from '../hooks/sources.js'
import { loadSteps, resolveSteps, type Steps, type Tools } from '../hooks/steps.js'
import { compileModel } from './compile.js'

const tools: Tools = {
  compile: (file) => compileModel(file, 'module'),
  stripTypes: (file) => esbuild().transform(...strippingOf(file)),
}

export const resolve: ResolveHook = (specifier, context, next) =>
  resolveRequired(specifier, context.parentURL) ?? run(resolveSteps(specifier, context, next))

export const load: LoadHook = async (url, context, next) =>
  loadRequired(url) ?? noteLoaded(url, await run(loadSteps(tools, url, context, next)))

async function run<Result>(steps: Steps<Result>): Promise<Result> {
  let step = steps.next()
  while (!step.done)
    step = await Promise.resolve(step.value).then(
      (value) => steps.next(value),
      (error) => steps.throw(error),
    )
  return step.value
}
