// The oldest version of each bundler that the manual names, and the one before it.

import { describe, expect, test } from 'vitest'
import { CHESS_APP, CIRCLE_APP } from '../../imported/files.js'
import { MAIN, SHOP_APP } from '../../plugin/models.js'
import { useApp } from './support.js'

const webpackLike = (name, from) => `import bundler from '${from}'
  import ecore from 'unplugin-ecore/${name}'
  const output = { path: process.cwd() + '/out', filename: 'main.cjs' }
  ;(bundler.rspack ?? bundler)({ mode: 'none', entry: './main.js', output, plugins: [ecore()] }, (error, stats) => {
    if (error || stats.hasErrors()) throw error ?? new Error(stats.toString())
  })`

const BUILDS = {
  vite: `import { build } from 'vite'
    import ecore from 'unplugin-ecore/vite'
    const lib = { entry: 'main.js', formats: ['cjs'], fileName: () => 'main.cjs' }
    await build({ plugins: [ecore()], build: { outDir: 'out', lib } })`,
  esbuild: `import { build } from 'esbuild'
    import ecore from 'unplugin-ecore/esbuild'
    await build({ entryPoints: ['main.js'], bundle: true, outfile: 'out/main.cjs', plugins: [ecore()] })`,
  webpack: webpackLike('webpack', 'webpack'),
  '@rspack/core': webpackLike('rspack', '@rspack/core'),
  rollup: `import { rollup } from 'rollup'
    import ecore from 'unplugin-ecore/rollup'
    await (await rollup({ input: 'main.js', plugins: [ecore()] })).write({ file: 'out/main.cjs', format: 'cjs' })`,
}

describe.each([
  ['vite', '6.0.0', '5', 'Vite 6 or later, and this is Vite 5.'],
  ['esbuild', '0.17.0', '0.16', 'esbuild 0.17 or later, and this is esbuild 0.16.'],
  ['webpack', '5.71.0', '5.70', 'webpack 5.71 or later, and this is webpack 5.70.'],
  ['@rspack/core', '1.0.0', '0.7', 'Rspack 1 or later, and this is Rspack 0.7.'],
  ['rollup', '3.3.0', '3.2', 'Rollup 3.3 or later, and this is Rollup 3.2.'],
])('%s', (name, oldest, tooOld, message) => {
  const app = useApp(`--legacy-peer-deps ${name}@${oldest}`)

  test(`${oldest} builds a model and documents, and ${tooOld} gets a message`, () => {
    app.write({ ...SHOP_APP, 'build.js': BUILDS[name] })
    app.succeeds('node build.js')
    expect(app.succeeds('node out/main.cjs')).toBe('name,price')
    app.write(CIRCLE_APP)
    app.succeeds('node build.js')
    expect(app.succeeds('node out/main.cjs')).toBe('true true true')
    app.succeeds(`npm install --install-links --legacy-peer-deps --prefer-offline --no-audit ${name}@${tooOld}`)
    expect(app.sh('node build.js')).toEqual({ status: 1, log: expect.stringContaining(message) })
  })
})

describe("Rollup's TypeScript plugin", () => {
  const app = useApp('rollup@4 @rollup/plugin-typescript@12 typescript@5 tslib')

  test('does not take the declarations that a first build has written for their files', () => {
    app.write({
      ...SHOP_APP,
      ...CHESS_APP,
      'typed.ts': `${MAIN}\n${CHESS_APP['main.js']}`,
      'tsconfig.json': { compilerOptions: { module: 'nodenext', allowArbitraryExtensions: true, skipLibCheck: true } },
      'rollup.config.js': `import typescript from '@rollup/plugin-typescript'
        import ecore from 'unplugin-ecore/rollup'
        export default { input: 'typed.ts', output: { dir: 'out' }, plugins: [typescript(), ecore()] }`,
    })
    app.succeeds('npx rollup -c && npx rollup -c')
    expect(app.succeeds('node out/typed.js')).toBe('name,price\nChess: ann,bob true')
  })
})
