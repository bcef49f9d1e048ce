import { fileURLToPath } from 'node:url'
import { copy } from 'unplugin-ecore/runtime'
import { loadXml, saveXml } from 'unplugin-ecore/xml'
import { expect, test } from 'vitest'
import plain from '../../packages/runtime/test/schema/fixtures/plain.ecore'
import tags from '../../packages/runtime/test/schema/fixtures/tags.ecore'
import zine from '../../packages/runtime/test/schema/fixtures/zine.ecore'
import { FULL, XSI, zineXml } from '../../packages/runtime/test/schema/support.js'
import { emf, needEmf } from '../support/emf.js'
import { createProject } from '../support/project.js'

const pathOf = (name) =>
  fileURLToPath(new URL(`../../packages/runtime/test/schema/fixtures/${name}.ecore`, import.meta.url))
const MODELS = ['zine', 'tags', 'plain'].map(pathOf).join()

/** What the published files lack. */
const DOCUMENTS = {
  full: FULL,
  bare: '<list><entry>a</entry><entry/></list>',
  value: '<motto xmlns="urn:zine"> Hi </motto>',
  far: zineXml(
    'xmlns:z="urn:zine"',
    '<photo see="z:photoType other.xml#far"/>',
    '<article><body><link/></body></article>',
  ),
  typed: zineXml(
    `${XSI} xmlns:o="urn:other"`,
    '<extra xsi:type="photoType" ratio="2"/>',
    '<o:a xsi:type="measureType">3</o:a>',
    '<o:b xsi:nil="true"/>',
  ),
  nested: zineXml(
    '',
    '<o:a xmlns:o="urn:one" xml:lang="en"><o:b xmlns:o="urn:two" o:c="d"><list xmlns=""/></o:b></o:a>',
  ),
}

test('EMF reads the same in a saved copy as in the document, and so do we in what EMF saves', (context) => {
  needEmf(context)
  const project = createProject()
  const names = Object.keys(DOCUMENTS)
  const rewrite = (text) => saveXml(copy(loadXml(text, [zine, tags, plain])))
  const dumpsOf = (suffix) => emf(...names.map((name) => ['xml', MODELS, project.path(name + suffix)]))
  for (const [name, text] of Object.entries(DOCUMENTS)) project.write({ [name]: text, [`${name}.ours`]: rewrite(text) })
  emf(...names.map((name) => ['save-xml', MODELS, project.path(name), project.path(`${name}.theirs`)]))
  for (const name of names) project.write({ [`${name}.both`]: rewrite(project.read(`${name}.theirs`)) })

  const originals = dumpsOf('')
  expect(originals.flatMap(({ error }) => error ?? [])).toEqual([])
  expect(dumpsOf('.ours')).toEqual(originals)
  expect(dumpsOf('.both')).toEqual(originals)
})
