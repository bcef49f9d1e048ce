import { copy, isPlaceholder } from 'unplugin-ecore/runtime'
import { createResourceSet, LoadError, saveXmi, setId } from 'unplugin-ecore/xmi'
import { expect, test } from 'vitest'
import metamodel, { Node } from '../core/fixtures/edges.ecore'

const document = (content, values = '') => `<e:Node xmlns:e="urn:edges" ${values}>${content}</e:Node>`
const openSet = (files) =>
  createResourceSet(metamodel, { read: (uri) => files[uri], write: (uri, text) => (files[uri] = text) })

async function start() {
  const files = {
    'a.xmi': document(
      '<children name="x"><link href="b.xmi#//@children.0"/><next href="b.xmi#/"/></children><children name="y"/>',
    ),
    'b.xmi': document('<children name="target"/><previous href="a.xmi#//@children.0"/>', 'name="b"'),
  }
  const set = openSet(files)
  const a = await set.load('a.xmi', { follow: false })
  const [x, y] = a.root().children
  return { files, set, a, x, y }
}

test('a placeholder resolves wherever it was copied, assigned or moved to', async () => {
  const { set, x, y } = await start()
  const other = set.create('sub/c.xmi', [new Node({ link: x.link })]).root()
  y.children.push(Object.assign(copy(x), { next: undefined }))
  y.route.push(x.link)
  x.link = undefined
  const [target] = (await set.load('b.xmi')).root().children
  expect([y.children[0].link, y.route[0], other.link].map((value) => value === target)).toEqual([true, true, true])
})

test('one that was outside the set while its document loaded still leads to its object', async () => {
  const { files, set, x, y } = await start()
  const clipboard = x.link
  x.link = undefined
  ;(await set.load('b.xmi')).root().children.unshift(new Node({ name: 'other' }))
  y.link = clipboard
  await set.saveAll()
  expect((await openSet(files).load('a.xmi')).root().children[1].link.name).toBe('target')
  expect(set.create('c.xmi', [new Node({ link: clipboard })]).root().link.name).toBe('target')
})

test('one that has moved against the other end in its document fails the load', async () => {
  const { set, x, y } = await start()
  y.next = x.next
  await expect(set.load('b.xmi')).rejects.toThrow(LoadError)
  expect([set.resources.length, isPlaceholder(y.next)]).toEqual([1, true])
})

test('what is put into a placeholder cannot be saved, and passes to the real object', async () => {
  const { set, a, x, y } = await start()
  x.link.tags.push('new')
  expect(() => saveXmi(a)).toThrow('whose tags has been set, which no file would hold')
  y.parent = x.link
  const [target] = (await set.load('b.xmi')).root().children
  expect([target.tags, y.parent === target]).toEqual([['new'], true])
})

test('a reference into another document goes by path where its ID would lead to another object', async () => {
  const [right, wrong] = [new Node({ name: 'right', code: '7' }), new Node()]
  setId(wrong, '7')
  const files = {}
  const set = openSet(files)
  set.create('a.xmi', [new Node({ link: right })])
  set.create('b.xmi', [new Node({ children: [right, wrong] })])
  await set.saveAll()
  expect((await openSet(files).load('a.xmi')).root().link.name).toBe('right')
})

test('a child that a file keeps apart stays there, though its containment resolves no proxies', async () => {
  const set = openSet({ 'a.xmi': document('<parts href="b.xmi#/"/>'), 'b.xmi': document('', 'name="b"') })
  expect((await set.load('a.xmi')).root().parts[0]).toBe(set.get('b.xmi').root())
})
