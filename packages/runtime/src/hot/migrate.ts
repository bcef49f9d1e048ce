import type { EObject } from '../core/eobject.js'
import { batch } from '../objects/batch.js'
import { uproot } from '../objects/roots.js'
import { rulesOf } from '../core/map-rules.js'
import { Draft, isDropped, type Drafts } from './draft.js'
import { fill, reshape } from './fields.js'
import { settleLinks } from './links.js'
import { lossesOf } from './report.js'
import { storedFeaturesOf, takeSnapshots, type Snapshot } from './snapshot.js'

/** Takes the live objects from their classes to those that `replaceClasses` puts in their place. Gives what was lost. */
export function migrate(replaceClasses: () => void): string[] {
  const snapshots = takeSnapshots()
  const droppedBefore = new Set([...snapshots.keys()].filter(isDropped))
  replaceClasses()
  for (const [object, before] of snapshots) if (object.$$class !== before.info) reshape(object, before)

  const drafts: Drafts = new Map(Array.from(snapshots, ([object, before]) => [object, draftsOf(object, before)]))
  const holders = settleLinks(drafts)
  batch(() => {
    // Objects leave their containers last, so that those who observe a whole tree hear of all that it loses.
    for (const own of drafts.values()) own.forEach(fill)
    for (const object of snapshots.keys()) {
      object.$$container = holders.get(object)?.owner
      object.$$feature = holders.get(object)?.feature
    }
    for (const own of drafts.values()) own.forEach(adoptEntries)
    uproot([...snapshots.keys()].filter(isDropped))
  })
  return [...snapshots.keys()].flatMap((object) =>
    droppedBefore.has(object) ? [] : lossesOf(object, snapshots, drafts.get(object)!),
  )
}

function adoptEntries({ owner, feature }: Draft): void {
  const rules = rulesOf(feature)
  for (const child of rules?.childrenOf(owner, feature) ?? []) {
    child.$$container = owner
    child.$$feature = rules!.holderOf(feature)
  }
}

function draftsOf(object: EObject, { held }: Snapshot): Map<string, Draft> {
  return new Map(
    storedFeaturesOf(object).map((feature) => [feature.key, new Draft(object, feature, held.get(feature.name))]),
  )
}
