import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import ecore, { EAttribute, EClass, EInt, EPackage, EString } from 'unplugin-ecore/ecore'
import { allOfKind, containerOf, copy, destroy } from 'unplugin-ecore/runtime'
import { disjunct, mapping, transformation } from 'unplugin-ecore/transform'
import { createResourceSet, loadXmi, Resource, resourceOf, saveXmi } from 'unplugin-ecore/xmi'
import { describe, expect, test } from 'vitest'
import disk, { Entry, File, Folder } from './fixtures/disk.ecore'
import net, { Hub, Node } from './fixtures/net.ecore'
import { inRun, labels, sampleDisk, temporaryFolder, toNet, toNode } from './support.js'

const shout = mapping(Entry, (self) => void (self.name = self.name.toUpperCase()))
const shoutAll = transformation({
  inputs: { disk },
  outputs: { disk },
  main: ({ disk }) => shout.all(allOfKind(disk, Entry)),
})

function savedDisk() {
  const path = join(temporaryFolder(), 'my disk.xmi')
  writeFileSync(path, saveXmi(sampleDisk().root))
  return path
}

describe('inputs', () => {
  test.each([
    ['a root object', () => sampleDisk().root],
    ['a resource', () => new Resource([sampleDisk().root])],
    ['a path, with nothing registered', savedDisk],
  ])('may be %s', async (_, input) => {
    const { outputs } = await toNet.run({ disk: input() })
    expect(labels(allOfKind(outputs.net, Node))).toEqual(['root', 'a', 'sub', 'b'])
  })

  test('an object that is only read stays where it is, and is all that the run sees', async () => {
    const { root, sub } = sampleDisk()
    const other = new File({ name: 'other' })
    expect(labels(allOfKind((await toNet.run({ disk: sub })).outputs.net, Node))).toEqual(['sub', 'b'])
    expect(containerOf(sub)).toBe(root)
    expect(resourceOf(sub)).toBeUndefined()
    const resource = new Resource([root, other])
    expect(labels((await toNet.run({ disk: other })).outputs.net.contents)).toEqual(['other'])
    expect(resourceOf(other)).toBe(resource)
  })

  test("load through the user's resource set", async () => {
    const resourceSet = createResourceSet([disk, net], { read: () => saveXmi(sampleDisk().root) })
    const result = await toNet.run({ disk: 'memory:/disk.xmi' }, { resourceSet })
    expect(result.resourceSet).toBe(resourceSet)
    expect(result.outputs.net.root(Node).label).toBe('root')
  })

  test('find what they refer to through the uriMap', async () => {
    const target = savedDisk()
    const path = join(target, '../link.xmi')
    const link = '<links xsi:type="disk:File" href="urn:mine#//@entries.0"/>'
    const namespaces = 'xmlns:disk="http://example.org/disk" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
    writeFileSync(path, `<disk:File ${namespaces} name="link">${link}</disk:File>`)
    const { outputs } = await toNet.run({ disk: path }, { uriMap: { 'urn:mine': target } })
    expect(labels(outputs.net.contents)).toEqual(['link', 'a'])
  })

  test.each([
    [{}, "The input 'disk' is missing. The inputs are: 'disk'."],
    [new File(), "The input 'disk' is missing"],
    [{ dsik: 'a.xmi' }, "There is no input 'dsik'. The inputs are: 'disk'."],
    [{ disk: 7 }, "The input 'disk' must be a resource, a root object or a path, not 7"],
    [{ disk: new Node({ label: 'n' }) }, "The input 'disk' takes a model of 'disk', but [Node n] is of 'net'"],
    [{ disk: 'nowhere.xmi' }, 'nowhere.xmi'],
  ])('are checked (%#)', (inputs, message) => expect(toNet.run(inputs)).rejects.toThrow(message))

  test('must be declared by name and metamodel', () => {
    expect(() => transformation({ inputs: disk, outputs: {}, main() {} })).toThrow('a name and a metamodel')
    expect(() => transformation({ inputs: {}, outputs: { net: Node }, main() {} })).toThrow('`outputs.net` must be')
  })
})

