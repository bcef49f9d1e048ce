// An edit of the model can make a reference a containment, or give it an opposite. This makes the drafts agree.

import type { EObject } from '../core/eobject.js'
import type { FeatureDraft, Drafts } from './draft.js'

/** Gives the container that each child is to have. */
export function reconcileLinks(drafts: Drafts): Map<EObject, EObject> {
  const references = [...drafts.values()].flatMap((own) => [...own.values()].filter(({ feature }) => feature.target))
  const otherEndOf = ({ feature }: FeatureDraft, target: EObject) => drafts.get(target)!.get(feature.opposite!)

  const holders = new Map<EObject, FeatureDraft>()
  const isFree = (child: EObject, container: EObject): boolean => {
    for (let above: EObject | undefined = container; above; above = holders.get(above)?.owner)
      if (above === child) return false
    return !holders.has(child)
  }
  // Children stay where they are, before any new containment may claim them.
  const containments = references.filter(({ feature }) => feature.containment)
  for (const draft of containments)
    if (draft.before?.feature.containment) for (const child of draft.values) holders.set(child as EObject, draft)
  for (const draft of containments)
    if (!draft.before?.feature.containment)
      draft.keepOnly((child) => isFree(child, draft.owner) && !!holders.set(child, draft))

  for (const draft of references) {
    const { owner, feature } = draft
    if (feature.container)
      draft.keepOnly((container) => {
        const containment = otherEndOf(draft, container)
        if (containment && isFree(owner, container) && containment.tryToAdd(owner)) holders.set(owner, containment)
        return !!containment && holders.get(owner) === containment
      })
    else if (feature.opposite && !feature.containment)
      draft.keepOnly((target) => answers(otherEndOf(draft, target), draft))
  }
  return new Map(Array.from(holders, ([child, { owner }]) => [child, owner]))
}

/** Whether the other end of a link agrees, or can be made to. */
function answers(otherEnd: FeatureDraft | undefined, { owner, before }: FeatureDraft): boolean {
  if (!otherEnd) return false
  if (otherEnd.has(owner)) return true
  // Where the two were opposites already, the link has been dropped over there, or it leads into another document.
  const wasOpposite = !!otherEnd.before && before?.feature.opposite === otherEnd.before.feature.key
  return wasOpposite ? !otherEnd.before.values.includes(owner) : otherEnd.tryToAdd(owner)
}
