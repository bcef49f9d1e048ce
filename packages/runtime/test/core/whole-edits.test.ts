import { inspect } from 'node:util'
import { containerOf, destroy, observe, Resource } from 'unplugin-ecore/runtime'
import { loadXmi, saveXmi } from 'unplugin-ecore/xmi'
import { describe, expect, onTestFinished, test } from 'vitest'
import metamodel, { edges, Node } from './fixtures/edges.ecore'

const named = (names) => [...names].map((name) => new Node({ name }))
const namesOf = (nodes) => nodes.map(({ name }) => name).join('')

describe('a constructor that throws', () => {
  test.each([
    ['a wrong reference', { link: 'x' }],
    ['a wrong value in a list', { route: [new Node(), 7] }],
    ['text for a list', { tags: 'abc' }],
    ['a zero for a reference', { link: 0 }],
  ])('on %s changes no other object, and nobody hears', (_, wrong) => {
    const [parent, child, partner] = named('pcq')
    const home = new Node({ children: [child], next: partner })
    const heard = []
    for (const node of [parent, home]) onTestFinished(observe(node, (change) => heard.push(change)))
    expect(() => new Node({ parent, children: [child], next: partner, ...wrong })).toThrow(TypeError)
    expect([parent.children.length, child.parent === home, partner.previous === home, heard]).toEqual([
      0,
      true,
      true,
      [],
    ])
  })

  test('on a circle through its container takes no children away', () => {
    const inner = new Node()
    const home = new Node({ children: [new Node({ children: [inner] })] })
    expect(() => new Node({ parts: home.children, parent: inner })).toThrow('cannot contain itself')
    expect([home.children.length, inner.children.length]).toEqual([1, 0])
  })
})

test('a constructor reads an iterator once, and takes null for no values', () => {
  expect(namesOf(new Node({ children: named('ab').values(), link: new Node() }).children)).toBe('ab')
  expect(new Node(null).count).toBe(5)
  expect(() => new Node('ann')).toThrow('new Node() takes an object, but was given "ann"')
})

describe('a unique list with repeats from a file', () => {
  const load = (count = 1) => {
    const points = [1, 0, 1, ...Array.from({ length: count }, (_, i) => i + 2)].join(' ')
    const values = `points="${points}" route="//@children.0 //@children.1 //@children.0"`
    return loadXmi(`<e:Node xmlns:e="urn:edges" ${values}><children/><children/></e:Node>`, metamodel).root()
  }

  test.each([
    [(node) => node.points.reverse(), [2, 1, 0, 1]],
    [(node) => node.points.sort(), [0, 1, 1, 2]],
    [(node) => node.points.move(2, 0), [2, 1, 0, 1]],
    [(node) => (node.points = node.points.filter(Boolean)), [1, 1, 2]],
    [(node) => (node.points = [...node.points, 1, 3, 3]), [1, 0, 1, 2, 3]],
    [(node) => node.points.splice(0, 1, 1), [1, 0, 1, 2]],
  ])('keeps them through %s', (edit, expected) => {
    const node = load()
    edit(node)
    expect(node.points).toEqual(expected)
  })

  test('keeps them through destroy', () => {
    const node = load()
    destroy(node.children[1])
    expect(node.route).toHaveLength(2)
  })

  test('still holds a value of which one repeat has gone, however long it is', () => {
    const { points } = load(40)
    points.push(-1)
    points.remove(1)
    points.push(1)
    expect(points.filter((point) => point === 1)).toEqual([1])
  })
})

describe.each([3, 40])('a list of %i', (length) => {
  const days = () => Array.from({ length }, (_, i) => new Date(i))

  test('compares dates by their time', () => {
    const list = new Node({ days: [...days(), ...days()] }).days
    expect([list.push(new Date(1)), list.remove(new Date(0)), list.remove(new Date(0))]).toEqual([length, true, false])
    list.move(new Date(2), 0)
    expect(+list[0]).toBe(2)
  })

  test('takes the former time of a date that was changed in place', () => {
    const list = new Node({ days: days() }).days
    list.push(new Date(0))
    list[0].setTime(-5)
    expect(list.push(new Date(0))).toBe(length + 1)
  })

  test('finds NaN', () => {
    const { points } = new Node({ points: [NaN, ...days().map(Number)] })
    expect([points.push(NaN), points.includes(NaN), points.remove(NaN)]).toEqual([length + 1, true, true])
  })
})

test('an index that is text is taken for its number, and anything else is refused', () => {
  const { children } = new Node({ name: 'top', children: named('abcd') })
  children.move(children[3], '1')
  children.splice('-1', '1')
  for (const index of ['length', undefined, null, {}])
    expect(() => children.move(children[0], index)).toThrow(TypeError)
  expect(() => children.splice(children[1], 1)).toThrow(
    'Node.children takes an index, but [Node top] was given [Node d]',
  )
  expect(() => children.move(children[0], 3)).toThrow('takes an index below 3, but [Node top] was given 3')
  expect(namesOf(children)).toBe('adb')
})

test('a namesake from another package is refused, though that has the same URI', () => {
  const node = new Node({ name: 'n', item: new edges.a.Item(), spare: new edges.b.Item() })
  expect(() => (node.item = new edges.b.Item())).toThrow(
    'Node.item takes objects of class Item of urn:shared, but [Node n] was given [Item]',
  )
  const text = '<e:Node xmlns:e="urn:edges" xmlns:s="urn:shared"><spare xsi:type="s:Item"/></e:Node>'
  expect(loadXmi(text, metamodel).root().spare).toBeInstanceOf(edges.b.Item)
})

test('after Object.assign, each object has lists of its own', () => {
  const original = new Node({ tags: ['a'], children: named('c') })
  const twin = Object.assign(new Node(), original)
  twin.tags.push('b')
  twin.children.push(new Node({ name: 'd' }))
  expect([original.tags, twin.tags]).toEqual([['a'], ['a', 'b']])
  expect([namesOf(original.children), namesOf(twin.children)]).toEqual(['c', 'd'])
})

test('a list prints as a plain array', () => {
  expect(inspect(new Node({ tags: ['a'] }).tags)).toBe("[ 'a' ]")
})

describe('a containment that resolves no proxies', () => {
  test('takes a root out of its resource', () => {
    const [part, whole] = [new Resource(named('p'), 'part.xmi'), new Resource(named('w'), 'whole.xmi')]
    whole.root().parts.push(part.root())
    expect(part.contents).toEqual([])
    expect(saveXmi(whole)).toContain('<parts name="p"/>')
  })

  test('loses a child that becomes a root', () => {
    const whole = new Node({ parts: named('p'), children: named('c') })
    const [part, child] = new Resource([whole.parts[0], whole.children[0]]).contents
    expect([containerOf(part), containerOf(child) === whole]).toEqual([undefined, true])
  })
})
