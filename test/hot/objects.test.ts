import { expect, test } from 'vitest'
import {
  attribute,
  computed,
  containment,
  eClass,
  ecore,
  eEnum,
  extending,
  many,
  operation,
  opposite,
  reference,
} from '../support/ecore-text.js'
import { serve } from './server.js'

const name = attribute('name')
const users = reference('users', 'User', many, containment, opposite('User/club'))
const club = (...more) => eClass('Club', name, users, ...more)
const user = (...more) => eClass('User', name, reference('club', 'Club', opposite('Club/users')), ...more)
const age = attribute('age', 'EInt', { defaultValueLiteral: '18' })
const names = (objects) => objects.map((object) => object.name)

test('the same objects and lists belong to the new classes, with their values and new defaults', async () => {
  const { model, runtime, edit, dropped } = await serve(ecore(club(), user()))
  const ann = new model.User({ name: 'ann' })
  const royale = new model.Club({ users: [ann] })
  const list = royale.users
  const { Club, User } = await edit(ecore(club(), user(age, attribute('tags', 'EString', many))))

  expect(User).not.toBe(model.User)
  expect(Object.getPrototypeOf(ann)).toBe(User.prototype)
  expect(runtime.allOfKind(royale, User)).toEqual([ann])
  expect(royale).toEqual(new Club({ users: [new User({ name: 'ann', age: 18 })] }))
  expect(royale.users).toBe(list)
  list.push(new User({ name: 'bob' }))
  new Club().users.push(ann)
  expect([names(list), list[0].club === royale, dropped()]).toEqual([['bob'], true, []])
})

test('code that holds the earlier classes goes on working, over several edits', async () => {
  const { model, runtime, edit } = await serve(ecore(club(), user()))
  class Regular extends model.User {
    greet = () => `hello, ${this.name}`
  }
  model.factory.override(model.User, Regular)
  const registry = new runtime.Registry(model.default)
  const ann = new Regular({ name: 'ann' })
  await edit(ecore(club(), user(attribute('other'))))
  const { Club, User, factory } = await edit(ecore(club(), user(age), eClass('Guest', extending('User'))))

  const royale = new model.Club({ users: [ann, new model.User(), new User(), factory.createUser()] })
  expect(royale).toBeInstanceOf(Club)
  expect(royale.users.map((one) => [one.age, one instanceof model.User, one instanceof Regular])).toEqual([
    [18, true, true],
    [18, true, false],
    [18, true, false],
    [18, true, true],
  ])
  expect([ann.greet(), 'other' in ann, runtime.allOfKind(royale, model.User).length]).toEqual(['hello, ann', false, 4])
  expect(runtime.loadXmi('<m:Guest xmlns:m="urn:model" age="3"/>', registry).root(User).age).toBe(3)
})

test('listeners and bodies stay, and listeners hear of what is dropped', async () => {
  const members = [attribute('shout', 'EString', computed), operation('wave', 'EString')]
  const { model, runtime, edit } = await serve(ecore(club(), user(...members), eClass('Guest', extending('User'))))
  runtime.implement(model.User, {
    shout() {
      return this.name.toUpperCase()
    },
    wave: () => 'old',
  })
  const ann = new model.User({ name: 'ann' })
  const royale = new model.Club({ users: [ann, new model.Guest({ name: 'gus' })] })
  const heard = []
  const stop = runtime.observe(
    royale,
    (change) => heard.push([change.feature, change.newValue ?? names(change.removed)]),
    { deep: true },
  )
  const { User } = await edit(ecore(club(), user(...members, age)))
  ann.age = 30
  ann.name = 'anne'
  stop()
  expect(heard).toEqual([
    ['users', ['gus']],
    ['age', 30],
    ['name', 'anne'],
  ])
  expect([ann.shout, new User().wave()]).toEqual(['ANNE', 'old'])
  runtime.implement(User, { wave: () => 'new' })
  expect(ann.wave()).toBe('new')
})

