// The measurements that the generated classes, plain classes and ecore-ts each run on their own forum.
import { memoryOf, timeBuilding, timeReading } from '../harness/clock.mjs'

const OBJECTS = 100_000
export const MEMBERS = 1000

/** `forum` has `build(topics, repliesPerTopic)`, `vote(topics)`, `count(topics)`, `collect(topics)` and `topicsOf`. */
export function measurementsOf(forum) {
  const build = (replies) => forum.build((OBJECTS - MEMBERS) / (replies + 1), replies)
  // Few enough objects for the processor's cache, so that waiting for memory hides nothing.
  function timeLoop(loop, ...shape) {
    const topics = forum.topicsOf(forum.build(...shape))
    return timeReading(() => loop(topics))
  }
  return {
    buildTime: (replies) => timeBuilding(() => build(replies)),
    buildMemory: (replies) => memoryOf(() => build(replies)),
    access: () => timeLoop(forum.vote, 1000, 0),
    forOf: () => timeLoop(forum.count, 200, 9),
    map: () => timeLoop(forum.collect, 200, 9),
  }
}
