// The hook for documents. The core knows none, but a root must leave its document when it enters a containment that
// cannot cross documents.

import type { Feature } from '../descriptors.js'

/** Takes a child off the roots of its document if its new containment demands it, as a part of the edit under way. */
export let leaveRoots: ((child: object, containment: Feature) => void) | undefined

export function setLeaveRoots(value: typeof leaveRoots): void {
  leaveRoots = value
}
