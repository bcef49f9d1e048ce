import { describe, expect, test } from 'vitest'
import { CIRCLE_APP } from '../../imported/files.js'
import { base, BROKEN_BASE, circle, shop } from '../../plugin/models.js'
import { fromManual, useApp } from './support.js'

const MODELS = { 'base.ecore': circle('name'), 'shop.ecore': shop(['price']) }
const IMPORTS = `import { loadXmi, saveXmi } from 'unplugin-ecore/xmi'
  import { Named } from './base.ecore'
  import shop, { Item } from './shop.ecore'`
const REQUIRES = `const { loadXmi, saveXmi } = require('unplugin-ecore/xmi')
  const { Named } = require('./base.ecore')
  const { default: shop, Item } = require('./shop.ecore')`
const testWith = (imports) => `${imports}
  test('an item', () => {
    const item = loadXmi(saveXmi(new Item({ price: 'five' })), shop).root(Item)
    expect(item).toBeInstanceOf(Named)
    expect(item.toJSON()).toEqual({ name: 'name', price: 'five' })
  })`

describe.each(['29', '30'])('Jest %s', (version) => {
  const app = useApp(`jest@${version} @types/jest@${version} ts-jest@29 typescript@5`, { manifest: {} })
  const jest = (args, flags = '') =>
    app.sh(`node ${flags} node_modules/jest/bin/jest.js --cacheDirectory ../cache --no-watchman ${args}`)
  const passed = { status: 0, log: expect.stringMatching(/Tests: +1 passed/) }

  test('runs CommonJS, and its cache follows a model that another refers to', () => {
    app.write({ ...fromManual('jest.config.mjs'), ...MODELS, 'common.test.js': testWith(REQUIRES) })
    const run = () => jest('-c jest.config.mjs common')
    expect(run()).toEqual(passed)
    app.write({ 'base.ecore': base('name', 'code') })
    expect(run().log).toContain('+   "code": "code"')
    app.write({ 'base.ecore': BROKEN_BASE })
    expect(run().log).toContain('base.ecore:4:62: error')
  })

  test('imports documents that refer to each other', () => {
    const required = CIRCLE_APP['main.js'].replace(/import (\w) from (.*)/g, 'const $1 = require($2).default')
    const check = required.replace(
      /console.log\((.*)\)/,
      `test('links', () => expect([$1]).toEqual([true, true, true]))`,
    )
    app.write({ ...fromManual('jest.config.mjs'), ...CIRCLE_APP, 'circle.test.js': check })
    expect(jest('-c jest.config.mjs circle')).toEqual(passed)
  })

  test('runs ES modules', () => {
    const files = { 'package.json': { type: 'module' }, ...fromManual('jest.config.mjs'), ...MODELS }
    for (const [name, text] of Object.entries({ ...files, 'a.test.js': testWith(IMPORTS) }))
      app.write({ [`modules/${name}`]: text })
    expect(jest('-c modules/jest.config.mjs', '--experimental-vm-modules')).toEqual(passed)
  })

  test('runs TypeScript beside ts-jest', () => {
    app.write({
      ...fromManual('jest.config.cjs'),
      ...MODELS,
      'typed.test.ts': testWith(IMPORTS),
      'tsconfig.json': {
        compilerOptions: { target: 'es2022', module: 'node20', isolatedModules: true, allowArbitraryExtensions: true },
      },
    })
    app.succeeds('npx unplugin-ecore types')
    expect(jest('-c jest.config.cjs typed')).toEqual(passed)
  })
})
