import {
  allContentsOf,
  containerOf,
  copy,
  createHistory,
  destroy,
  equal,
  isSet,
  observe,
  pathOf,
  transaction,
  unset,
  usagesOf,
  validate,
} from 'unplugin-ecore/runtime'
import { AnyType } from 'unplugin-ecore/xml'
import { describe, expect, test } from 'vitest'
import { computed, reactive } from 'vue'
import { Tag } from './fixtures/tags.ecore'
import { Article, Link, Photo, Text, Zine } from './fixtures/zine.ecore'
import { pairs } from './support.js'

const text = (value) => ({ feature: '#text', value })
const names = (map) => map.map(({ feature }) => feature)

describe('views', () => {
  test('one puts an object under the element of its class, and stays live', () => {
    const zine = new Zine({ title: 'Z' })
    const { item } = zine
    const [article, photo] = [new Article(), new Photo()]
    item.push(article, photo)
    expect(zine.itemGroup).toEqual([
      { feature: 'article', value: article },
      { feature: 'photo', value: photo },
    ])
    expect(containerOf(photo)).toBe(zine)
    zine.itemGroup.unshift({ feature: 'review', value: new Article({ id: 'r' }) })
    expect(item.map(({ id }) => id)).toEqual(['r', undefined, undefined])
    item.reverse()
    expect(names(zine.itemGroup)).toEqual(['photo', 'article', 'review'])
  })

  test('edits leave the other entries where they are', () => {
    const body = new Text({
      mixed: [text('a'), { feature: 'bold', value: 'b' }, text('c'), { feature: 'bold', value: 'd' }],
    })
    body.bold.splice(0, 1, 'B')
    body.bold.pop()
    expect(pairs(body.mixed)).toEqual([
      ['#text', 'a'],
      ['bold', 'B'],
      ['#text', 'c'],
    ])
    expect([isSet(body, 'bold'), isSet(body, 'link')]).toEqual([true, false])
    unset(body, 'bold')
    expect(names(body.mixed)).toEqual(['#text', '#text'])
  })

  test('a new element of a sequence goes where the schema wants it', () => {
    const body = new Text({ link: [new Link()] })
    body.bold.push('first')
    expect(names(body.mixed)).toEqual(['bold', 'link'])
  })

  test('a child that moves away leaves the map and its views', () => {
    const photo = new Photo()
    const [from, to] = [new Zine({ title: 'A', item: [photo] }), new Zine({ title: 'B' })]
    const { item } = from
    to.extra = photo
    expect([item.length, from.itemGroup.length]).toEqual([0, 0])
    item.push(photo)
    expect(to.extra).toBeUndefined()
  })

  test("one is reactive through Vue's proxy", () => {
    const zine = reactive(new Zine({ title: 'Z', item: [new Photo({ id: 'a' })] }))
    const ids = computed(() => zine.item.map(({ id }) => id).join())
    expect(ids.value).toBe('a')
    zine.item.push(new Photo({ id: 'b' }))
    expect(ids.value).toBe('a,b')
    zine.item[0].id = 'c'
    expect(ids.value).toBe('c,b')
  })
})

