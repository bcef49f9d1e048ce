import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from '../../../../test/support/project.js'
import { base, createRepository, heirOf, jar, manifest } from './support.js'

const profile = (uri) => `<uml:Profile xmlns:uml="http://www.eclipse.org/uml2/5.0.0/UML" URI="${uri}"/>`

function runIn(repository, ...parameters) {
  const bin = join(ROOT, 'packages/unplugin-ecore/bin.js')
  return spawnSync(process.execPath, [bin, ...parameters], { cwd: repository.root, encoding: 'utf8' }).status
}

test('generate puts a model of a jar under the name of its plug-in', () => {
  const repository = createRepository({
    'ecore.config.json': '{ "workspace": ["base.jar"] }',
    'base.jar': jar({ 'META-INF/MANIFEST.MF': manifest('org.base'), 'model/base.ecore': base() }),
    'tool.ecore': heirOf('urn:base'),
  })
  expect(runIn(repository, 'generate', '--out', 'out')).toBe(0)
  expect(repository.read('out/tool.ts')).toContain('./org.base/model/base.js')
})

test('types declares the profiles of a folder that compile, and fails on another only if it is named', () => {
  const repository = createRepository({
    'base.ecore': base(),
    'good.profile.uml': profile('urn:base'),
    'draft.profile.uml': profile('urn:draft'),
  })
  expect(runIn(repository, 'types')).toBe(0)
  const declared = ['good', 'draft'].map((name) => existsSync(repository.path(`${name}.profile.d.uml.ts`)))
  expect(declared).toEqual([true, false])
  expect(runIn(repository, 'types', 'draft.profile.uml')).toBe(1)
})
