import { expect, test } from 'vitest'
import { attribute, computed, eClass } from '../support/ecore-text.js'
import { createApp } from './app.js'
import { base, BROKEN_BASE, DOUBTFUL_BASE, MAIN, model, money, shop, SHOP_APP } from './models.js'

const run = (app, ...args) => app.node('--import', 'unplugin-ecore/register', ...args)

test('Node imports models, from any path and outside the project', () => {
  const app = createApp({
    'main.js': MAIN,
    'shop.ecore': shop(['price'], '../C%23%20é%25/base.ecore'),
    '../C# é%/base.ecore': base('name'),
  })
  expect(run(app, 'main.js')).toMatchObject({ stdout: 'name,price\n', stderr: '' })
  expect(app.has('shop.d.ecore.ts')).toBe(false)
})

test('the config file applies, and its modules may be TypeScript', () => {
  const app = createApp({
    'main.ts': `import { Priced } from './prices.ecore'\nconsole.log(new Priced().price.cents as number)`,
    'prices.ecore': money.model,
    'money.ts': money.module,
    'ecore.config.json': { dataTypes: money.option('./money') },
  })
  expect(run(app, 'main.ts').stdout).toBe('250\n')
})

test.each(['module-typescript', 'commonjs-typescript'])('it strips what a newer Node takes for %s', (format) => {
  const hooks = `export const load = (url, context, next) =>
    url.endsWith('.ts') ? { format: '${format}', source: '', shortCircuit: true } : next(url, context)`
  const app = createApp({
    ...SHOP_APP,
    'hooks.js': hooks,
    'newer-node.js': `import { register } from 'node:module'\nregister('./hooks.js', import.meta.url)`,
    'main.ts': `${MAIN}\nenum Unerasable { one }`,
  })
  const { stdout } = app.node('--import', './newer-node.js', '--import', 'unplugin-ecore/register', 'main.ts')
  expect(stdout).toBe('name,price\n')
})

test('a warning is shown once, and an error stops the program with its place', () => {
  const app = createApp({ ...SHOP_APP, 'base.ecore': DOUBTFUL_BASE })
  expect(run(app, 'main.js').stderr.match(/base\.ecore:4:\d+: warning/g)).toHaveLength(1)
  app.write({ 'base.ecore': BROKEN_BASE })
  expect(run(app, 'main.js')).toMatchObject({ status: 1, stderr: expect.stringContaining('base.ecore:4:62: error') })
})

test('a stack frame leads to the feature in the model', () => {
  const app = createApp(
    {
      'main.js': `import { Item } from './shop.ecore'\nnew Item().total`,
      'shop.ecore': model('shop', eClass('Item', attribute('total', 'EInt', computed))),
    },
    { name: 'à la #1' },
  )
  expect(run(app, '--enable-source-maps', 'main.js').stderr).toContain(`${app.at('shop.ecore')}:4:`)
})

test('compiled classes extend the very classes that Node has imported', () => {
  const app = createApp({
    ...SHOP_APP,
    'main.js': `import { compile } from 'unplugin-ecore/api'
      import { Named } from './base.ecore'
      const { Item } = await (await compile('shop.ecore')).load()
      console.log(new Item() instanceof Named)`,
  })
  expect(run(app, 'main.js')).toMatchObject({ stdout: 'true\n', stderr: '' })
})

test('require takes a model, and gives the classes that import does', () => {
  const app = createApp({
    ...SHOP_APP,
    'main.cjs': `const { Item } = require('./shop.ecore')
      import('./base.ecore').then(({ Named }) => console.log(new Item() instanceof Named))`,
  })
  expect(run(app, 'main.cjs')).toMatchObject({ stdout: 'true\n', stderr: '' })
})
