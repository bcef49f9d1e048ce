import fc from 'fast-check'
import assert from 'node:assert/strict'
import { test } from 'vitest'
import { createHistory, transaction } from 'unplugin-ecore/runtime'
import { Team } from './fixtures/teams.ecore'
import { stateOf } from './support.ts'

const SIZE = 4
const id = fc.nat(SIZE - 1)
const EDITS = [
  ...['members', 'players', 'memberOf', 'units', 'reserves'].flatMap((key) => [
    (team, other) => team[key].unshift(other),
    (team, other) => team[key].remove(other),
    (team) => team[key].reverse(),
  ]),
  (team, other) => (team.captain = other),
  (team) => (team.members = []),
]

test('a step has what subsets add and remove, and undo restores their order', () => {
  let followed = 0
  const property = fc.property(fc.array(fc.tuple(fc.constantFrom(...EDITS), id, id), { minLength: 20 }), (steps) => {
    const teams = Array.from({ length: SIZE }, () => new Team())
    const apply = ([edit, team, other]) => {
      try {
        edit(teams[team], teams[other])
      } catch (error) {
        assert.match(error.message, /cannot contain itself/)
      }
    }
    const history = createHistory(teams)
    const states = [stateOf(teams)]
    for (const [i, step] of steps.entries()) {
      assert.throws(() => transaction(() => (steps.slice(i, i + 3).forEach(apply), assert.fail('stop'))), /stop/)
      assert.equal(stateOf(teams), states.at(-1))
      apply(step)
      if (stateOf(teams) !== states.at(-1)) states.push(stateOf(teams))
      followed += teams.filter(({ captain, members }) => members.includes(captain)).length
    }
    for (const state of states.toReversed().slice(1)) assert.deepEqual([history.undo(), stateOf(teams)], [true, state])
    assert.equal(history.canUndo, false)
    for (const state of states.slice(1)) assert.deepEqual([history.redo(), stateOf(teams)], [true, state])
    history.dispose()
  })
  fc.assert(property, { seed: 16, numRuns: 30 })
  assert.ok(followed > 0)
})
