import { build } from 'esbuild'
import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import ecore from 'unplugin-ecore/esbuild'
import { scratchPath, writeScratch } from './project.mjs'

/** What a model with attributes, references and lists imports. */
const CORE = 'EObject, assign, createList, feature, getContainer, none, observer, setContainerReference, setReference'

async function gzippedSizeOf(names, specifier) {
  const contents = `import { ${names} } from '${specifier}'; console.log(${names})`
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: scratchPath('') },
    plugins: [ecore({ dts: false })],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  return gzipSync(outputFiles[0].contents, { level: 9 }).length
}

export const coreSize = () => gzippedSizeOf(CORE, 'unplugin-ecore/support')

/** Of an app that uses these classes of a metamodel, with the runtime. */
export function appSize(metamodel, classes) {
  writeScratch('app.ecore', readFileSync(metamodel))
  return gzippedSizeOf(classes.join(), './app.ecore')
}