describe('outputs', () => {
  test('are reached by name or position, with the transformation and the resource set', async () => {
    const { a, b } = sampleDisk()
    const both = transformation({
      inputs: { left: disk, right: disk },
      outputs: { map: net, length: net },
      main: ({ left, right }) => [toNode(left.root()), toNode.into('length')(right.root())],
    })
    const result = await both.run({ right: b, left: a })
    const [first, second] = result.outputs
    expect([labels(first.contents), labels(second.contents)]).toEqual([['a'], ['b']])
    expect(result.outputs.map).toBe(first)
    expect(result.outputs[1]).toBe(result.outputs.length)
    expect(result.inputs[0].root()).toBe(a)
    expect(result.transformation).toBe(both)
    expect([...result.resourceSet.resources]).toContain(second)
  })

  test('of the same name as an input are that input', async () => {
    const { root, sub } = sampleDisk()
    const { inputs, outputs } = await shoutAll.run({ disk: root })
    expect(outputs.disk).toBe(inputs.disk)
    expect(outputs.disk.root()).toBe(root)
    expect(sub.name).toBe('SUB')
    await expect(shoutAll.run({ disk: sub })).rejects.toThrow("The in-place input 'disk' must be a root")
  })

  test('are not saved unless asked', async () => {
    const path = savedDisk()
    const { outputs, resourceSet, written } = await shoutAll.run({ disk: path })
    expect(written).toEqual([])
    expect(readFileSync(path, 'utf8')).toContain('"root"')
    await resourceSet.save(outputs.disk)
    expect(readFileSync(path, 'utf8')).toContain('"ROOT"')
  })

  test('go to the output folder, with references to the input and to each other', async () => {
    const path = savedDisk()
    const out = join(path, '../out')
    const toHub = mapping(Entry, Hub, (self, result) => {
      result.origin = self
      result.next.push(toNode(self))
    }).into('hubs')
    const split = transformation({
      inputs: { disk },
      outputs: { hubs: net, nodes: net },
      main: ({ disk, nodes }) => nodes.contents.push(toHub(disk.root()).next[0]),
    })
    expect((await split.run({ disk: path }, { out })).written).toEqual([join(out, 'hubs.xmi'), join(out, 'nodes.xmi')])
    const hub = (await createResourceSet([disk, net]).load(join(out, 'hubs.xmi'))).root(Hub)
    expect([hub.origin.name, hub.next[0].label]).toEqual(['root', 'root'])
    expect((await split.run({ disk: path }, { out })).written).toEqual([])
  })

  test('never replace the file of an input that is only read', async () => {
    const out = temporaryFolder()
    const text = saveXmi(sampleDisk().root)
    writeFileSync(join(out, 'net.xmi'), text)
    await expect(toNet.run({ disk: join(out, 'net.xmi') }, { out })).rejects.toThrow("would replace the input 'disk'")
    expect(readFileSync(join(out, 'net.xmi'), 'utf8')).toBe(text)
  })

  test.each([
    ['build', 'must be an object'],
    [{ outDir: 'build' }, "no option 'outDir'"],
    [{ out: '' }, 'the path of a folder'],
  ])('are not lost to a wrong option: %j', (options, message) =>
    expect(toNet.run({ disk: sampleDisk().root }, options)).rejects.toThrow(message),
  )

  test('that are in place keep their file name in the output folder', async () => {
    const out = temporaryFolder()
    await shoutAll.run({ disk: savedDisk() }, { out })
    expect(readdirSync(out)).toEqual(['my disk.xmi'])
    expect(loadXmi(readFileSync(join(out, 'my disk.xmi')), disk).root(Folder).name).toBe('ROOT')
  })
})

