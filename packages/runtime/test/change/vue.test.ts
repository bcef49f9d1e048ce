import { unset } from 'unplugin-ecore/runtime'
import { expect, test } from 'vitest'
import { computed, isReactive, reactive, toRaw } from 'vue'
import { Team } from '../history/fixtures/teams.ecore'
import { historyOf } from '../history/support.ts'
import { createLibrary, namesOf } from '../objects/library.ts'

test('the other end of a single reference re-renders', () => {
  const { emma, bob } = createLibrary()
  const loans = computed(() => namesOf(reactive(bob).loans).join())
  expect(loans.value).toBe('')
  reactive(emma).borrower = reactive(bob)
  expect(loans.value).toBe('Emma')
  unset(reactive(emma), 'borrower')
  expect(loans.value).toBe('')
})

test('what subsets add re-renders, and so does its undo', () => {
  const [team, captain] = [reactive(new Team()), reactive(new Team())]
  const history = historyOf(team)
  const sizes = computed(() => [team.players.length, team.members.length, captain.memberOf.length])
  expect(sizes.value).toEqual([0, 0, 0])
  team.captain = captain
  expect(sizes.value).toEqual([1, 1, 1])
  expect(toRaw(team).members.some(isReactive)).toBe(false)
  history.undo()
  expect(sizes.value).toEqual([0, 0, 0])
})
