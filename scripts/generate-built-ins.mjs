// Compiles Ecore and XMLType with our own compiler, which is bundled for the purpose since nothing is built yet.
import { build } from 'esbuild'
import { writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'

const outfile = resolve('node_modules/.cache/bootstrap/compiler.mjs')
await build({
  entryPoints: ['packages/unplugin-ecore/src/compiler/index.ts'],
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
})
const { analyzeBuiltIn, emitTypeScript } = await import(pathToFileURL(outfile))

const specifiers = {
  support: '../support.js',
  ecore: './ecore.generated.js',
  'support/xml-type': './xml-type.generated.js',
}
for (const id of ['ecore', 'xml-type']) {
  const options = { packageSpecifierOf: (subpath) => specifiers[subpath] }
  writeFileSync(`packages/runtime/src/ecore/${id}.generated.ts`, await emitTypeScript(analyzeBuiltIn(id), options))
}
