// Hot reload. Only the code that Vite's dev server gives for a model imports this, so no build has any of it.

import type { Metamodel } from '../objects/metamodel.js'
import { prepareClasses, replaceClasses } from './classes.js'
import { migrate } from './migrate.js'
import { report } from './report.js'
import { ModelVersions } from './versions.js'

export { documentHasRun } from './documents.js'

const models = /* @__PURE__ */ new Map<string, ModelVersions>()
const waiting: [ModelVersions, Metamodel][] = []

/** Called whenever a model's module has run. From the second time on, its classes take the place of the earlier ones. */
export function modelHasRun(id: string, metamodel: Metamodel): void {
  prepareClasses(metamodel)
  const versions = models.get(id)
  if (versions) waiting.push([versions, metamodel])
  else models.set(id, new ModelVersions(metamodel))
  if (!waiting.length || !waiting.every(([, next]) => isReady(next))) return

  const successors = new Map(waiting.splice(0).flatMap(([earlier, next]) => earlier.advanceTo(next)))
  report(migrate(() => replaceClasses(successors)))
}

/** Of models that import each other in a cycle, only the last to run can see all their classes. */
function isReady(metamodel: Metamodel): boolean {
  const reached = new Set([metamodel])
  try {
    for (const each of reached) for (const referenced of each.references()) reached.add(referenced)
    return true
  } catch {
    return false
  }
}
