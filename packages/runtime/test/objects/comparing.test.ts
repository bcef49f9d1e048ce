import { createRequire } from 'node:module'
import { equal } from 'unplugin-ecore/runtime'
import { loadXmi } from 'unplugin-ecore/xmi'
import { describe, expect, test } from 'vitest'
import { Article, Zine } from '../schema/fixtures/zine.ecore'
import metamodel, { Book, Library } from './fixtures/library.ecore'

describe('equal, for references into documents that are not loaded', () => {
  const load = ([uri, href]) =>
    loadXmi(`<l:Book xmlns:l="https://example.org/library"><sequel href="${href}"/></l:Book>`, metamodel, { uri })

  test.each([
    [['file:///a/one.xmi', 'b.xmi#/'], ['file:///c/one.xmi', '../a/b.xmi#/'], true],
    [['file:///a/one.xmi', 'b%20c.xmi#/'], ['file:///a/two.xmi', 'file:/a/./b c.xmi#/'], true],
    [['file:///a/one.xmi', 'b.xmi#/'], ['file:///c/one.xmi', 'b.xmi#/'], false],
    [['file:///a/one.xmi', 'b.xmi#/'], ['file:///a/one.xmi', 'b.xmi#x'], false],
    [['file:///a/one.xmi', 'b.xmi#/'], [undefined, 'b.xmi#/'], true],
    [['file:///a/one.xmi', 'b.xmi#/'], [undefined, 'file:///a/b.xmi#/'], true],
  ])('goes by where they lead: %j and %j give %s', (left, right, expected) => {
    expect(equal(load(left), load(right))).toBe(expected)
  })
})

const fromVitest = createRequire(createRequire(import.meta.url).resolve('vitest/package.json'))

test.each([
  ['a list', (name) => new Library({ items: [new Book({ name })] })],
  ['a feature map', (id) => new Zine({ title: 'Z', item: [new Article({ id })] })],
])("Vitest's diff of objects in %s shows their values, and no descriptors", async (_, create) => {
  const { processError } = await import(fromVitest.resolve('@vitest/utils/error'))
  const { diff } = processError({ actual: create('one'), expected: create('other') })
  expect(diff).toMatch(/other[^]*one/)
  expect(diff).not.toContain('$')
})
