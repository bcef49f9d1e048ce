// For `module.registerHooks()`. These hooks serve `import` and `require` alike.

import type { LoadHook, ResolveHook } from 'node:module'
import { compileAndWait } from './blocking.js'
import { esbuild, strippingOf } from './sources.js'
import { loadSteps, resolveSteps, type Steps, type Tools } from './steps.js'

const tools: Tools = {
  compile: (file) => compileAndWait(file, 'module'),
  stripTypes: (file) => esbuild().transformSync(...strippingOf(file)),
}

export const syncHooks: { resolve: ResolveHook; load: LoadHook } = {
  resolve: (...call) => run(resolveSteps(...call)),
  load: (...call) => run(loadSteps(tools, ...call)),
}

function run<Result>(steps: Steps<Result>): Result {
  let step = steps.next()
  while (!step.done) step = steps.next(step.value)
  return step.value
}
