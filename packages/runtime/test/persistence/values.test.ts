import { loadJson, saveJson } from 'unplugin-ecore/json'
import { copy, equal, validate } from 'unplugin-ecore/runtime'
import { loadXmi, SaveError, saveXmi } from 'unplugin-ecore/xmi'
import { describe, expect, test } from 'vitest'
import metamodel, { LongBox, Node } from '../core/fixtures/edges.ecore'

describe.each([
  ['XMI', saveXmi, loadXmi],
  ['JSON', saveJson, loadJson],
])('in %s', (_, save, load) => {
  test.each([
    ['count', null],
    ['count', undefined],
    ['count', '7'],
    ['count', 1.5],
    ['count', 2 ** 31],
    ['size', 7],
    ['size', 2n ** 63n],
    ['weight', 1e39],
    ['weight', 1e-50],
    ['name', 7],
    ['day', '2024-01-01'],
    ['day', new Date(NaN)],
    ['day', new Date('-000005-06-01')],
  ])('%s = %o is reported by validate and refused on saving', (key, value) => {
    const node = Object.assign(new Node(), { [key]: value })
    expect(validate(node).map(({ feature }) => feature)).toEqual([key])
    expect(() => save(node)).toThrow(SaveError)
    expect(() => save(node)).toThrow(`Node.${key}`)
  })

  test('null is no value, where a type allows that', () => {
    const node = Object.assign(new Node(), { name: null, day: null })
    expect([validate(node), equal(node, load(save(node), metamodel).root())]).toEqual([[], true])
  })

  test('an attribute has the type that its class binds', () => {
    expect(load(save(copy(new LongBox({ value: 5n }))), metamodel).root().value).toBe(5n)
    expect(validate(new LongBox({ value: 'five' }))[0].message).toBe('LongBox.value must be a bigint, but is "five"')
  })
})

test.each([
  [loadJson, '{ "eClass": "urn:edges#//Node", "count": null }'],
  [loadXmi, '<e:Node xmlns:e="urn:edges"><count xsi:nil="true"/></e:Node>'],
])('no value for a primitive loads as the default, and is listed', (load, text) => {
  const resource = load(text, metamodel)
  expect(resource.root().count).toBe(5)
  expect(resource.problems).toMatchObject([{ message: 'Node.count cannot be without a value, so it has its default' }])
})
