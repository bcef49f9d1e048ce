import { containerOf, equal, unset } from 'unplugin-ecore/runtime'
import { loadXmi, saveXmi } from 'unplugin-ecore/xmi'
import { expect, onTestFinished, test, vi } from 'vitest'
// A copy of its own: a refused `push` in another file of this process leaves the shared one with its watchers paused.
import { computed, isReactive, reactive, readonly, toRaw, watch } from 'vue/dist/vue.runtime.esm-browser.js'
import { Team } from '../history/fixtures/teams.ecore'
import { historyOf } from '../history/support.ts'
import metamodel from '../objects/fixtures/library.ecore'
import { createLibrary, namesOf } from '../objects/library.ts'
import { Photo, Zine } from '../schema/fixtures/zine.ecore'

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

test('a read-only proxy is taken as a value, and a read-only list is not edited', () => {
  const warn = vi.spyOn(console, 'warn').mockReturnValue()
  onTestFinished(() => warn.mockRestore())
  const { emma, odes, bob } = createLibrary()
  emma.related.push(readonly(odes))
  emma.borrower = readonly(bob)
  readonly(bob).loans.push(odes)
  expect([emma.related[0] === odes, namesOf(bob.loans), odes.borrower.name]).toEqual([true, ['Emma'], 'Ann'])
})

test('what a synchronous watcher loads in the middle of an edit is no part of its step', () => {
  const { library } = createLibrary()
  const [text, history] = [saveXmi(library), historyOf(library)]
  let loaded
  onTestFinished(
    watch(
      () => reactive(library).name,
      () => (loaded ??= loadXmi(text, metamodel)),
      { flush: 'sync' },
    ),
  )
  reactive(library).name = 'Town'
  history.undo()
  expect(equal(loaded, library)).toBe(true)
})

test('assigning a view of a feature map re-renders the other end', () => {
  const [zine, photo] = [new Zine({ title: 'Z' }), new Photo()]
  const container = computed(() => containerOf(reactive(photo))?.title)
  expect(container.value).toBeUndefined()
  reactive(zine).item = [photo]
  expect(container.value).toBe('Z')
})
