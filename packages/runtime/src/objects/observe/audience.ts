// Who listens to which object.

import type { EObject } from '../../core/eobject.js'
import { raw } from '../../core/vue.js'
import { directResourceOf } from '../roots.js'
import type { Change } from './change.js'
import { enqueue, type Subscription } from './delivery.js'

export interface Member extends Subscription<Change> {
  readonly deep: boolean
}

/** By raw object or resource. */
const members = /* @__PURE__ */ new WeakMap<object, Set<Member>>()
let deepMembers = 0

export function join(subject: object, member: Member): void {
  members.set(raw(subject), (members.get(raw(subject)) ?? new Set()).add(member))
  if (member.deep) deepMembers++
}

export function leave(subject: object, member: Member): void {
  members.get(raw(subject))!.delete(member)
  if (member.deep) deepMembers--
}

/** Tells those who observe the changed object, or a tree that it lies in or is about to enter. */
export function tell(change: Change, nextContainer?: EObject): void {
  const audience = [...(members.get(change.object) ?? [])]
  if (deepMembers)
    for (const start of [change.object, nextContainer])
      for (let at = start; at; at = at.$$container)
        for (const subject of [at, directResourceOf(at)])
          for (const member of (subject && members.get(subject)) ?? [])
            if (member.deep && !audience.includes(member)) audience.push(member)
  for (const member of audience) enqueue(member, change)
}