describe('refusals', () => {
  test('an entry that the map has no place for, with those that it has', () => {
    const zine = new Zine({ title: 'Z' })
    expect(() => zine.itemGroup.push({ feature: 'title', value: 'x' })).toThrow(
      /takes entries for item, article, review, photo/,
    )
    expect(() => zine.itemGroup.push({ feature: 'photo', value: new Article() })).toThrow(
      /takes objects of class Photo/,
    )
    expect(() => zine.any.push({ feature: '{urn:zine}own', value: 'x' })).toThrow(/a namespace that its schema allows/)
    expect(() => new Text().mixed.push(text(1))).toThrow(/a string for #text/)
    expect([...zine.itemGroup, ...zine.any]).toEqual([])
  })

  test('a circle of containment', () => {
    const [outer, inner] = [new AnyType(), new AnyType()]
    outer.any.push({ feature: '{urn:other}a', value: inner })
    expect(() => inner.any.push({ feature: '{urn:other}a', value: outer })).toThrow(/cannot contain itself/)
  })

  test('a constructor that refuses a value has taken no child', () => {
    const zine = new Zine({ title: 'Z', item: [new Photo()] })
    expect(() => new Zine({ title: 'Y', item: [...zine.item], weight: 'heavy' })).toThrow(/Measure/)
    expect(zine.item).toHaveLength(1)
  })
})

describe('the utilities', () => {
  function sample() {
    const [photo, link] = [new Photo({ id: 'p' }), new Link({ value: 'here' })]
    const body = new Text({
      mixed: [text('See '), { feature: 'link', value: link }, { feature: 'mention', value: photo }],
    })
    const article = new Article({ body })
    const zine = new Zine({ title: 'Z', item: [article, photo], any: [{ feature: '{urn:tags}tag', value: new Tag() }] })
    return { zine, article, body, link, photo }
  }

  test('contents, paths and usages', () => {
    const { zine, article, body, link, photo } = sample()
    expect(allContentsOf(zine)).toEqual([article, body, link, photo, zine.any[0].value])
    expect(pathOf(link)).toBe('//@itemGroup.0/@body/@mixed.1')
    expect(usagesOf(photo, zine)).toEqual([{ object: body, feature: 'mixed' }])
  })

  test('a copy has its own children, to which its references lead', () => {
    const { zine, photo } = sample()
    const twin = copy(zine)
    expect(twin.item[1]).not.toBe(photo)
    expect(twin.item[0].body.mention[0]).toBe(twin.item[1])
    expect(equal(twin, zine)).toBe(true)
    twin.itemGroup.splice(0, 1, { feature: 'review', value: twin.item[0] })
    expect(equal(twin, zine)).toBe(false)
  })

  test('destroy takes an object out of the entries that hold or name it', () => {
    const { zine, body, photo } = sample()
    destroy(photo)
    expect([names(zine.itemGroup), names(body.mixed)]).toEqual([['article'], ['#text', 'link']])
    expect(containerOf(photo)).toBeUndefined()
  })

  test('observe reports a change to the map, and those within its children', () => {
    const { zine, link } = sample()
    const seen = []
    const stop = observe(zine, ({ feature }) => seen.push(feature), { deep: true })
    link.value = 'there'
    zine.item.pop()
    stop()
    expect(seen).toEqual(['value', 'itemGroup'])
  })

  test('undo and a failed transaction restore the entries and the views', () => {
    const { zine, article, photo } = sample()
    const [{ item }, before, history] = [zine, copy(zine), createHistory(zine)]
    destroy(photo)
    history.undo()
    history.dispose()
    const failing = () => {
      item.clear()
      throw new Error('No')
    }
    expect(() => transaction(failing)).toThrow('No')
    expect([...item]).toEqual([article, photo])
    expect(containerOf(photo)).toBe(zine)
    expect(equal(zine, before)).toBe(true)
  })

  test('validate checks facets, lists and unions, also within entries', () => {
    const faultsOf = (init) =>
      validate(new Zine({ title: 'Z', ...init })).map(({ path, message }) => `${path} ${message}`)
    expect(faultsOf({ issue: 999, sizes: [1, 2], width: 'fit', item: [new Photo({ code: 'ÄB-12' })] })).toEqual([])
    expect(faultsOf({ issue: 1000, sizes: [1, 0], width: 'wide' })).toEqual([
      '/ Zine.issue must be less than 1000, but is 1000',
      expect.stringContaining('Zine.sizes must be a list whose items are at least 1'),
      expect.stringContaining('Zine.width must be a value of one of the member types of its union'),
    ])
    expect(faultsOf({ item: [new Photo({ code: 'ab-1' }), new Photo({ code: 'AB-1234', id: '1st' })] })).toEqual([
      expect.stringMatching(/^\/\/@itemGroup.0 Photo.code must be of the pattern \\p\{Lu\}/),
      expect.stringContaining('Photo.id must be an XML name without a colon'),
      expect.stringContaining('Photo.code must be of length at most 6'),
    ])
  })
})
