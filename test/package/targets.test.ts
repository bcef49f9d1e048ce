import { expect, test } from 'vitest'
import { attribute, containment, eClass, ecore, many, reference } from '../support/ecore-text.js'
import { createProject, run } from '../support/project.js'

// That is Vite 6's default. It has no private fields, so esbuild rewrites each class that does.
test.each([false, true])('the runtime works when it is compiled to ES2020 (minified: %s)', async (minify) => {
  const project = createProject({
    'model.ecore': ecore(eClass('Box', attribute('name'), reference('boxes', 'Box', many, containment))),
  })
  const entries = ['runtime', 'support', 'support/ocl', 'support/hot', 'xmi', 'json', 'xml', 'ecore', 'transform']
  const source = entries.map((entry) => `export * as ${entry.replace('/', '_')} from 'unplugin-ecore/${entry}'`)
  const { model, Box, xmi, xml } = await run(
    project,
    [...source, "export { default as model, Box } from './model.ecore'"].join('\n'),
    { target: 'es2020', minify },
  )

  const text = "<m:Box xmlns:m='urn:model'><boxes name='a'/></m:Box>"
  const resource = xmi.loadXmi(text, model)
  resource.root().boxes.push(new Box({ name: 'b' }))
  expect(xmi.saveXmi(resource)).toBe(text.replace('/>', "/><boxes name='b'/>"))

  const [part, whole] = [new xml.AnyType(), new xml.AnyType()]
  whole.mixed.push({ feature: '{}part', value: part })
  expect(whole.mixed[0].value).toBe(part)
  expect(whole.any).toHaveLength(1)
})
