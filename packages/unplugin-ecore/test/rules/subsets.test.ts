import { beforeAll, expect, test } from 'vitest'
import {
  attribute,
  computed,
  containment,
  eClass,
  ecore,
  extending,
  many,
  opposite,
  reference,
  required,
} from '../../../../test/support/ecore-text.js'
import { typeCheck } from '../compiler/support.js'
import { load, redefines, subsets, union, warningsOf } from './support.js'

const readOnly = { ...computed, changeable: false }
const MODEL = ecore(
  eClass(
    'Thing',
    attribute('name'),
    reference('parts', 'Thing', many, readOnly, opposite('Thing/whole'), union),
    reference('whole', 'Thing', readOnly, opposite('Thing/parts'), union),
  ),
  eClass('Player', extending('Thing'), reference('team', 'Team', opposite('Team/members'))),
  eClass(
    'Team',
    extending('Thing'),
    reference('members', 'Player', many, opposite('Player/team')),
    reference('staff', 'Player', many, containment, subsets('Team/members', 'Thing/parts')),
    reference('captain', 'Player', subsets('Team/staff')),
  ),
  eClass('Housed', extending('Thing'), reference('home', 'Thing', containment, subsets('Thing/parts'))),
  eClass('Club', extending('Team', 'Housed'), reference('extras', 'Thing', many, computed, subsets('Thing/parts'))),
  eClass('Link', reference('ends', 'Thing', many)),
  eClass('Pointer', extending('Link'), reference('target', 'Thing', required, redefines('Link/ends'))),
  eClass('Pick', extending('Pointer'), reference('player', 'Player', required, redefines('Pointer/target'))),
)

let shared
beforeAll(async () => {
  let remove
  shared = await load(MODEL, {}, {}, (callback) => (remove = callback))
  return remove
})

const players = (...names) => names.map((name) => new shared.Player({ name }))
const names = (list) => list.map(({ name }) => name).join('')

test('a union has the values of its subsets from every supertype, and its opposite leads back', () => {
  const [[a, b], home] = [players('a', 'b'), new shared.Thing({ name: 'h' })]
  const club = new shared.Club({ staff: [a], members: [b], home })
  expect([names(club.parts), a.whole === club, home.whole === club, b.whole]).toEqual(['ah', true, true, undefined])
})

test('a subset without a formula adds to a union once the app gives it a body', async () => {
  const { Club, Thing, implement } = await load(MODEL)
  implement(Club, { extras: () => [new Thing({ name: 'x' })] })
  expect(names(new Club().parts)).toBe('x')
})

test('what enters a subset enters its supersets, and stays there when it leaves', () => {
  const [[a], team] = [players('a'), new shared.Team()]
  team.captain = a
  expect([names(team.staff), names(team.members), a.team === team]).toEqual(['a', 'a', true])
  team.staff.clear()
  expect([team.captain, names(team.members)]).toEqual([undefined, 'a'])
})

test('what leaves a superset leaves its subsets, at whichever end the edit is made', () => {
  const [a, b] = players('a', 'b')
  const team = new shared.Team({ staff: [a, b], captain: a })
  team.members.reverse()
  expect([names(team.staff), team.captain === a]).toEqual(['ab', true])
  a.team = undefined
  expect([names(team.staff), team.captain, a.whole]).toEqual(['b', undefined, undefined])
  new shared.Team().staff.push(b)
  expect(names(team.members)).toBe('')
})

test('listeners hear of all that follows, once it has followed', () => {
  const [[a], team] = [players('a'), new shared.Team()]
  const heard = []
  const stop = shared.observe(team, ({ feature }) => heard.push([feature, names(team.members)]))
  team.captain = a
  stop()
  expect(heard).toEqual(['captain', 'staff', 'members'].map((feature) => [feature, 'a']))
})

test('loading and copying add nothing, so that a file is saved as it was', () => {
  const { Team, loadXmi, saveXmi, copy, equal, model } = shared
  const whole = saveXmi(new Team({ staff: players('a') }))
  expect(whole).toContain('members="//@staff.0"')
  const text = whole.replace(/\s+(members|team)="[^"]*"/g, '')
  const resource = loadXmi(text, model)
  const [team] = resource.contents
  expect([names(team.members), saveXmi(resource), equal(copy(team), team)]).toEqual(['', text, true])
})

test('a redefined feature reads and sets the one that redefines it, which alone is saved and demanded', () => {
  const { Pick, Team, validate, saveXmi, Resource } = shared
  const [a, b] = players('a', 'b')
  const pick = new Pick({ target: a })
  expect([pick.player === a, names(pick.ends)]).toEqual([true, 'a'])
  pick.ends.splice(0, 1, b)
  expect([pick.player === b, pick.target === b, validate([pick, b])]).toEqual([true, true, []])
  expect(saveXmi(new Resource([pick, b]))).not.toMatch(/target|ends/)
  expect(() => pick.ends.push(a)).toThrow('takes one value, as target redefines it')
  expect(() => (pick.target = new Team())).toThrow('takes objects of class Player')
})

test('a value that a file has for a redefined feature is kept until it is assigned', () => {
  const text = `<xmi:XMI xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:m="urn:model">
    <m:Pick ends="/1 /2" target="/2" player="/1"/><m:Player name="a"/><m:Player name="b"/></xmi:XMI>`
  const resource = shared.loadXmi(text, shared.model)
  const [pick, a] = resource.contents
  expect([names(pick.ends), pick.target.name, pick.player.name]).toEqual(['ab', 'b', 'a'])
  expect(shared.saveXmi(resource)).toMatch(/ends="\/1 \/2"/)
  pick.target = a
  expect(shared.saveXmi(resource)).not.toContain('target')
})

test('a subclass in another file adds to a union and keeps a superset right', async () => {
  const sub = eClass(
    'Crew',
    extending('base.ecore#//Team'),
    reference(
      'guests',
      'base.ecore#//Player',
      many,
      containment,
      subsets('base.ecore#//Thing/parts', 'base.ecore#//Team/members'),
    ),
  )
  const files = { 'base.ecore': MODEL, 'model.ecore': ecore({ nsURI: 'urn:crew' }, sub) }
  const { Crew, model } = await load(files['model.ecore'], files)
  const guest = new (model.references()[0].packages[0].classes.Player)({ name: 'g' })
  const crew = new Crew({ guests: [guest] })
  expect([names(crew.parts), names(crew.members), guest.whole === crew]).toEqual(['g', 'g', true])
  const use = `import { Pick, Player } from './base.ecore'\nexport const pick = new Pick({ player: new Player() })`
  expect(await typeCheck({ ...files, 'use.ts': use })).toEqual([])
})

test.for([
  [reference('b', 'A', subsets('Other/c')), 'A does not have that feature'],
  [attribute('b', 'EString', subsets('A/a')), 'their types are unrelated'],
  [reference('b', 'A', redefines('A/b')), 'that would make a cycle'],
])('a relation that cannot hold is a warning: %#', async ([feature, reason]) => {
  const model = ecore(eClass('A', reference('a', 'A'), feature), eClass('Other', reference('c', 'A')))
  expect(await warningsOf(model)).toMatchObject([
    { code: 'ignored-relation', message: expect.stringContaining(reason) },
  ])
})
