// The loader takes another way into each generation of Node. OTHER_NODES lists further programs, as PATH does.

import { delimiter } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { CIRCLE_APP } from '../../imported/files.js'
import { base, BROKEN_BASE, circle, MAIN, money, SHOP_APP } from '../../plugin/models.js'
import { useApp } from './support.js'

const NODES = [process.execPath, ...(process.env.OTHER_NODES?.split(delimiter) ?? [])]
const TSX = 'node_modules/tsx/dist/cli.mjs'
const REQUIRE = `console.log(Object.keys(new (require('./shop.ecore').Item)().toJSON()).join())`

const app = useApp('tsx@4')
beforeEach(() => app.write({ ...SHOP_APP, 'main.cjs': REQUIRE, 'main.ts': MAIN, 'main.cts': MAIN }))

describe.each(NODES)('%s', (node) => {
  const run = (args, flag = '--import') => app.sh(`"${node}" ${flag} unplugin-ecore/register ${args}`)
  const printed = (text) => ({ status: 0, log: `${text}\n` })

  test.each(['--import', '--require'])('with %s, import and require take a model, and nothing warns', (flag) => {
    for (const main of ['main.js', 'main.cjs']) expect(run(main, flag)).toEqual(printed('name,price'))
  })

  test('models may refer to each other', () => {
    app.write({ 'base.ecore': circle('name') })
    for (const main of ['main.js', 'main.cjs']) expect(run(main)).toEqual(printed('name,price'))
  })

  test('import and require give the same classes', () => {
    app.write({
      'both.cjs': `const { Item } = require('./shop.ecore')
        import('./base.ecore').then(({ Named }) => console.log(new Item() instanceof Named))`,
    })
    expect(run('both.cjs')).toEqual(printed('true'))
  })

  test('a model may use a module in TypeScript', () => {
    app.write({
      'money/main.cjs': `console.log(new (require('./prices.ecore').Priced)().price.cents)`,
      'money/main.ts': `import { Priced } from './prices.ecore'\nenum A { a }\nconsole.log(new Priced().price.cents)`,
      'money/prices.ecore': money.model,
      'money/money.ts': money.module,
      'money/ecore.config.json': { dataTypes: money.option('./money') },
    })
    for (const main of ['money/main.ts', 'money/main.cjs']) expect(run(main)).toEqual(printed('250'))
  })

  test('import and require take documents, also by the globs of the config file', () => {
    const main = `${CIRCLE_APP['main.js']}\nimport darts from './darts.json'\nconsole.log(darts.members.length)`
    app.write({
      ...CIRCLE_APP,
      'ecore.config.json': { documents: ['darts.json'] },
      'darts.json': { eClass: 'urn:club#//Club' },
      'main.js': main,
      'main.cjs': main.replace(/import (\w+) from (.*)/g, 'const $1 = require($2).default'),
    })
    onTestFinished(() => app.remove('ecore.config.json'))
    for (const file of ['main.js', 'main.cjs']) expect(run(file)).toEqual(printed('true true true\n0'))
  })

  test('a fault stops the program with its place', () => {
    app.write({ 'base.ecore': BROKEN_BASE })
    for (const main of ['main.js', 'main.cjs'])
      expect(run(main)).toEqual({ status: 1, log: expect.stringContaining('base.ecore:4:62: error') })
  })

  test('tsx runs TypeScript in a package of CommonJS', () => {
    app.write({
      'common/package.json': {},
      'common/main.ts': `import { loadXmi, saveXmi } from 'unplugin-ecore/xmi'
        import shop, { Item } from '../shop.ecore'
        console.log(loadXmi(saveXmi(new Item()), shop).root() instanceof Item)`,
    })
    expect(app.sh(`"${node}" ${TSX} --import unplugin-ecore/register common/main.ts`)).toEqual(printed('true'))
  })

  test.each(['main.ts', 'main.cts'])('tsx watch runs %s again after each edit of a model', async (main) => {
    const tsx = app.start(`"${node}" ${TSX} watch --import unplugin-ecore/register ${main}`)
    for (const [model, text] of [
      [undefined, 'name,price'],
      [BROKEN_BASE, 'base.ecore:4:62'],
      [base('name', 'code'), 'name,code,price'],
    ]) {
      if (model) app.write({ 'base.ecore': model })
      await tsx.prints(text)
      // Its watcher learns of the files a little after the program has read them.
      await setTimeout(1000)
    }
  })
})