test('a value follows its attribute to another type or multiplicity if it fits, and is else reported', async () => {
  const changes = {
    toText: [['EInt'], 7, ['EString'], '7'],
    toNumber: [['EString'], '7', ['EInt'], 7],
    notTheSame: [['EString'], '007', ['EInt'], 0],
    wider: [['EInt'], 7, ['EDouble'], 7],
    long: [['EInt'], 7, ['ELong'], 7n],
    fraction: [['EDouble'], 1.5, ['EInt'], 0],
    tooLarge: [['EInt'], 300, ['EByte'], 0],
    toList: [['EString'], 'a', ['EString', many], ['a']],
    toOne: [['EString', many], ['a', 'b'], ['EString'], 'a'],
    toUnique: [['EString', many, { unique: false }], ['a', 'a'], ['EString', many], ['a']],
    literal: [['Size'], 'large', ['Size'], 'large'],
    lostLiteral: [['Size'], 'medium', ['Size'], 'small'],
    unset: [['EInt', { unsettable: true }], undefined, ['EInt', { unsettable: true, defaultValueLiteral: '5' }], 5],
    set: [['EInt', { unsettable: true }], 0, ['EInt', { unsettable: true, defaultValueLiteral: '5' }], 0],
    toComputed: [['EString'], 'a', ['EString', computed], 'computed'],
  }
  const column = (index) => Object.entries(changes).map(([key, row]) => [key, row[index]])
  const thing = (index) => eClass('Thing', ...column(index).map(([key, rest]) => attribute(key, ...rest)))
  const { model, runtime, edit, dropped } = await serve(ecore(thing(0), eEnum('Size', 'small', 'medium', 'large')))
  const object = new model.Thing(Object.fromEntries(column(1)))
  await edit(ecore(thing(2), eEnum('Size', 'small', 'large')))

  runtime.implement(object.constructor, { toComputed: () => 'computed' })
  expect(Object.keys(changes).map((key) => [key, object[key]])).toEqual(column(3))
  expect([runtime.isSet(object, 'unset'), runtime.isSet(object, 'set')]).toEqual([false, true])
  expect(dropped().map((line) => line.replace('[Thing 7]: ', ''))).toEqual([
    'notTheSame = "007"',
    'fraction = 1.5',
    'tooLarge = 300',
    'toOne = "b"',
    'lostLiteral = "medium"',
    'toComputed = "a"',
  ])
})

test('objects of a class that is gone leave their containers, references and resources', async () => {
  const kept = [club(reference('star', 'EObject')), user()]
  const before = ecore(...kept, eClass('Guest', extending('User')))
  const { model, runtime, edit, dropped } = await serve(before)
  const [gus, loner] = [new model.Guest({ name: 'gus' }), new model.Guest({ name: 'lone' })]
  const royale = new model.Club({ name: 'royale', users: [gus, new model.User({ name: 'ann' })], star: gus })
  const resource = new runtime.Resource([royale, loner])
  await edit(ecore(...kept))
  expect([names(royale.users), royale.star, names(resource.contents)]).toEqual([['ann'], undefined, ['royale']])
  expect(dropped()).toEqual([
    '[Guest gus], with all its values',
    '[Guest lone], with all its values',
    '[Club royale]: users = [Guest gus]',
    '[Club royale]: star = [Guest gus]',
  ])

  const { Guest } = await edit(before)
  royale.users.push(gus)
  expect([gus instanceof Guest, gus.club.name, dropped()]).toEqual([true, 'royale', []])
})

