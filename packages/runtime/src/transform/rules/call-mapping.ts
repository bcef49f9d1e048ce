import type { EObject } from '../../core/eobject.js'
import { create } from '../../core/factory.js'
import { raw } from '../../core/vue.js'
import { failure, quoteAll } from '../errors.js'
import { requireRun, type Call, type Route, type Run } from '../run/context.js'
import { slotFor } from './memo.js'
import { passesGuards, refusePromise, trim, type Rule } from './rule.js'

const DIRECT: Route = { slots: [], output: undefined, isDeferred: false }

export function callMapping(rule: Rule, self: EObject, parameters: unknown[]): EObject | undefined {
  const run = requireRun(`The mapping '${rule.name}'`)
  if (run.deferred) return apply(run, rule, raw(self), parameters, DIRECT)
  const deferred: Call[] = (run.deferred = [])
  let done = 0
  try {
    const result = apply(run, rule, raw(self), parameters, DIRECT)
    while (done < deferred.length) step(run, deferred[done++]!, runBody)
    return result
  } finally {
    for (const call of deferred.slice(done).reverse()) undo(run, call)
    run.deferred = undefined
  }
}

function apply(run: Run, rule: Rule, source: EObject, parameters: unknown[], from: Route): EObject | undefined {
  const { casesFor, output = from.output, isDeferred = from.isDeferred } = rule.$definition
  const slot = slotFor(run.results, rule, source, parameters)
  if (slot.value) return remember(from, slot.value)
  if (!passesGuards(rule, source, parameters)) return undefined
  const slots = [...from.slots, slot]
  if (casesFor) {
    for (const next of casesFor(source)) {
      const result = apply(run, next, source, trim(parameters, next.$definition.arity), { slots, output, isDeferred })
      if (result) return result
    }
    return undefined
  }
  const call: Call = { rule, source, parameters, created: [], link: undefined, slots, output, isDeferred }
  step(run, call, makeResult)
  if (isDeferred) run.deferred!.push(call)
  else step(run, call, runBody)
  return slot.value
}

/** The result is known before the body runs, so that a cycle in the source leads back to it. */
function makeResult(call: Call, run: Run): void {
  const { rule, source, parameters, created, output } = call
  if (output !== undefined && !run.outputs.includes(output))
    throw new Error(`There is no output '${output}'. The outputs are: ${quoteAll(run.outputs)}.`)
  const { resultClass } = rule.$definition
  const result = resultClass ? create(resultClass) : source
  remember(call, result)
  run.trace.$add((call.link = { rule, source, parameters, result, created }))
}

function runBody({ rule, source, parameters, link }: Call, run: Run): void {
  const { body, resultClass } = rule.$definition
  refusePromise(resultClass ? body!(source, link!.result, ...parameters) : body!(source, ...parameters), 'A mapping')
  run.trace.$complete(link!)
}

function step(run: Run, call: Call, action: (call: Call, run: Run) => void): void {
  const caller = run.frame
  run.frame = call
  try {
    action(call, run)
  } catch (error) {
    undo(run, call)
    throw failure('mapping', call.rule.name, call.source, error)
  } finally {
    run.frame = caller
  }
}

/** A caller may catch an error and go on, and must not be given a half-made result then. */
function undo(run: Run, call: Call): void {
  remember(call, undefined)
  for (const object of call.created) run.created.delete(object)
  if (call.link) run.trace.$forget(call.link)
}

function remember({ slots }: Route, result: EObject | undefined): EObject | undefined {
  for (const slot of slots) slot.value = result
  return result
}
