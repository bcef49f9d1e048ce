import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Node } from './fixtures/graph.ecore'

const scores = fc.array(fc.oneof(fc.integer({ min: 0, max: 4 }), fc.constant(NaN)), { maxLength: 80, size: 'max' })
const index = fc.constantFrom(undefined, 0, 1, 2.5, -1, -3, 100, -100, NaN)
const outcomeOf = (read) => {
  try {
    return read()
  } catch (error) {
    return error.name
  }
}

test.each(['forEach', 'map', 'filter', 'find', 'findIndex', 'some', 'every'])(
  "%s does what an array's does",
  (name) => {
    const trace = (list, wanted) => {
      const calls = []
      const visit = function (value, at, all) {
        calls.push([this, value, at, all === list])
        if (at === 1) list.push(9)
        return value !== wanted
      }
      return [list[name](visit, 'self'), calls, outcomeOf(() => list[name]('no function'))]
    }
    const agrees = (values, wanted) =>
      void expect(trace(new Node({ scores: values }).scores, wanted)).toEqual(trace(values, wanted))
    fc.assert(
      fc.property(
        scores.map((values) => [...values]),
        fc.nat(4),
        agrees,
      ),
      { seed: 1 },
    )
  },
)

test("reduce, indexOf, includes and slice do what an array's do", () => {
  const read = (list, value, from, to) => [
    outcomeOf(() => list.reduce((text, next, at) => `${text},${next}@${at}`)),
    list.reduce((text, next) => `${text},${next}`, undefined),
    list.indexOf(value, from),
    list.includes(value, from),
    list.slice(from, to),
  ]
  const agrees = (values, ...rest) =>
    void expect(read(new Node({ scores: values }).scores, ...rest)).toStrictEqual(read(values, ...rest))
  fc.assert(fc.property(scores, fc.constantFrom(0, 4, 7, NaN), index, index, agrees), { seed: 2, numRuns: 300 })
})