test('a new opposite is filled in, and a new containment takes each child once and makes no circle', async () => {
  const node = (...features) => ecore(eClass('Node', name, ...features))
  const { model, runtime, edit, dropped } = await serve(
    node(reference('likes', 'Node', many), reference('parts', 'Node', many)),
  )
  const [a, b, c] = ['a', 'b', 'c'].map((text) => new model.Node({ name: text }))
  Object.assign(a, { likes: [b, c], parts: [b] })
  Object.assign(b, { likes: [c], parts: [a, c] })
  c.parts = [b]
  await edit(
    node(
      reference('likes', 'Node', many, opposite('Node/fan')),
      reference('fan', 'Node', opposite('Node/likes')),
      reference('parts', 'Node', many, containment, opposite('Node/whole')),
      reference('whole', 'Node', opposite('Node/parts')),
    ),
  )
  expect([a, b, c].map((one) => [one.fan?.name, one.whole?.name])).toEqual([
    [undefined, undefined],
    ['a', 'a'],
    ['a', 'b'],
  ])
  expect(dropped()).toEqual(['[Node b]: likes = [Node c]', '[Node b]: parts = [Node a]', '[Node c]: parts = [Node b]'])
  expect(runtime.validate(a)).toEqual([])
})

test('a loaded document is saved with the new features', async () => {
  const { model, runtime, edit } = await serve(ecore(club(), user(attribute('old'))))
  const text = '<m:Club xmlns:m="urn:model"><users name="ann" old="x"/></m:Club>'
  const resource = runtime.loadXmi(text, model.default)
  const next = await edit(ecore(club(), user(age)))
  resource.root(next.Club).users[0].age = 30
  const saved = runtime.saveXmi(resource)
  expect(runtime.loadXmi(saved, next.default).root(next.Club).users[0].toJSON()).toMatchObject({ name: 'ann', age: 30 })
})

const base = (...more) => ecore({ name: 'base', nsURI: 'urn:base' }, ...more)
const ITEM = ecore(eClass('Other'), eClass('Item', extending('Other', 'base.ecore#//Named'), attribute('code')))

test('classes of another file follow their supertype, even before their own module has run again', async () => {
  const named = (...more) => eClass('Named', name, reference('next', 'Named'), ...more)
  const { model, load, edit, dropped } = await serve({
    'model.ecore': ITEM,
    'base.ecore': base(named(attribute('old'))),
  })
  const item = new model.Item({ name: 'a', code: 'x', next: new model.Item({ name: 'b' }) })
  const { Named } = await edit({ 'base.ecore': base(named(age)) }, 'base.ecore')
  const state = () => [item instanceof Named, item.age, item.code, item.next.name, 'old' in item, dropped()]
  expect(state()).toEqual([true, 18, 'x', 'b', false, []])
  expect(Object.getPrototypeOf(item)).toBe(model.Item.prototype)
  const { Item } = await load()
  expect(Item).not.toBe(model.Item)
  expect([item instanceof Item, ...state()]).toEqual([true, true, 18, 'x', 'b', false, []])
})

test('files that inherit from each other are replaced together', async () => {
  const circle = (...more) =>
    base(eClass('Named', name, ...more), eClass('Gift', extending('model.ecore#//Item'), attribute('bow')))
  const { load, edit, dropped } = await serve({ 'model.ecore': ITEM, 'base.ecore': circle() })
  const gift = new (await load('base.ecore')).Gift({ name: 'a', code: 'x', bow: 'red' })
  const { Item } = await edit({ 'base.ecore': circle(age) })
  expect([gift instanceof Item, gift.toJSON(), dropped()]).toEqual([
    true,
    { name: 'a', code: 'x', bow: 'red', age: 18 },
    [],
  ])
})

test('a loaded document keeps its text when a feature becomes a list', async () => {
  const { model, runtime, edit } = await serve(ecore(club(), user(attribute('alias'))))
  const text = '<m:Club xmlns:m="urn:model"><!-- c --><users name="ann" alias="a"/></m:Club>'
  const resource = runtime.loadXmi(text, model.default)
  const next = await edit(ecore(club(), user(attribute('alias', 'EString', many))))
  resource.root(next.Club).users[0].alias.push('b')
  expect(runtime.saveXmi(resource)).toBe(text.replace('"a"', '"a b"'))
})
