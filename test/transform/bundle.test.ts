import { expect, test } from 'vitest'
import { exampleProject } from '../examples/models.js'
import { useBrowser } from '../support/browser.js'
import { bundle, createProject } from '../support/project.js'
import { SLOW } from '../support/slow.js'

const openPage = useBrowser()

/** The folders of the runtime that have code in a bundle. */
async function partsIn(source) {
  const { metafile } = await bundle(exampleProject(), source, { metafile: true })
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(([, input]) => input.bytesInOutput)
  return inputs.map(([path]) => /runtime\/src\/(\w+)\//.exec(path)?.[1])
}

test('an app that does not import transformations has none of their code', async () => {
  const everythingElse = ['runtime', 'xmi', 'json', 'ecore'].map(
    (name) => `export * as ${name} from 'unplugin-ecore/${name}'`,
  )
  const app = `export * from './graphs.ecore'; ${everythingElse.join(';')}`
  expect(await partsIn(app)).not.toContain('transform')
  expect(await partsIn(`${app}; export { mapping } from 'unplugin-ecore/transform'`)).toContain('transform')
})

test('an unused import bundles to nothing, and templates alone bring no loader', async () => {
  expect((await bundle(createProject(), `import 'unplugin-ecore/transform'`, { minify: true })).code).toBe('')
  const parts = await partsIn(`export { template, text } from 'unplugin-ecore/transform'`)
  expect(parts).toContain('transform')
  expect(parts.filter((part) => ['xmi', 'json', 'ecore'].includes(part))).toEqual([])
})

async function inChromium(context, source) {
  const page = await openPage(context)
  const imports = `
    import { chain, file, generator, save, task, template, textTransformation, transformation } from 'unplugin-ecore/transform'
    import graphs, { Node } from './graphs.ecore'
    import { File, Repository } from './repositories.ecore'
    import toGraph, { toNode } from './repository-to-graph.js'
    const repo = (name) => new Repository({ name, files: [new File({ path: name + '.ts' })] })`
  const { code } = await bundle(exampleProject(), `${imports}; ${source}`, {
    format: 'iife',
    globalName: 'app',
    minify: true,
  })
  return page.evaluate(`${code}; app.main()`)
}

test('overlapping chains run in the browser', SLOW, async (context) => {
  const results = await inChromium(
    context,
    `const names = textTransformation({ inputs: { graph: graphs }, main: template(Node, ({ name }) => [name, file('a/b', name)]) })
     const late = generator({ tasks: [task({ select: Node, file: 'late', render: async ({ name }) => (await 0, name) })] })
     const steps = chain(toGraph, save({ graph: 'graph.xmi' }), names, late)
     const run = (name) => steps.run({ repo: repo(name) }).then(({ text, files }) => ({ text, ...Object.fromEntries(files) }))
     export const main = () => Promise.all([run('x'), run('y')])`,
  )
  expect(results).toEqual(
    ['x.ts', 'y.ts'].map((name) => ({
      text: `${name}\n`,
      'a/b': name,
      late: name,
      'graph.xmi': expect.stringContaining(`<nodes name="${name}"/>`),
    })),
  )
})

test('what a browser cannot do gets a clear error', SLOW, async (context) => {
  const messages = await inChromium(
    context,
    `const waits = transformation({ inputs: {}, outputs: {}, async main() { await 0; toNode(new File()) } })
     const runs = () => [waits.run({}), toGraph.run({ repo: 'shop.xmi' }), toGraph.run({ repo: repo('x') }, { out: 'out' })]
     export const main = () => Promise.all(runs().map((run) => run.catch((error) => error.message)))`,
  )
  expect(messages).toEqual([
    expect.stringContaining('In a browser, that must be before the first `await`'),
    expect.stringContaining('in Node only'),
    expect.stringContaining('in Node only'),
  ])
})
