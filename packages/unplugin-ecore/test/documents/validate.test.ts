import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { command } from '../../../../test/plugin/command.js'
import { annotation, attribute, eClass, ecore } from '../../../../test/support/ecore-text.js'
import { projectWith, shop } from './support.js'

async function validate(project, ...args) {
  const { status, stdout, stderr } = await command(project, 'validate', ...args, '--format', 'json')
  const all = JSON.parse(stdout)
  const found = all.map(
    ({ file, line, severity, code }) => `${file.slice(project.root.length + 1)}:${line} ${severity} ${code}`,
  )
  return { status, found, all, stderr }
}

test('prints what the manual shows', async () => {
  const manual = readFileSync(new URL('../../../../docs/command.md', import.meta.url), 'utf8')
  const [, shown] = /### validate[^]*?```text\n([^]*?)```/.exec(manual)
  const project = projectWith({
    'data/corner.xmi': shop('name="Corner"', '<items code="tea"/>', '<items code="jam" stock="-2"/>'),
  })
  expect(await command(project, 'validate', 'data')).toEqual({ status: 1, stdout: shown, stderr: '' })
})

test('reports the faults of the load, of the structure and of the invariants in one run, each once and at its line', async () => {
  const project = projectWith({
    'a.xmi': shop(
      '',
      '<items stock="many" code="a"/>',
      '<items colour="red" code="a"/>',
      '<items stock="-1"/>',
      '<featured href="gone.xmi#/"/>',
    ).replaceAll('\n', '\r\n'),
    'b.json': '{\n"eClass": "urn:shop#//Shop",\n"title": "b",\n"items": [\n{},\n{ "stock": -1 }\n]}',
  })
  const { status, found, all } = await validate(project)
  expect([status, found]).toEqual([
    1,
    [
      'a.xmi:2 error required',
      'a.xmi:3 error wrong-value',
      'a.xmi:4 error unknown-feature',
      'a.xmi:4 error duplicate-id',
      'a.xmi:5 error constraint',
      'a.xmi:6 error missing-document',
      'b.json:3 warning former-name',
      'b.json:6 error constraint',
    ],
  ])
  expect(all.at(-1)).toMatchObject({
    constraint: 'inStock',
    path: '//@items.1',
    column: 1,
    frame: expect.stringContaining('> 6 | { "stock": -1 }'),
  })
})

test('warnings alone do not fail', async () => {
  const project = projectWith({ 'a.xmi': shop('title="a"', '<featured href="pathmap://LIBRARY/b.xmi#/"/>') })
  expect(await validate(project, 'a.xmi')).toMatchObject({
    status: 0,
    found: expect.arrayContaining(['a.xmi:2 warning former-name', 'a.xmi:3 warning missing-document']),
  })
})

test('a folder has the documents of any name, and says which it skips', async () => {
  const project = projectWith({
    'data/a.shop': shop(''),
    'data/b.xmi': shop('').replace('urn:shop', 'urn:unknown'),
    'data/c.genmodel': shop('').replace('urn:shop', 'urn:unknown'),
    'data/d.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'data/e.json': '{ "name": "no model" }',
    'data/f.shop': Buffer.from(`\ufeff${shop('').replace('UTF-8', 'UTF-16')}`, 'utf16le'),
    'data/.cache/g.xmi': '',
    'data/node_modules/h.xmi': '',
  })
  const expected = {
    found: ['data/a.shop:2 error required', 'data/b.xmi:2 error unknown-package', 'data/f.shop:2 error required'],
    stderr: 'Skipped 1 file whose metamodel is not in the workspace: data/c.genmodel\n',
  }
  expect(await validate(project, 'data')).toMatchObject(expected)
  expect(await validate(project, 'data/**')).toMatchObject(expected)
  expect((await validate(project, '**/*.genmodel')).found).toEqual(['data/c.genmodel:2 error unknown-package'])
  for (const [pattern, message] of [
    ['models', 'No document is in'],
    ['*.uml', 'No document matches'],
    ['none.xmi', 'There is no file'],
  ])
    expect(await command(project, 'validate', pattern)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    })
})

test('a file that cannot be read has that one fault, and the others are still checked', async () => {
  const project = projectWith({
    'a.xmi': shop('', '<items stock="-1"/>').slice(0, -8),
    'b.xmi': '',
    'c.xmi': Buffer.from(shop('name="café"'), 'latin1'),
    'd.xmi': shop('name="d"', '<featured href="c.xmi#/"/>'),
    'e.xmi': shop(''),
    'f.json': '// a shop\n{ "eClass": "urn:shop#//Shop" }',
  })
  expect((await validate(project)).found).toEqual([
    'a.xmi:4 error syntax',
    'b.xmi:1 error syntax',
    'c.xmi:2 error encoding',
    'e.xmi:2 error required',
    'f.json:1 error syntax',
  ])
})

test('follows references: a child in another file is checked there, and a faulty neighbour fails', async () => {
  const project = projectWith({
    'a.xmi': shop('name="a"', '<items href="parts/item.xmi#/"/>', '<featured href="b.xmi#//@items.0"/>'),
    'b.xmi': shop('', '<items colour="red"/>'),
    'parts/item.xmi': '<shop:Item xmlns:shop="urn:shop" stock="-1"/>',
  })
  expect((await validate(project, 'a.xmi')).found).toEqual([
    'b.xmi:3 error unknown-feature',
    'parts/item.xmi:1 error constraint',
  ])
  expect((await validate(project)).found).toEqual([
    'b.xmi:2 error required',
    'b.xmi:3 error unknown-feature',
    'parts/item.xmi:1 error constraint',
  ])
})

test('each document gets the nearest of two metamodels with one URI', async () => {
  const model = (name) => ecore({ nsURI: 'urn:twice' }, eClass('A', attribute(name)))
  const document = (name) => `<m:A xmlns:m="urn:twice" ${name}="x"/>`
  const project = projectWith({
    'v1/m.ecore': model('one'),
    'v1/a.xmi': document('one'),
    'v2/m.ecore': model('two'),
    'v2/a.xmi': document('two'),
  })
  expect(await validate(project)).toMatchObject({
    status: 0,
    found: ['v1/a.xmi:1 warning workspace', 'v2/a.xmi:1 warning workspace'],
  })
})

test('a metamodel that does not compile is named with its fault', async () => {
  const project = projectWith({
    'models/shop.ecore': ecore({ nsURI: 'urn:shop' }, eClass('Shop', attribute('a', 'Nothing'))),
    'a.xmi': shop(''),
  })
  expect((await validate(project)).all).toMatchObject([
    { code: 'unknown-package', message: expect.stringContaining('unresolved-type') },
  ])
})

test('an invariant of UML itself is a warning', async () => {
  const uri = 'http://www.eclipse.org/uml2/5.0.0/UML'
  const never = annotation('http://www.eclipse.org/emf/2002/Ecore/OCL/Pivot', { never: 'false' })
  const project = projectWith({
    'UML.ecore': ecore({ nsURI: uri }, eClass('Model', never)),
    'a.uml': `<uml:Model xmlns:uml="${uri}"/>`,
  })
  expect(await validate(project, 'a.uml')).toMatchObject({ status: 0, found: ['a.uml:1 warning constraint'] })
})
