import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { serve } from './server.js'

const ZINE = readFileSync(new URL('../../packages/runtime/test/schema/fixtures/zine.ecore', import.meta.url), 'utf8')

test('the entries of a feature map, their children and the views go over to the new classes', async () => {
  const { model, runtime, edit, dropped } = await serve(ZINE)
  const photo = new model.Photo()
  const body = new model.Text({ mixed: [{ feature: '#text', value: 'a' }], bold: ['b'], mention: [photo] })
  const zine = new model.Zine({ title: 'T', item: [new model.Article({ body }), photo] })
  const { Photo, Zine } = await edit(ZINE.replace('name="bold"', 'name="strong"'))

  expect(zine.item[1]).toBe(photo)
  expect(photo).toBeInstanceOf(Photo)
  expect(runtime.containerOf(photo)).toBe(zine)
  expect(body.mixed.map(({ value }) => value)).toEqual(['a', photo])
  expect(dropped()).toEqual([expect.stringContaining('mixed')])
  new Zine({ title: 'U' }).item.push(photo)
  expect(zine.item).toHaveLength(1)
})
