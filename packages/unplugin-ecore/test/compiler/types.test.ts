// Each `@ts-expect-error` is a line that must not compile: tsc objects to the comment if it does.

import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import {
  attribute,
  computed,
  eClass,
  ecore,
  element,
  extending,
  many,
  operation,
  parameter,
  reference,
  required,
  typeUri,
} from '../../../../test/support/ecore-text.js'
import { slowUnlessMain } from '../../../../test/support/slow.js'
import { load, typeCheck } from './support.js'

const CASINO = readFileSync(new URL('../../../../playground/src/casino.ecore', import.meta.url), 'utf8')

for (const typescript of ['typescript', 'typescript-6', 'typescript-5'])
  test(`${typescript} refuses wrong use of a model`, slowUnlessMain(typescript), async () => {
    const use = `import { AccountStatus, Bet, Casino, factory, Game, Poker, User } from './model.ecore'
    const casino = new Casino({ name: 'Royale', users: new Set([new User({ username: 'ann', status: AccountStatus.active })]) })
    const user = factory.createUser()
    export const typed: [string, number, AccountStatus, Casino | undefined, readonly User[]] = [user.username, user.balance, user.status, user.casino, casino.users]
    casino.games.push(new Poker({ name: 'Poker' }))
    new Bet()
    ${[
      'user.usernme',
      `user.balance = '1'`,
      `user.status = 'banned'`,
      'user.username = undefined',
      'user.staked = 1',
      'new User()',
      'new User({})',
      `new User({ username: 'a', nick: 'b' })`,
      `new User({ username: 'a', staked: 1 })`,
      `new Poker({ seats: 2 })`,
      `new Game({ name: 'a' })`,
      'factory.createGame()',
      `factory.createUser({ nick: 'b' })`,
      'casino.users.push(casino)',
      'casino.users[0] = user',
      'casino.users.length = 0',
      'user.casino.name',
      `user.canAfford('1')`,
    ]
      .map((line) => `// @ts-expect-error\n${line}`)
      .join('\n')}`
    expect(await typeCheck({ 'model.ecore': CASINO, 'use.ts': use }, {}, typescript)).toEqual([])
  })

const DIAMOND = ecore(
  eClass(
    'Named',
    { abstract: true, interface: true },
    attribute('name', 'EString', required),
    operation('copy', 'Named'),
    attribute('label', 'EString', computed),
  ),
  eClass(
    'Left',
    extending('Named'),
    attribute('tags', 'EString', many),
    operation('copy', 'Left'),
    operation('size', 'EInt'),
  ),
  eClass(
    'Right',
    extending('Named'),
    attribute('fixed', 'EInt', { changeable: false }),
    operation('size', 'EInt', parameter('unit', 'EString', required)),
  ),
  eClass('Both', extending('Named', 'Left', 'Right'), reference('frozen', 'Both', many, { changeable: false })),
  eClass('Twin'),
  eClass('OtherTwin'),
)

test('types follow every supertype, and classes of one shape are distinct', async () => {
  const use = `import { Both, Left, Named, OtherTwin, Right, Twin } from './model.ecore'
    const both = new Both({ name: 'a', fixed: 1, tags: ['t'] })
    export const all: [Named, Left, Right, Left | undefined, number, number] = [both, both, both, both.copy(), both.size(), both.size('cm')]
    export const narrowed = (named: Named) => named instanceof Right && named.fixed
    ${[
      'export const twin: Twin = new OtherTwin()',
      `export const right: Right = new Left({ name: 'a' })`,
      'new Twin({ anything: 1 })',
      `new Named({ name: 'a' })`,
      'both.fixed = 2',
      'both.frozen.push(both)',
      `both.tags = 'text'`,
      'both.size(1)',
    ]
      .map((line) => `// @ts-expect-error\n${line}`)
      .join('\n')}`
  expect(await typeCheck({ 'model.ecore': DIAMOND, 'use.ts': use })).toEqual([])
})

test('instanceof follows every supertype of a diamond', async () => {
  const { Both, Left, Named, Right, Twin } = await load(DIAMOND)
  const kindsOf = (object) => [Named, Left, Right, Both, Twin].map((kind) => Number(object instanceof kind)).join('')
  expect([new Right(), new Both(), new Left(), new Twin()].map(kindsOf)).toEqual(['10100', '11110', '11000', '00001'])
  expect(new Both({ name: 'a', fixed: 2 }).toJSON()).toEqual({ name: 'a', tags: [], fixed: 2, frozen: [] })
})

const of = (tag, type, ...content) =>
  element(tag, type.includes('/') ? { eTypeParameter: `#//${type}` } : { eClassifier: typeUri(type) }, ...content)
const applied = (tag, type, ...types) =>
  of(tag, type, ...types.map((one) => (one.startsWith('<') ? one : of('eTypeArguments', one))))
const typeParameter = (name, ...bounds) => element('eTypeParameters', { name }, ...bounds)
const wildcard = (...bound) => element('eTypeArguments', ...bound)

const GENERICS = ecore(
  eClass('Animal'),
  eClass('Dog', extending('Animal'), attribute('breed')),
  eClass(
    'Box',
    typeParameter('T'),
    attribute('item', null, of('eGenericType', 'Box/T')),
    operation('put', null, parameter('item', null, required, of('eGenericType', 'Box/T'))),
  ),
  eClass(
    'Label',
    applied('eGenericSuperTypes', 'Box', 'EString'),
    operation('put', null, parameter('a', 'EInt'), parameter('b', 'EInt')),
  ),
  eClass(
    'Cage',
    typeParameter('T', of('eBounds', 'Animal')),
    reference('inmates', null, many, of('eGenericType', 'Cage/T')),
  ),
  eClass(
    'Link',
    typeParameter('K'),
    typeParameter('Next', applied('eBounds', 'Link', 'Link/K', 'Link/Next')),
    reference('next', null, of('eGenericType', 'Link/Next')),
  ),
  eClass('Chain', applied('eGenericSuperTypes', 'Link', 'EString', 'Chain')),
  eClass(
    'Reversed',
    typeParameter('Sub', of('eBounds', 'Reversed/Animal')),
    typeParameter('Animal'),
    reference('loose', null, of('eGenericType', 'Reversed/Animal')),
  ),
  element(
    'eClassifiers',
    { 'xsi:type': 'ecore:EDataType', name: 'Bag', instanceClassName: 'java.util.Set' },
    typeParameter('E', of('eBounds', 'Animal')),
  ),
  eClass(
    'Zoo',
    reference('raw', 'Cage'),
    reference('links', 'Link', many),
    reference('reversed', 'Reversed'),
    reference('dogs', null, applied('eGenericType', 'Cage', wildcard(of('eUpperBound', 'Dog')))),
    reference('wider', null, applied('eGenericType', 'Cage', wildcard(of('eLowerBound', 'Dog')))),
    reference('some', null, applied('eGenericType', 'Link', 'EString', wildcard())),
    attribute('bag', null, applied('eGenericType', 'Bag', 'Dog')),
    operation(
      'pick',
      null,
      required,
      typeParameter('A', of('eBounds', 'Animal')),
      typeParameter('Unused'),
      of('eGenericType', 'Zoo/pick/A'),
      parameter('from', null, required, applied('eGenericType', 'Cage', 'Zoo/pick/A')),
    ),
  ),
)

for (const typescript of ['typescript', 'typescript-5'])
  test(`generics are generics in ${typescript}`, slowUnlessMain(typescript), async () => {
    const use = `import { Animal, Box, Cage, Chain, Dog, factory, Label, Zoo, type Bag } from './model.ecore'
    const dogs = new Cage({ inmates: [new Dog()] })
    const zoo = new Zoo({ raw: dogs, dogs, wider: new Cage<Animal>(), links: [new Chain()], some: new Chain() })
    export const texts: (string | undefined)[] = [new Label().item, dogs.inmates[0]?.breed, zoo.pick(dogs).breed, factory.createBox<string>().item]
    export const next: Chain | undefined = new Chain().next
    new Label().put('a')
    new Label().put(1, 2)
    ${[
      'new Cage<Zoo>()',
      'dogs.inmates.push(new Animal())',
      'zoo.dogs = new Cage<Animal>()',
      'new Label().put(1)',
      'export const box: Box<number> = new Label()',
      'export type Wrong = Bag<Zoo>',
    ]
      .map((line) => `// @ts-expect-error\n${line}`)
      .join('\n')}`
    expect(await typeCheck({ 'model.ecore': GENERICS, 'use.ts': use }, {}, typescript)).toEqual([])
  })

test('generic classes work at run time', async () => {
  const { Box, Cage, Dog, Label } = await load(GENERICS)
  expect(new Label({ item: 'a' })).toBeInstanceOf(Box)
  expect(new Cage({ inmates: [new Dog({ breed: 'pug' })] }).inmates[0].breed).toBe('pug')
})
