// For `module.register()`. Node runs these hooks in a thread of their own.

import type { LoadHook, ResolveHook } from 'node:module'
import { compileModel } from './compile.js'
import { esbuild, strippingOf } from './sources.js'
import { loadSteps, resolveSteps, type Steps, type Tools } from './steps.js'

const tools: Tools = {
  compile: (file) => compileModel(file, 'module'),
  stripTypes: (file) => esbuild().transform(...strippingOf(file)),
}

export const resolve: ResolveHook = (...call) => run(resolveSteps(...call))
export const load: LoadHook = (...call) => run(loadSteps(tools, ...call))

async function run<Result>(steps: Steps<Result>): Promise<Result> {
  let step = steps.next()
  while (!step.done)
    step = await Promise.resolve(step.value).then(
      (value) => steps.next(value),
      (error) => steps.throw(error),
    )
  return step.value
}
