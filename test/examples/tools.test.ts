// The examples as a user runs them: by the command, and by the plugin's option `generators`.

import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { createServer } from 'vite'
import { afterAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import toGraphql from '../../playground/examples/ecore-to-graphql.js'
import { attribute, ecore, eClass, extending } from '../support/ecore-text.js'
import { bundle, ROOT } from '../support/project.js'
import { exampleProject } from './models.js'

const BIN = join(ROOT, JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).bin['unplugin-ecore'])
const command = (project, line) =>
  spawnSync(process.execPath, [BIN, ...line.split(' ')], { cwd: project.root, encoding: 'utf8' })

// One project for all, so that its models are compiled once.
const shared = exampleProject({}, afterAll)
beforeEach(() => rmSync(shared.path('out'), { recursive: true, force: true }))

test.each([
  ['repository-to-graph.ts', ['graph.xmi']],
  ['prefix-classes.ts', ['graphs.ecore']],
  ['chain.ts', ['graph.xmi', 'prefixed.ecore']],
  ['ecore-to-java.ts', ['model']],
  ['ecore-to-sql.ts', ['schema.sql']],
  ['ecore-to-graphql.ts', ['schema.graphql']],
  ['ecore-to-mermaid.ts', ['graphs.mmd']],
])('the command at the top of %s works', (file, made) => {
  const { status, stderr, stdout } = command(shared, /npx unplugin-ecore (.*)/.exec(shared.read(file))[1])
  expect(status, stderr).toBe(0)
  expect(readdirSync(shared.path('out'))).toEqual(made)
  expect(stdout.includes('graph shop\n')).toBe(file === 'chain.ts')
})

test('the command saves the trace, and nothing else without --out', () => {
  const before = readdirSync(shared.root)
  expect(command(shared, 'run repository-to-graph.ts shop.xmi --trace trace.json').status).toBe(0)
  expect(readdirSync(shared.root).filter((file) => !before.includes(file))).toEqual(['trace.json'])
  expect(JSON.parse(shared.read('trace.json')).links[1]).toEqual({
    rule: 'File to Node',
    source: { label: '[File main.ts]', ref: 'shop.xmi#//@files.0' },
    result: { label: '[Node main.ts]', ref: 'graph#//@nodes.0' },
  })
})

test("the command shows a failing rule, its source and the user's line", () => {
  const source = shared.read('repository-to-graph.ts').replace('result.name = self.path', "throw new Error('no luck')")
  shared.write({ 'broken.ts': source })
  const { status, stderr } = command(shared, 'run broken.ts shop.xmi --out out')
  expect(status).toBe(1)
  expect(stderr).toContain("The mapping 'File to Node' failed on [File main.ts]: no luck")
  expect(stderr).toContain(`broken.ts:${source.split('\n').findIndex((line) => line.includes('no luck')) + 1}:`)
  expect(existsSync(shared.path('out'))).toBe(false)
})

test("a build can import what a generator makes, from a model that needs the plugin's uriMap", async () => {
  const project = exampleProject({
    'base.ecore': ecore({ name: 'base', nsURI: 'urn:base' }, eClass('Base', attribute('inherited'))),
    'model.ecore': ecore(eClass('Derived', extending('urn:base#//Base'))),
  })
  const generators = [{ generator: toGraphql, model: 'model.ecore', out: 'out' }]
  const plugin = { generators, uriMap: { 'urn:base': project.path('base.ecore') } }
  const { code } = await bundle(project, `export { default } from './out/schema.graphql'`, {
    plugin,
    loader: { '.graphql': 'text' },
  })
  expect(code).toContain('inherited: String')
})

test("Vite's dev server runs a generator from its config, and again after an edit", async () => {
  const project = exampleProject({
    'vite.config.ts': `
      import ecore from 'unplugin-ecore/vite'
      import generator from './ecore-to-sql.js'
      export default { plugins: [ecore({ generators: [{ generator, model: 'graphs.ecore', out: 'out' }] })] }`,
  })
  const server = await createServer({
    root: project.root,
    logLevel: 'silent',
    server: { middlewareMode: true, ws: false },
  })
  onTestFinished(() => server.close())
  await vi.waitFor(() => expect(project.read('out/schema.sql')).toContain('CREATE TABLE "Node"'), 20_000)
  project.write({ 'graphs.ecore': project.read('graphs.ecore').replaceAll('Node', 'Vertex') })
  await vi.waitFor(() => expect(project.read('out/schema.sql')).toContain('CREATE TABLE "Vertex"'), 20_000)
})
