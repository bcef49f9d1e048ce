import { containerOf } from 'unplugin-ecore/runtime'
import { describe, expect, test } from 'vitest'
import { Apple, Card, Crate, Hand, Node } from './fixtures/graph.ecore'
import { createNodes, idsOf, stateOf } from './random-edits.ts'

describe('a list', () => {
  test('is an array, and always the same one', () => {
    const node = new Node({ tags: ['a', 'b'] })
    const { tags } = node
    node.tags = ['c', 'a']
    expect(node.tags).toBe(tags)
    expect(Array.isArray(tags)).toBe(true)
    expect(tags).toStrictEqual(['c', 'a'])
    expect(Object.keys(tags)).toEqual(['0', '1'])
    expect([tags[0], [...tags], JSON.stringify(tags)]).toEqual(['c', ['c', 'a'], '["c","a"]'])
  })

  test('gives plain arrays from its readers', () => {
    const { tags } = new Node({ tags: ['b', 'a'] })
    for (const result of [tags.map(String), tags.filter(Boolean), tags.slice(), tags.concat('c'), tags.toSorted()])
      expect(Object.getPrototypeOf(result)).toBe(Array.prototype)
  })

  describe('has a map that', () => {
    function trace(list, act) {
      const calls = []
      const result = list.map(function (value, index, all) {
        calls.push([this, value, index, all === list])
        return act(list, value)
      }, 'self')
      return { calls, result }
    }

    test.each([
      ['reads', (_, value) => value > 1],
      ['appends', (list, value) => list.push(value) > 4],
      ['removes', (list) => list.shift() > 1],
    ])("does what an array's does when the callback %s", (_, act) => {
      expect(trace(new Node({ scores: [1, 2, 3, 4] }).scores, act)).toEqual(trace([1, 2, 3, 4], act))
    })
  })

  test('visits what a loop over it appends', () => {
    const { scores } = new Node({ scores: [3] })
    for (const score of scores) if (score) scores.push(score - 1)
    expect(scores).toEqual([3, 2, 1, 0])
  })

  test('returns what the methods of an array return', () => {
    const { tags } = new Node()
    expect([tags.push('b'), tags.push('b'), tags.push('c', 'd'), tags.unshift('a', 'b')]).toEqual([1, 1, 3, 4])
    expect(tags.reverse()).toBe(tags)
    expect(tags.sort()).toBe(tags)
    expect(tags.splice()).toEqual([])
    expect(tags).toEqual(['a', 'b', 'c', 'd'])
  })

  test('that is not unique keeps repeats, and removes and moves the first', () => {
    const { scores } = new Node({ scores: [1, 2, 1, 3, 1] })
    scores.remove(1)
    scores.move(1, 0)
    scores.push(3)
    expect(scores).toEqual([1, 2, 3, 1, 3])
  })

  test('refuses the methods that would overwrite values unseen', () => {
    const { tags } = new Node({ tags: ['a', 'b'] })
    expect(() => tags.fill('c')).toThrow(TypeError)
    expect(() => tags.copyWithin(0, 1)).toThrow(TypeError)
    expect(tags).toEqual(['a', 'b'])
  })

  test('takes over another list, or itself', () => {
    const [a, b, ...children] = createNodes(5)
    a.children = children
    b.children = a.children
    b.children = Reflect.get(b, 'children')
    expect(idsOf([a.children, b.children])).toEqual([[], [2, 3, 4]])
  })

  test('is left as it was when an iterable or a comparison throws', () => {
    const node = new Node({ tags: ['b', 'a'] })
    const fail = () => {
      throw new Error('failed')
    }
    expect(() => (node.tags = { [Symbol.iterator]: fail })).toThrow('failed')
    expect(() => node.tags.sort(fail)).toThrow('failed')
    expect(node.tags).toEqual(['b', 'a'])
  })

  test('of 200,000 is assigned, taken over and cleared', () => {
    const [a, b, ...children] = createNodes(200_002)
    a.children = children
    b.children = a.children
    expect([a.children.length, b.children.length, children[7].parent === b]).toEqual([0, 200_000, true])
    b.children.clear()
    expect(children.some(containerOf)).toBe(false)
  })
})

describe('a reference', () => {
  test.each([[{ name: 'x' }], ['x'], [0], [new Apple()]])('refuses %o and changes nothing', (value) => {
    const nodes = createNodes(3)
    const [node, other, third] = nodes
    Object.assign(node, { children: [other], next: other, parent: third })
    const before = stateOf(nodes)
    for (const key of ['next', 'parent', 'core', 'favourite'])
      expect(() => (node[key] = value)).toThrow(`Node.${key} takes objects of class Node of `)
    for (const key of ['children', 'targets', 'links']) {
      expect(() => node[key].push(value)).toThrow(TypeError)
      expect(() => (node[key] = [other, value])).toThrow(TypeError)
    }
    expect(stateOf(nodes)).toEqual(before)
  })

  test('takes null for undefined, but a list takes neither', () => {
    const [node, other] = createNodes(2)
    Object.assign(node, { next: other, annexOf: other })
    Object.assign(node, { next: null, annexOf: null })
    expect([node.next, node.annexOf, other.previous, other.annex]).toStrictEqual(Array(4).fill(undefined))
    expect(() => node.links.push(undefined)).toThrow(TypeError)
    expect(() => node.links.push(null)).toThrow(TypeError)
  })

  test('is not misled by another class whose opposite has the same name', () => {
    const [crate, hand, apple, card] = [new Crate(), new Hand(), new Apple(), new Card()]
    expect(() => hand.items.push(apple)).toThrow('Hand.items takes objects of class Card')
    expect(() => crate.items.push(card)).toThrow('Crate.items takes objects of class Apple')
    expect(() => (apple.holder = hand)).toThrow('Apple.holder takes objects of class Crate')
    hand.items.push(card)
    apple.holder = crate
    expect(card.holder[0]).toBe(hand)
    expect(crate.items[0]).toBe(apple)
  })

  test('to EObject takes any object, which then has no container reference', () => {
    const apple = new Apple()
    const crate = new Crate({ items: [apple] })
    crate.anything.push(apple, new Card())
    expect([crate.items.length, crate.anything.length, apple.holder]).toEqual([0, 2, undefined])
    apple.holder = undefined
    expect(containerOf(apple)).toBe(crate)
  })
})
