import { execFileSync } from 'node:child_process'
import { pathToFileURL } from 'node:url'

/** How often each side of a row runs. The least result counts, since noise only ever adds. */
const RUNS = Number(process.env.BENCH_RUNS ?? 3)

/**
 * Calls a function that a module exports, in a new process, so that no measurement shapes the optimised code or
 * the heap of another. Arguments and result travel as JSON. The function may call `gc()`.
 */
export function inChild(path, name, ...parameters) {
  const script = `const module = await import(${JSON.stringify(pathToFileURL(path))})
    console.log(JSON.stringify(await module[${JSON.stringify(name)}](...${JSON.stringify(parameters)})))`
  const flags = ['--expose-gc', '--single-threaded-gc', '--input-type=module']
  return JSON.parse(execFileSync(process.execPath, [...flags, '--eval', script], { encoding: 'utf8' }))
}

/** Runs two measurements by turns, so that a busy spell of the machine meets both. */
export async function compare(subject, baseline, runs = RUNS) {
  const least = { subject: Infinity, baseline: Infinity }
  for (let run = 0; run < runs; run++) {
    least.subject = Math.min(least.subject, await subject())
    least.baseline = Math.min(least.baseline, await baseline())
  }
  return least
}
