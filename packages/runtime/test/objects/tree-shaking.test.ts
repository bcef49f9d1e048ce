import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { expect, test } from 'vitest'
import { bundle, createProject } from '../../../../test/support/project.ts'

/** Each utility, and the others that it is built on. */
const UTILITIES = {
  containerOf: [],
  contentsOf: [],
  allContentsOf: ['contentsOf'],
  allOfKind: ['contentsOf', 'allContentsOf'],
  isSet: [],
  unset: ['isSet'],
  copy: ['contentsOf', 'allContentsOf'],
  equal: [],
  destroy: ['contentsOf', 'allContentsOf'],
  validate: ['contentsOf', 'allContentsOf', 'isSet'],
  constraint: [],
  observe: [],
  implement: [],
}
const fileOf = (name) => `${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}.js`

async function filesIn(source) {
  const project = createProject({ 'library.ecore': readFileSync(new URL('fixtures/library.ecore', import.meta.url)) })
  const { metafile } = await bundle(project, source, { metafile: true, minify: true })
  const [{ inputs }] = Object.values(metafile.outputs)
  return Object.keys(inputs).flatMap((path) => (inputs[path].bytesInOutput ? basename(path) : []))
}

const utilitiesAmong = (files) => Object.keys(UTILITIES).filter((name) => files.includes(fileOf(name)))

test.each(Object.entries(UTILITIES))('%s brings no unrelated utility', async (name, others) => {
  const files = await filesIn(`import * as runtime from 'unplugin-ecore/runtime'; console.log(runtime.${name})`)
  expect(new Set(utilitiesAmong(files))).toEqual(new Set([name, ...others]))
  expect(files).not.toContain('resource.js')
})

test('generated classes bring no utility', async () => {
  const files = await filesIn(`import * as library from './library.ecore'; console.log(library)`)
  expect(files).toContain('list.js')
  expect(utilitiesAmong(files)).toEqual([])
})

test('unused imports bundle to nothing', async () => {
  expect(await filesIn(`import 'unplugin-ecore/runtime'; import 'unplugin-ecore/support'`)).toEqual([])
})
