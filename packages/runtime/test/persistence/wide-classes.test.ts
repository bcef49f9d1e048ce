import { expect, test } from 'vitest'
import { attribute, containment, eClass, ecore, many, reference } from '../../../../test/support/ecore-text.ts'
import { createProject, run } from '../../../../test/support/project.ts'

const attributes = Array.from({ length: 40 }, (_, n) => attribute(`a${n}`, 'EString'))
const model = ecore(eClass('Wide', ...attributes, reference('parts', 'Wide', many, containment)))

test('an object with many features keeps its text when it moves, and equals one that was never loaded', async () => {
  const { metamodel, Wide, loadXmi, saveXmi } = await run(
    createProject({ 'model.ecore': model }),
    `export { default as metamodel, Wide } from './model.ecore'\nexport * from 'unplugin-ecore/xmi'`,
  )
  const fresh = new Wide({ parts: [new Wide({ a39: 'z' }), new Wide({ a0: 'a' })] })
  const text = saveXmi(fresh).replace('a39="z"', "a39 = 'z'")
  const resource = loadXmi(text, metamodel)
  const root = resource.root(Wide)
  expect(root).toStrictEqual(fresh)

  root.parts.reverse()
  root.parts[0].a20 = 'm'
  expect(saveXmi(resource)).toContain(`<parts a0="a" a20="m"/>\n  <parts a39 = 'z'/>`)
})

test('a subclass that seals its objects loads and keeps its text', async () => {
  const { metamodel, factory, Wide, loadXmi, saveXmi } = await run(
    createProject({ 'model.ecore': model }),
    `export { default as metamodel, factory, Wide } from './model.ecore'\nexport * from 'unplugin-ecore/xmi'`,
  )
  const text = saveXmi(new Wide({ parts: [new Wide({ a39: 'z' })] })).replace('a39="z"', "a39 = 'z'")
  class Sealed extends Wide {
    constructor(init) {
      super(init)
      Object.seal(this)
    }
  }
  factory.override(Wide, Sealed)
  const resource = loadXmi(text, metamodel)
  resource.root(Wide).parts[0].a39 = 'y'
  expect(Object.isSealed(resource.root(Wide).parts[0])).toBe(true)
  expect(saveXmi(resource)).toBe(text.replace("'z'", "'y'"))
})
