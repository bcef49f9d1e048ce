// The same code meets objects of many classes, as in Capella, so no call site can count on one shape.
import { timeBuilding, timeReading } from '../harness/clock.mjs'

/** `classes` are subclasses of one element class; `adopt(parent, child)` and `refer(from, to)` link both ends. */
export function measurementsOf(classes, { adopt, refer }) {
  function build(count) {
    const elements = [new classes[0]({ name: 'Root' })]
    for (let i = 1; i < count; i++) {
      const element = new classes[i % classes.length]({ name: `Element ${i}`, weight: i })
      adopt(elements[Math.floor((i - 1) / 10)], element)
      refer(element, elements[Math.floor(i / 100)])
      elements.push(element)
    }
    return elements
  }

  function timeLoop(read) {
    const elements = build(1000)
    return timeReading(() => read(elements))
  }

  return {
    buildTime: () => timeBuilding(() => build(100_000)),
    access: () =>
      timeLoop((elements) => {
        for (let i = 0; i < elements.length; i++) elements[i].weight = (elements[i].weight + i) & 0xffff
      }),
    navigate: () =>
      timeLoop((elements) => {
        let found = 0
        for (const element of elements)
          for (const child of element.children) if (child.parent === element && child.type) found++
        return found
      }),
  }
}
