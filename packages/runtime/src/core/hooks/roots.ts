// The hook for documents. The core knows none, but a root must leave its document when it enters a containment that
// cannot cross documents.

/** Takes an object off the roots of its document, if it is one, as a part of the edit under way. */
export let leaveRoots: ((object: object) => void) | undefined

export function setLeaveRoots(value: typeof leaveRoots): void {
  leaveRoots = value
}
