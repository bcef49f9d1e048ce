import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { expect, test } from 'vitest'
import steps from '../../playground/examples/chain.js'
import prefixClasses from '../../playground/examples/prefix-classes.js'
import repositoryToGraph from '../../playground/examples/repository-to-graph.js'
import { emf, needEmf } from '../support/emf.js'
import { createProject } from '../support/project.js'
import { SLOW } from '../support/slow.js'
import { example, library, MODELS } from './models.js'

const SHOP_GRAPH = [
  { name: 'shop', nodes: [1, 2, 3] },
  { name: 'main.ts', successors: [2, 3] },
  { name: 'cart.ts', successors: [3], predecessors: [1, 3] },
  { name: 'prices.ts', successors: [2], predecessors: [1, 2] },
]

function graphAsEmfReadsIt(path) {
  const [{ objects }] = emf(['dump', example('graphs.ecore'), path])
  return objects.map(({ values }) => values)
}

test('a repository becomes a graph that EMF reads', SLOW, async (context) => {
  needEmf(context)
  const { written } = await repositoryToGraph.run({ repo: example('shop.xmi') }, { out: createProject().root })
  expect(graphAsEmfReadsIt(written[0])).toMatchObject(SHOP_GRAPH)
})

test.for([['a library', library], ...MODELS.filter(([name]) => /hostile|social|ATL|BPEL/.test(name))])(
  'EMF finds nothing changed in %s but the prefix',
  SLOW,
  async ([, file], context) => {
    needEmf(context)
    const model = file(context)
    const original = readFileSync(model)
    const project = createProject()
    await prefixClasses.run({ model }, { out: project.root })
    const [before, after] = emf(['describe', model], ['describe', project.path(basename(model))])
    const summary = (type, prefix) => ({ ...type, file: undefined, path: prefix + type.path.at(-1) })
    expect(after.classes.map((type) => summary(type, ''))).toEqual(before.classes.map((type) => summary(type, 'My')))
    const brokenRules = ({ errors }) => new Set(errors.map(({ rule }) => rule))
    expect(brokenRules(after)).toEqual(brokenRules(before))
    expect(readFileSync(model).equals(original)).toBe(true)
  },
)

test('the chain saves both results and reports on them', SLOW, async (context) => {
  const project = createProject()
  const { text } = await steps.run({ model: example('graphs.ecore'), repo: example('shop.xmi') }, { out: project.root })
  expect(text.split('\n')).toEqual([
    'class MyGraph',
    'class MyNode',
    'graph shop',
    '  main.ts -> cart.ts, prices.ts',
    '  cart.ts -> prices.ts',
    '  prices.ts -> cart.ts',
    '',
  ])
  needEmf(context)
  expect(graphAsEmfReadsIt(project.path('graph.xmi'))).toMatchObject(SHOP_GRAPH)
  const [{ errors, classes }] = emf(['describe', project.path('prefixed.ecore')])
  expect([errors, classes.map(({ path }) => path.at(-1))]).toEqual([[], ['MyGraph', 'MyNode']])
})
