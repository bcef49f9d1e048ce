import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { format } from 'prettier'
import { EClass } from 'unplugin-ecore/ecore'
import { generator, task, template, text } from 'unplugin-ecore/transform'
import { saveXmi } from 'unplugin-ecore/xmi'
import { expect, test } from 'vitest'
import disk, { File, Folder } from './fixtures/disk.ecore'
import net, { Node } from './fixtures/net.ecore'
import { sampleDisk, temporaryFolder } from './support.js'

const generate = (tasks, model = sampleDisk().root, options?) => generator({ tasks }).run({ model }, options)

test('a task picks by class, by function or the whole model, and renders with any function', async () => {
  const { files } = await generate([
    task({
      select: File,
      when: ({ size }) => size > 100,
      file: ({ name }) => `large/${name}`,
      render: ({ size }) => `${size}`,
    }),
    task({
      select: (model) => model.root(Folder).entries.entries(),
      file: ([index]) => `${index}`,
      render: async ([, { name }]) => name,
    }),
    task({ file: 'roots', render: (model) => text`roots: ${model.contents.length}` }),
  ])
  expect(Object.fromEntries(files)).toEqual({ 'large/b': '200', 0: 'a', 1: 'sub', roots: 'roots: 1\n' })
})

test('a formatter gets the text and the path', async () => {
  const out = temporaryFolder()
  const constants = task({
    select: File,
    file: ({ name }) => `${name}.ts`,
    render: ({ name, size }) => `export   const ${name}:number=${size}`,
    format: (source, filepath) => format(source, { filepath }),
  })
  await generate([constants], sampleDisk().root, { out })
  expect(readFileSync(join(out, 'b.ts'), 'utf8')).toBe('export const b: number = 200;\n')
})

test("the trace has a task's element and those of its templates", async () => {
  const { root, sub, b } = sampleDisk()
  const line = template(File, ({ name }) => name)
  const index = task({
    select: () => [sub],
    file: 'index',
    render: ({ entries }) => entries.map(line),
    format: (text) => text.trim(),
  })
  const { trace } = await generate([index], root)
  expect(trace.sourcesOf('index')).toEqual([sub, b])
})

test('with no inputs declared, a path is read as a metamodel', async () => {
  const classes = task({ select: EClass, file: ({ name }) => name, render: () => '' })
  const { files } = await generate([classes], join(import.meta.dirname, 'fixtures/net.ecore'))
  expect([...files.keys()]).toEqual(['Node', 'Hub'])
})

test('declared inputs are loaded, and reach select in their declared order', async () => {
  const path = join(temporaryFolder(), 'disk.xmi')
  writeFileSync(path, saveXmi(sampleDisk().root))
  const pair = task({ select: (disk, net) => [disk.root().name + net.root().label], file: 'pair', render: String })
  const { files } = await generator({ inputs: { disk, net }, tasks: [pair] }).run({
    net: new Node({ label: '!' }),
    disk: path,
  })
  expect(files.get('pair')).toBe('root!')
})

test.each([
  [{ render: () => Promise.reject(new Error('no luck')) }, "The task 'sizes' failed on [File a]: no luck"],
  [{ format: () => undefined }, '`format` must return text, not undefined'],
  [{ file: 'same' }, "failed on [File b]: The file 'same' has been made already, by 'sizes' for [File a]"],
  [{ file: ({ name }) => `../${name}` }, "The path '../a' leaves the output folder"],
  [{ select: (model) => model.root(Node) }, "The task 'sizes' failed on a resource: The document has no root"],
])('an error names the task and the element (%#)', async (change, message) => {
  const sizes = task({ name: 'sizes', select: File, file: ({ name }) => name, render: () => '', ...change })
  await expect(generate([sizes])).rejects.toThrow(message)
})

test('wrong definitions are refused', () => {
  expect(() => task({ file: 'x' })).toThrow('A task needs')
  expect(() => task({ select: undefined, file: 'x', render: String })).toThrow('must be a class or a function')
  expect(() => generator({ tasks: [{ file: 'x', render: String }] })).toThrow('a list of what task() returns')
})

test('a file is traced to the roots of a whole model, and to the objects in a pair', async () => {
  const { root, a } = sampleDisk()
  const pairs = task({ select: () => [[a, 'first']], file: ([, name]) => name, render: () => '' })
  const { trace } = await generate([task({ file: 'all', render: () => '' }), pairs], root)
  expect(trace.sourcesOf('all')).toEqual([root])
  expect(trace.filesOf(a)).toEqual(['first'])
})

test('a misspelt key of a task is refused, and so is a selection that is no list', async () => {
  const rest = { file: 'a', render: () => '' }
  expect(() => task({ ...rest, formatter: String })).toThrow("A task has no key 'formatter'. The keys are: 'select',")
  await expect(generate([task({ ...rest, select: (model) => model.root(Folder) })])).rejects.toThrow(
    '`select` must return a list, not [Folder root]',
  )
  await expect(generate([task({ ...rest, select: async () => [] })])).rejects.toThrow('`select` cannot be async')
})
