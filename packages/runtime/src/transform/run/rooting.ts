import type { EObject } from '../../core/eobject.js'
import { topsOf } from '../../documents/membership.js'
import type { Resource } from '../../documents/resource.js'
import { directResourceOf } from '../../objects/roots.js'
import type { Run } from './context.js'
import { classesOf, type Metamodels } from './models.js'

/** Makes roots of the created objects that have ended nowhere, and takes those that got a container off the roots. */
export function settleRoots(run: Run, outputs: Metamodels, models: ReadonlyMap<string, Resource>): void {
  const targets = Object.entries(outputs).map(([name, metamodel]) => ({ name, classes: new Set(classesOf(metamodel)) }))
  if (!targets.length) return
  const defaultFor = (object: EObject): string =>
    (targets.find(({ classes }) => classes.has(object.$$class.model)) ?? targets[0]!).name
  for (const [object, output] of run.created)
    if (!object.$$container && !directResourceOf(object))
      models.get(output ?? defaultFor(object))!.contents.push(object)
  for (const { name } of targets) dropContainedRoots(models.get(name)!)
}

/** A root may have a container in another document, but not in its own. */
function dropContainedRoots(resource: Resource): void {
  if (!resource.contents.some((root) => root.$$container)) return
  const roots = topsOf(resource.contents)
  resource.contents.clear()
  for (const root of roots) resource.contents.push(root)
}
