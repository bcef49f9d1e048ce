import { expect, test } from 'vitest'
import {
  containment,
  eClass,
  ecore,
  extending,
  many,
  opposite,
  reference,
} from '../../../../test/support/ecore-text.ts'
import { createProject, run } from '../../../../test/support/project.ts'

const load = (...classes) => run(createProject({ 'model.ecore': ecore(...classes) }), `export * from './model.ecore'`)

test('lists with containment or an opposite are unique, whatever the model says', async () => {
  const repeats = { ...many, unique: false }
  const { A } = await load(
    eClass(
      'A',
      reference('parts', 'A', repeats, containment),
      reference('targets', 'A', repeats, opposite('A/sources')),
      reference('sources', 'A', repeats, opposite('A/targets')),
    ),
  )
  const other = new A()
  const one = new A({ parts: [other, other], targets: [other, other] })
  other.sources.push(one)
  expect([one.parts.length, one.targets.length, other.sources.length]).toEqual([1, 1, 1])
})

test('a list that two supertypes declare is one list', async () => {
  const links = reference('links', 'A', many)
  const { A, Both } = await load(eClass('A', links), eClass('B', links), eClass('Both', extending('A', 'B')))
  expect(new Both({ links: [new A()] }).toJSON()).toEqual({ links: ['[A]'] })
})
