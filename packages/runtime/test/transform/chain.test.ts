import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { loadJson } from 'unplugin-ecore/json'
import { allOfKind } from 'unplugin-ecore/runtime'
import {
  chain,
  file,
  generator,
  mapping,
  save,
  task,
  template,
  textTransformation,
  transformation,
} from 'unplugin-ecore/transform'
import { loadXmi } from 'unplugin-ecore/xmi'
import { expect, onTestFinished, test } from 'vitest'
import disk, { File } from './fixtures/disk.ecore'
import net, { Node } from './fixtures/net.ecore'
import { sampleDisk, temporaryFolder, toNet } from './support.js'

const mark = mapping(Node, (self) => void (self.label += '!'))
const markAll = transformation({ inputs: { net }, outputs: { net }, main: ({ net }) => mark.all(allOfKind(net, Node)) })
const label = template(Node, (self) => self.label)
const print = (name) => textTransformation({ inputs: { [name]: net }, main: label })
const writeLabels = textTransformation({
  inputs: { net },
  main: template(Node, (self) => file('label.txt', label(self))),
})
const input = () => ({ disk: new File({ name: 'a' }) })

test('each step feeds the next, and a save step keeps the model as it is at that point', async () => {
  const out = temporaryFolder()
  const steps = chain(
    toNet,
    save({ net: 'plain.xmi' }),
    print('net'),
    markAll,
    save({ net: 'marked.json' }),
    writeLabels,
    print('net'),
  )
  const { text, outputs } = await steps.run(input(), { out })
  expect(steps.inputNames).toEqual(['disk'])
  expect(text).toBe('a\na!\n')
  expect(outputs[0].root().label).toBe('a!')
  expect(readdirSync(out)).toEqual(['label.txt', 'marked.json', 'plain.xmi'])
  expect(loadXmi(readFileSync(join(out, 'plain.xmi')), net).root().label).toBe('a')
  expect(loadJson(readFileSync(join(out, 'marked.json'), 'utf8'), net).root().label).toBe('a!')
})

test('one trace leads from a file back to the first input', async () => {
  const inputs = input()
  const { trace } = await chain(toNet, writeLabels).run(inputs)
  expect(trace.sourcesOf('label.txt').flatMap((node) => trace.sourcesOf(node))).toEqual([inputs.disk])
})

test('an input of another name takes the last output of its metamodel, unless it is given', async () => {
  const steps = chain(toNet, save({ disk: 'disk.xmi' }), print('other'))
  const options = { out: temporaryFolder() }
  expect((await steps.run(input(), options)).text).toBe('a\n')
  expect((await steps.run({ ...input(), other: new Node({ label: 'given' }) }, options)).text).toBe('given\n')
})

test('an input that no step feeds is an input of the chain, and is missed before any step runs', async () => {
  const node = new Node({ label: 'n' })
  const steps = chain(markAll, textTransformation({ inputs: { disk }, main: template(File, ({ name }) => name) }))
  expect(steps.inputNames).toEqual(['net', 'disk'])
  await expect(steps.run({ net: node })).rejects.toThrow("The input 'disk' is missing")
  expect(node.label).toBe('n')
})

test('two outputs that both fit feed nothing', () => {
  const two = transformation({ inputs: {}, outputs: { left: net, right: net }, main() {} })
  expect(chain(two, print('other')).inputNames).toEqual(['other'])
})

test('chains and generators are steps too, and a step may come twice', async () => {
  const names = generator({ tasks: [task({ select: Node, file: (node) => node.label, render: () => '' })] })
  const { files } = await chain(chain(toNet, markAll), markAll, names).run(input())
  expect([...files.keys()]).toEqual(['a!!'])
})

test('without an output folder, only a save step writes, to the working directory', async () => {
  const [folder, previous] = [temporaryFolder(), process.cwd()]
  process.chdir(folder)
  onTestFinished(() => process.chdir(previous))
  await chain(toNet, save({ net: 'net.xmi' }), writeLabels).run(input())
  expect(readdirSync(folder)).toEqual(['net.xmi'])
})

test('a step that fails leaves nothing written', async () => {
  const out = temporaryFolder()
  const run = chain(toNet, save({ net: 'net.xmi' }), writeLabels).run({ disk: sampleDisk().root }, { out })
  await expect(run).rejects.toThrow("The file 'label.txt' has been made already")
  expect(readdirSync(out)).toEqual([])
})

test('wrong steps are refused', () => {
  expect(() => chain(toNet, label)).toThrow('Step 2 of the chain is no transformation')
  expect(() => chain(toNet, save({ nte: 'x.xmi' }))).toThrow("No earlier step has the model 'nte' to save")
  expect(() => save('net.xmi')).toThrow('save() takes a path for each model')
})
