import { build } from 'esbuild'
import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import ecore from 'unplugin-ecore/esbuild'
import { scratchPath, writeScratch } from './project.mjs'

/** What a model with attributes, references and lists imports. */
const CORE = 'EObject, assign, createList, feature, getContainer, none, setContainerReference, setReference'

export async function gzippedSizeOf(contents, resolveDir = scratchPath('')) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    plugins: [ecore({ dts: false })],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  return gzipSync(outputFiles[0].contents, { level: 9 }).length
}

export const coreSize = () => gzippedSizeOf(`import { ${CORE} } from 'unplugin-ecore/support'; console.log(${CORE})`)

/** Of an app with the runtime. Its source imports the metamodel as `./app.ecore`. */
export function appSize(metamodel, source) {
  writeScratch('app.ecore', readFileSync(metamodel))
  return gzippedSizeOf(source)
}
