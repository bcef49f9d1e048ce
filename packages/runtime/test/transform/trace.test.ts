import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { file, mapping, polymorphic, template } from 'unplugin-ecore/transform'
import { saveXmi } from 'unplugin-ecore/xmi'
import { expect, test } from 'vitest'
import { File } from './fixtures/disk.ecore'
import { Hub, Node } from './fixtures/net.ecore'
import { inRun, labels, renderDisk, sampleDisk, temporaryFolder, toNet, toNode } from './support.js'

const toHub = mapping(File, Hub, (_, result, label) => {
  result.label = String(label)
  result.children.push(new Node({ label: 'spoke' }))
}).named('toHub')

test('tells what came from an object, and by which mapping', async () => {
  const { a, b } = sampleDisk()
  const { trace } = await inRun(() => [toNode(a), toHub(a, 'x'), toHub(a, 'y'), toHub(a, 'x')])
  expect(labels(trace.resultsOf(a))).toEqual(['a', 'x', 'y'])
  expect(labels(trace.resultsOf(a, toHub))).toEqual(['x', 'y'])
  expect(trace.linksFrom(a).map(({ rule, parameters }) => [rule, parameters])).toEqual([
    [toNode, []],
    [toHub, ['x']],
    [toHub, ['y']],
  ])
  expect(trace.resultsOf(b)).toEqual([])
})

test('tells where a result came from, and an object that a body made with new', async () => {
  const { a } = sampleDisk()
  const { trace, outputs } = await inRun(() => toHub(a, 'x'))
  const hub = outputs.net.root(Hub)
  expect(trace.sourcesOf(hub)).toEqual([a])
  expect(trace.linksTo(hub.children[0])).toEqual(trace.links)
  expect(trace.sourcesOf(a)).toEqual([])
})

test('has the case that applied, and finds it by the choice too', async () => {
  const { a } = sampleDisk()
  const choice = polymorphic(toNode, toHub)
  const { trace } = await inRun(() => [choice(a, 'x'), toNode.named('other')(a)])
  expect(trace.links[0].rule).toBe(toHub)
  expect(labels(trace.resultsOf(a, choice))).toEqual(['x'])
})

test('is up to date within the run', async () => {
  const { a } = sampleDisk()
  await inRun((_, { trace }) => {
    expect(trace.resultsOf(a)).toEqual([])
    const node = toNode(a)
    expect(trace.resultsOf(a)[0]).toBe(node)
  })
})

test('is saved with the place of each object, relative to its file', async () => {
  const folder = temporaryFolder()
  writeFileSync(join(folder, 'disk.xmi'), saveXmi(sampleDisk().root))
  const { trace } = await toNet.run({ disk: join(folder, 'disk.xmi') }, { out: join(folder, 'out') })
  await trace.save(join(folder, 'out/trace.json'))
  const { links } = JSON.parse(readFileSync(join(folder, 'out/trace.json'), 'utf8'))
  expect(links).toHaveLength(4)
  expect(links[3]).toEqual({
    rule: 'Entry to Node',
    source: { label: '[File b]', ref: '../disk.xmi#//@entries.1/@entries.0' },
    result: { label: '[Node b]', ref: 'net.xmi#//@children.1/@children.0' },
  })
})

test('turns into JSON with any parameters, and without files', async () => {
  const { a, b } = sampleDisk()
  const circle = {}
  circle.self = circle
  const { trace } = await inRun(() => ['x', 1n, b, circle].map((parameter) => toHub(a, parameter)))
  const { links } = JSON.parse(JSON.stringify(trace))
  expect(links.map(({ parameters }) => parameters[0])).toEqual([
    'x',
    '1',
    { label: '[File b]' },
    'an object of class Object',
  ])
  expect(links[1].result.ref).toBe('net#/1')
  expect(links[1].created).toEqual([{ label: '[Node spoke]', ref: 'net#/1/@children.0' }])
})

test('has the files of a text run in its JSON', async () => {
  const { trace } = await renderDisk(
    template(File, ({ name }) => file(`${name}.txt`, name)),
    sampleDisk().a,
  )
  expect(trace.toJSON().links).toEqual([{ rule: 'File', source: { label: '[File a]', ref: 'disk#/' }, file: 'a.txt' }])
})