describe('roots', () => {
  test('are the created objects that end in no container, in order of creation', async () => {
    const { root, b } = sampleDisk()
    const { outputs } = await inRun(() => [toNode(b), new Node({ label: 'new' }), copy(toNode(root))])
    expect(labels(outputs.net.contents)).toEqual(['new', 'root', 'root'])
  })

  test('go to the first output of their metamodel, or to the one named', async () => {
    const { a, b } = sampleDisk()
    const aside = disjunct(mapping(File, Node, (self) => new Node({ label: `beside ${self.name}` }))).into('second')
    const { outputs } = await transformation({
      inputs: {},
      outputs: { disk, first: net, second: net },
      main: () => [toNode(a), aside(b), new File({ name: 'c' })],
    }).run({})
    expect(outputs.disk.root().name).toBe('c')
    expect(labels(outputs.first.contents)).toEqual(['a'])
    expect(labels(outputs.second.contents)).toEqual([undefined, 'beside b'])
  })

  test('cannot go to an output that there is not', async () => {
    const run = inRun(() => toNode.into('nte')(sampleDisk().a))
    await expect(run).rejects.toThrow("There is no output 'nte'. The outputs are: 'net'.")
  })

  test('do not include what is destroyed', async () => {
    const { a, root } = sampleDisk()
    const { outputs } = await inRun(() => destroy([toNode(root).children[1], new Node()]))
    expect(labels(allOfKind(outputs.net, Node))).toEqual(['root', a.name])
  })

  test('do not include the built-in types that a new metamodel refers to', async () => {
    const { outputs } = await transformation({
      inputs: {},
      outputs: { ecore },
      main() {
        const [base, size] = [new EClass({ name: 'Base' }), new EAttribute({ name: 'size', eType: EString })]
        const derived = new EClass({ name: 'Derived', eSuperTypes: [base], eStructuralFeatures: [size] })
        size.eType = EInt
        expect(base.eAllStructuralFeatures).toEqual([])
        return new EPackage({ name: 'made', eClassifiers: [base, derived] })
      },
    }).run({})
    expect(outputs.ecore.contents.map(({ name }) => name)).toEqual(['made'])
  })

  test('do not include what main loads', async () => {
    const saved = saveXmi(sampleDisk().root)
    expect((await inRun(() => loadXmi(saved, disk))).outputs.net.contents).toEqual([])
  })

  test('an in-place root that is wrapped in a new object gives way to it', async () => {
    const wrap = mapping(Entry, Folder, (self, result) => result.entries.push(self))
    const wrapAll = transformation({ inputs: { disk }, outputs: { disk }, main: ({ disk }) => wrap.all(disk.contents) })
    const { outputs } = await wrapAll.run({ disk: sampleDisk().root })
    expect(outputs.disk.contents.map((root) => root.entries[0].name)).toEqual(['root'])
  })

  test('may be very many', async () => {
    const entries = Array.from({ length: 150_000 }, () => new File({ name: 'f' }))
    expect((await inRun(() => toNode.all(entries))).outputs.net.contents.length).toBe(150_000)
  })
})

describe('runs', () => {
  test('share nothing, also when they overlap', async () => {
    const { a, b } = sampleDisk()
    const slow = (wait) =>
      inRun(async () => {
        const first = toNode(a)
        await delay(wait)
        expect(toNode(a)).toBe(first)
        toNode(b).children.push(new Node({ label: `waited ${wait}` }))
      })
    const runs = [slow(20), slow(1)]
    await delay(5)
    const stranger = new Node()
    expect(() => toNode(a)).toThrow('outside a run')
    const results = await Promise.all(runs)
    expect(results.map(({ outputs }) => labels(allOfKind(outputs.net, Node)))).toEqual([
      ['a', 'b', 'waited 20'],
      ['a', 'b', 'waited 1'],
    ])
    expect(resourceOf(stranger)).toBeUndefined()
  })

  test('may start within a run', async () => {
    const { a } = sampleDisk()
    const { trace } = await inRun(async () => {
      const inner = await toNet.run({ disk: a })
      expect(toNode(a)).not.toBe(inner.outputs.net.root())
    })
    expect(trace.links).toHaveLength(1)
  })

  test('take no call after their end', async () => {
    let late
    await inRun(() => void (late = delay(1).then(() => toNode(sampleDisk().a))))
    await inRun(() => expect(late).rejects.toThrow('outside a run'))
  })
})

test('an input may be a URL, but not the text of a file', async () => {
  const path = join(temporaryFolder(), 'my disk.xmi')
  const xmi = saveXmi(sampleDisk().root)
  writeFileSync(path, xmi)
  expect((await toNet.run({ disk: pathToFileURL(path) })).outputs.net.root(Node).label).toBe('root')
  await expect(toNet.run({ disk: xmi })).rejects.toThrow(/'disk' must be .* not the text of a file/)
  await expect(toNet.run({ disk: '' })).rejects.toThrow("or a path, not ''")
})

test('one name on both sides must not have two metamodels', () => {
  expect(() => transformation({ inputs: { model: disk }, outputs: { model: net }, main() {} })).toThrow(
    "changed in place, but it has two metamodels: 'disk' and 'net'",
  )
})

test.each([
  [{ uriMap: 'a' }, "'uriMap' must be an object"],
  [{ resourceSet: {} }, "'resourceSet' must come from createResourceSet"],
  [{ resourceSet: createResourceSet(disk), uriMap: {} }, "takes no 'uriMap'"],
])('options that would be ignored or fail later are refused: %#', async (options, message) => {
  await expect(toNet.run({ disk: sampleDisk().root }, options)).rejects.toThrow(message)
})
